#include "core/features/bases/base.h"
#include "core/features/description_length.h"
#include "core/features/faces/measuring.h"

#include <map>

namespace cognate {
namespace {

/// Finds outlines that are revolved about the axis of one round face.
class RevolutionFit {
public:
    explicit RevolutionFit(const Claims& claims) : m_claims(claims), m_unblended(claims.unblended())
    {
        for (const int face : claims.faces())
            m_piecesOfSurface[m_unblended.face(face).surfaceGroup].push_back(face);
    }

    /// The pieces of each convex round surface that goes round, with its axis.
    [[nodiscard]] std::vector<std::pair<Indices, Axis>> seeds() const
    {
        const Indices round = filtered(m_claims.freeFaces(), [&](int face) {
            const Surface& surface = m_unblended.surface(face);
            return !surface.hollow && (surface.hasAxis() || surface.kind == SurfaceKind::Sphere);
        });
        std::vector<std::pair<Indices, Axis>> found;
        for (const Indices& pieces : m_unblended.bySurface(round))
            if (const Axis axis = axisOf(pieces.front());
                goesRound(pieces.front(), axis) || m_unblended.links(pieces.front()).empty())
                found.emplace_back(pieces, axis);
        return found;
    }

    /// The outline that runs on from one round surface over convex and smooth edges. Steps beyond a shoulder are left
    /// to be found as bosses.
    [[nodiscard]] Base upToShoulders(const Indices& pieces, const Axis& axis) const
    {
        const Interval heights = m_claims.graph().extent(pieces, axis.direction);
        const Indices faces = m_unblended.grow(pieces, [&](int from, const Link& link) {
            const Surface& here = m_unblended.surface(from);
            const Surface& next = m_unblended.surface(link.to);
            if (!m_claims.isFree(link.to) || !next.isRevolvedAbout(axis) || !runsOn(from, link))
                return false;
            if (next.isPlane())
                return !link.isConcave() &&
                       !heights.strictlyHolds(dot(m_unblended.face(link.to).centroid, axis.direction));
            const bool slopes = !here.isPlane() && (next.isCone() || here.isCone());
            return (!link.isConcave() || slopes) && goesRound(link.to, axis);
        });
        return baseOf(faces, axis, cost::segment);
    }

    /// Every face that is turned about the axis, inside and out, as one outline. Only the innermost bore is left out.
    [[nodiscard]] Base whole(const Indices& pieces, const Axis& axis) const
    {
        Indices faces = m_unblended.grow(pieces, [&](int, const Link& link) {
            return m_claims.isFree(link.to) && m_unblended.surface(link.to).isRevolvedAbout(axis) &&
                   goesRound(link.to, axis);
        });
        // The shoulder on which a pin stands is flat too, but was not turned with it.
        const Indices round = filtered(faces, [&](int face) { return !m_unblended.surface(face).isPlane(); });
        const double outermost = radiiAbout(m_claims.graph(), round, axis).high + tolerance::sampled;
        std::erase_if(faces, [&](int face) {
            return radiiAbout(m_claims.graph(), {face}, axis).high > outermost &&
                   anyOf(m_unblended.links(face),
                         [&](const Link& link) { return link.isConcave() && contains(round, link.to); });
        });
        const double innermost = radiiAbout(m_claims.graph(), faces, axis).low;
        std::erase_if(faces, [&](int face) {
            const Surface& surface = m_unblended.surface(face);
            return surface.hollow && surface.isCylinder() && sameSize(surface.radius, innermost);
        });
        return baseOf(faces, axis, cost::turnedSegment);
    }

private:
    /// A ball takes its axis from the largest thing that is cut off it.
    [[nodiscard]] Axis axisOf(int face) const
    {
        Axis axis = m_unblended.surface(face).axis;
        const auto cuts = filtered(m_unblended.links(face), [&](const Link& link) {
            return m_unblended.surface(link.to).isPlane() || m_unblended.surface(link.to).hasAxis();
        });
        if (!m_unblended.surface(face).hasAxis() && !cuts.empty())
            axis.direction = m_unblended.surface(maxBy(cuts, &Link::length).to).axis.direction;
        return axis;
    }

    /// A ball has no outer border, so its edges lead on whichever loop they are in.
    [[nodiscard]] bool runsOn(int from, const Link& link) const
    {
        const auto isBall = [&](int face) { return m_unblended.surface(face).kind == SurfaceKind::Sphere; };
        return (!link.inner || isBall(from)) && (!link.innerThere || isBall(link.to));
    }

    [[nodiscard]] bool goesRound(int face, const Axis& axis) const
    {
        return m_claims.graph().sweptAngle(m_piecesOfSurface.at(m_unblended.face(face).surfaceGroup), axis) >
               mostOfATurn;
    }

    [[nodiscard]] Base baseOf(const Indices& faces, const Axis& axis, double segmentCost) const
    {
        const Indices round = filtered(faces, [&](int face) { return !m_unblended.surface(face).isPlane(); });
        Feature root{
            .type = FeatureType::Primary, .profile = Profile::Circular, .style = Style::Revolved, .faces = round};
        measureAbout(root, m_unblended, axis);
        // An end that is flush with a lug reaches beyond the diameter.
        const double diameter = root.sizes.diameter;
        root.faces = faces;
        measureAbout(root, m_unblended, axis);
        const double overhang = root.sizes.diameter / diameter;
        root.sizes.diameter = diameter;

        const Surface& first = m_unblended.surface(round.front());
        const Indices ends = filtered(faces, [&](int face) { return m_unblended.surface(face).isPlane(); });
        if (m_unblended.bySurface(round).size() == 1 && first.isCylinder())
            root.style = Style::Cylinder;
        // The side may run on into pads that are flush with it.
        if (root.style == Style::Cylinder && m_unblended.bySurface(ends).size() == 2)
            root.sizes.depth = m_claims.graph().extent(ends, axis.direction).length();
        if (faces.size() == 1 && first.kind == SurfaceKind::Sphere) {
            root.style = Style::Ball;
            root.sizes = {.diameter = 2 * first.radius};
        }
        const int segments = sizeOf(m_unblended.bySurface(faces));
        return {.features = {root},
                .cost = root.style == Style::Revolved ? cost::revolution + segmentCost * segments : cost::cylinder,
                .promise = m_claims.graph().area(round) +
                           (m_claims.graph().area(faces) - m_claims.graph().area(round)) / overhang};
    }

    const Claims& m_claims;
    const BlendSuppressedGraph& m_unblended;
    std::map<int, Indices> m_piecesOfSurface;
};

} // namespace

Bases proposeRevolutions(const Claims& claims)
{
    constexpr int mostRevolutions = 3;
    const RevolutionFit fit(claims);
    return mostPromising(
        mapped(fit.seeds(), [&](const auto& seed) { return fit.upToShoulders(seed.first, seed.second); }),
        mostRevolutions);
}

Bases proposeTurnedOutline(const Claims& claims)
{
    const RevolutionFit fit(claims);
    const auto seeds = fit.seeds();
    if (seeds.empty())
        return {};
    const auto [pieces, axis] =
        maxBy(seeds, [&](const auto& seed) { return sortKey(claims.graph().area(seed.first)); });
    return {fit.whole(pieces, axis)};
}

} // namespace cognate
