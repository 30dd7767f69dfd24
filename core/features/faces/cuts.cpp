#include "core/features/faces/cuts.h"

#include "core/features/faces/crossing_slots.h"
#include "core/features/faces/sweep.h"

#include <map>
#include <set>

namespace cognate {
namespace {

/// A face looks up from a floor if its normal has at least this component along the floor's. A drafted wall has less.
constexpr double leastUpward = 0.3;

/// Leaves out the ribs, posts and ledges that stand on a cut's floor against its walls, to be found as bosses later.
Indices withoutIslands(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    const std::set<int> members(faces.begin(), faces.end());
    const auto convexWithin = [&](int, const Link& link) { return link.isConvex() && members.contains(link.to); };
    const Indices flats = filtered(faces, [&](int face) { return unblended.surface(face).isPlane(); });
    if (flats.empty() || !anyOf(faces, [&](int face) {
            return anyOf(unblended.links(face), [&](const Link& link) { return convexWithin(face, link); });
        }))
        return faces;

    // The floor is the face that is most hemmed in.
    const int floor = maxBy(flats, [&](int face) {
        const auto& links = unblended.links(face);
        const double walled =
            sumOf(links, [](const Link& link) { return link.isOuter() && !link.isConvex() ? link.length : 0; });
        const double share = walled / sumOf(links, [](const Link& link) { return link.inner ? 0 : link.length; });
        return sortKey(unblended.face(face).area * share * share);
    });
    const Surface& ground = unblended.surface(floor);
    const auto isTop = [&](int face) {
        return dot(meanNormal(unblended.face(face)), ground.axis.direction) > leastUpward &&
               ground.heightOf(unblended.face(face).centroid) > tolerance::length;
    };
    const auto reachesRim = [&](int face) {
        return anyOf(unblended.links(face), [&](const Link& link) {
            return link.isConvex() && !link.inner && !members.contains(link.to) &&
                   dot(meanNormal(unblended.face(link.to)), ground.axis.direction) > leastUpward;
        });
    };

    std::set<int> islands;
    for (const Indices& ridge : unblended.groups(faces, convexWithin))
        if (ridge.size() > 1 && anyOf(ridge, isTop))
            for (const int face : ridge)
                if (face != floor && (isTop(face) || !reachesRim(face)))
                    islands.insert(face);
    return filtered(faces, [&](int face) { return !islands.contains(face); });
}

/// A free face that is level with a claimed flat one and in no corner: what cuts have left of it.
std::map<int, int> remnants(const Claims& claims)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    std::map<int, int> claimedOnSurface;
    for (const int face : claims.faces())
        if (const Feature* owner = claims.ownerOf(face); owner && owner->type == FeatureType::Primary)
            claimedOnSurface[unblended.face(face).surfaceGroup] = face;

    std::map<int, int> found;
    for (const int face : claims.freeFaces())
        if (const auto twin = claimedOnSurface.find(unblended.face(face).surfaceGroup);
            twin != claimedOnSurface.end() &&
            allOf(unblended.links(face), [](const Link& link) { return link.isConvex() || link.inner; }))
            found[face] = twin->second;
    return found;
}

} // namespace

bool claimCuts(Claims& claims, const std::optional<Box>& block)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const std::map<int, int> levelWithPrimary = remnants(claims);
    const Indices free = filtered(claims.freeFaces(), [&](int face) { return !levelWithPrimary.contains(face); });
    const std::vector<Indices> hollows =
        unblended.groups(free, [](int, const Link& link) { return !link.isConvex() && link.isOuter(); });

    // Holes and textures were claimed wherever they lie, so they only lead on when nothing else does.
    const auto opensOn = [&](const Indices& hollow, bool anything) {
        return anyOf(hollow, [&](int face) {
            return anyOf(unblended.links(face), [&](const Link& link) {
                const Feature* owner = claims.ownerOf(link.to);
                return owner && !link.inner && (anything || (owner->type != FeatureType::Hole && !owner->isTexture()));
            });
        });
    };
    const auto isInside = [&](const Indices& hollow) { // It stands on the floor of a cut that is yet to be found.
        return anyOf(hollow, [&](int face) {
            return anyOf(unblended.links(face), [&](const Link& link) { return link.isConcave() && link.innerThere; });
        });
    };
    std::vector<Indices> pieces = filtered(hollows, [&](const Indices& hollow) { return !isInside(hollow); });
    for (Indices& piece : pieces)
        piece = withoutIslands(unblended, piece);

    const std::vector<Indices> cuts = joinFragments(claims, pieces, block);
    for (const bool anything : {false, true}) {
        const auto open = filtered(cuts, [&](const Indices& cut) { return opensOn(cut, anything); });
        // All are described before any is claimed, so that their order does not matter.
        Features found;
        for (const Indices& faces : open) {
            const Features slots = readAsCrossingSlots(unblended, faces);
            append(found, slots.empty() ? Features{describeCut(claims, faces, block)} : slots);
        }
        for (Feature& cut : found)
            claims.add(std::move(cut));
        if (!open.empty())
            return true;
    }
    for (const auto& [face, twin] : levelWithPrimary)
        claims.addBeside(twin, face);
    return !levelWithPrimary.empty();
}

} // namespace cognate
