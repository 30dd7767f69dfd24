#include "core/features/faces/bosses.h"

#include "core/features/faces/sweep.h"

#include <map>
#include <set>

namespace cognate {
namespace {

/// The underside of a head or a flange surrounds its stem, and the faces around it are its outline, corners and all.
Indices rimsOfFlanges(const Claims& claims, const Indices& undersides)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    Indices rims;
    for (const int face : undersides) {
        const auto& links = unblended.links(face);
        const bool onAStem =
            anyOf(links, [&](const Link& link) { return link.inner && link.isConcave() && !claims.isFree(link.to); });
        if (onAStem &&
            allOf(links, [&](const Link& link) { return link.inner || (link.isConvex() && !link.innerThere); }))
            for (const Link& link : links)
                if (!link.inner && claims.isFree(link.to))
                    rims.push_back(link.to);
    }
    return rims;
}

/// If the faces make no shape together, the largest pad or round boss among them is taken alone, and the rest is found
/// from there.
Feature bossAmong(const BlendSuppressedGraph& unblended, const Indices& faces, const std::set<int>& walls)
{
    constexpr double leastShareOfAPad = 0.33;
    Feature whole = describeBoss(unblended, faces);
    if (whole.type != FeatureType::Other || faces.size() == 1)
        return whole;
    const int wall =
        maxBy(faces, [&](int face) { return std::pair(walls.contains(face), sortKey(unblended.face(face).area)); });
    const auto around = [&](const Indices& allowed) {
        return unblended.grow({wall},
                              [&](int, const Link& link) { return link.isOuter() && contains(allowed, link.to); });
    };
    if (const Surface& surface = unblended.surface(wall); surface.hasAxis()) {
        Feature round = describeBoss(unblended, around(filtered(faces, [&](int face) {
                                         return unblended.surface(face).isRevolvedAbout(surface.axis);
                                     })));
        if (round.type == FeatureType::Boss && round.isRound())
            return round;
    }
    Indices largest;
    for (Sweep sweep : plausibleSweeps(unblended, faces)) {
        append(sweep.walls, sweep.ends);
        if (const Indices pad = contains(sweep.walls, wall) ? around(sweep.walls) : Indices();
            pad.size() > 2 && clearlyAbove(unblended.graph().area(pad), unblended.graph().area(largest)))
            largest = pad;
    }
    if (largest.empty() || unblended.graph().area(largest) < leastShareOfAPad * unblended.graph().area(faces))
        return whole;
    return describeBoss(unblended, largest);
}

} // namespace

bool claimBosses(Claims& claims)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    // Only added material meets its base in a concave edge.
    Indices walls = filtered(claims.freeFaces(), [&](int face) {
        return anyOf(unblended.links(face),
                     [&](const Link& link) { return link.isConcave() && !claims.isFree(link.to); });
    });
    if (walls.empty())
        return false;
    append(walls, rimsOfFlanges(claims, walls));
    walls = sortedUnique(std::move(walls));
    const std::set<int> isWall(walls.begin(), walls.end());

    // A face in a concave corner of its own belongs to a cut in the boss, which a later round finds.
    const auto isInACut = [&](const Link& toFace) {
        return (unblended.surface(toFace.to).hollow && toFace.isConvex()) ||
               anyOf(unblended.links(toFace.to), [&](const Link& link) {
                   return link.isConcave() && link.isOuter() && claims.isFree(link.to) && !isWall.contains(link.to);
               });
    };
    const auto staysOutside = [&](int, const Link& link) { return !link.isConcave() && link.isOuter(); };
    Indices faces = unblended.grow(walls, [&](int from, const Link& link) {
        return staysOutside(from, link) && claims.isFree(link.to) && !isInACut(link);
    });

    // A shaft goes on beyond a groove.
    std::map<int, int> pieceOfShaft;
    for (const int face : faces)
        if (unblended.surface(face).isCylinder())
            pieceOfShaft[unblended.face(face).surfaceGroup] = face;
    const auto crossesGroove = [&](int from, const Link& link) {
        const auto isGroove = [&](int face) {
            return !claims.isFree(face) && claims.ownerOf(face)->style == Style::Groove;
        };
        const bool onShaft = claims.isFree(link.to) && pieceOfShaft.contains(unblended.face(link.to).surfaceGroup);
        return isGroove(link.to) ||
               (isGroove(from) ? onShaft : staysOutside(from, link) && claims.isFree(link.to) && !isInACut(link));
    };
    faces = unblended.grow(faces, crossesGroove);

    for (const Indices& group : unblended.groups(
             faces, [&](int from, const Link&link) { return staysOutside(from, link) || !claims.isFree(from); }))
        if (const Indices own = filtered(group, [&](int face) { return claims.isFree(face); }); !own.empty())
            claims.add(bossAmong(unblended, own, isWall));
    return true;
}

} // namespace cognate
