#include "core/features/faces/grooves.h"

#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

/// The recess that begins at `first`, if all its round neighbours are pieces of the cylinder `land`.
Indices recessBeside(const Claims& claims, int land, int first)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const Surface& cylinder = unblended.surface(land);
    const auto isRound = [&](int face) { return unblended.surface(face).isRevolvedAbout(cylinder.axis); };
    const auto isLand = [&](int face) {
        return unblended.face(face).surfaceGroup == unblended.face(land).surfaceGroup;
    };
    const auto isSunk = [&](int face) {
        return allOf(unblended.face(face).samples,
                     [&](const Sample& s) { return cylinder.heightOf(s.point) < tolerance::sampled; });
    };
    // The face around a bore may hold thousands of others, and is no wall of a groove.
    constexpr size_t mostLinksOfAWall = 24;
    const auto mayBeGroove = [&](int face) {
        return unblended.links(face).size() <= mostLinksOfAWall && claims.isFree(face) && isRound(face) &&
               !isLand(face) && isSunk(face);
    };
    if (!mayBeGroove(first))
        return {};
    Indices recess =
        unblended.grow({first}, [&](int, const Link& link) { return !link.isConvex() && mayBeGroove(link.to); });

    Indices lands;
    for (const int face : recess)
        for (const Link& link : unblended.links(face))
            if (isRound(link.to) && !contains(recess, link.to))
                lands.push_back(link.to);
    const Interval width = claims.graph().extent(recess, cylinder.axis.direction);
    const auto lies = [&](double side) {
        return anyOf(lands, [&](int face) {
            return (dot(unblended.face(face).centroid, cylinder.axis.direction) - width.middle()) * side > 0;
        });
    };
    if (!allOf(lands, isLand) || !lies(1) || !lies(-1) || width.length() < tolerance::length ||
        claims.graph().sweptAngle(recess, cylinder.axis) < mostOfATurn)
        return {};
    return recess;
}

Feature grooveOf(const BlendSuppressedGraph& unblended, const Indices& faces, const Surface& cylinder)
{
    Feature groove{.type = FeatureType::Slot, .profile = Profile::Annular, .style = Style::Groove, .faces = faces};
    measureAbout(groove, unblended, cylinder.axis);
    const Interval radii = radiiAbout(unblended.graph(), faces, cylinder.axis);
    const double floor = cylinder.hollow ? radii.high : radii.low;
    groove.sizes = {.diameter = 2 * floor,
                    .width = unblended.graph().extent(faces, cylinder.axis.direction).length(),
                    .depth = std::abs(floor - cylinder.radius)};
    return groove;
}

} // namespace

void claimGrooves(Claims& claims)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const auto mayBeLand = [&](int face) {
        return claims.isFree(face) || claims.ownerOf(face)->type == FeatureType::Primary;
    };
    const Indices cylinders = filtered(claims.faces(), [&](int face) { return unblended.surface(face).isCylinder(); });
    for (const Indices& pieces : unblended.bySurface(cylinders)) {
        if (pieces.size() < 2)
            continue;
        for (const int land : pieces)
            for (const Link& link : unblended.links(land))
                if (const Indices recess =
                        link.isConvex() && mayBeLand(land) ? recessBeside(claims, land, link.to) : Indices();
                    !recess.empty())
                    claims.add(grooveOf(unblended, recess, unblended.surface(land)));
    }
}

} // namespace cognate
