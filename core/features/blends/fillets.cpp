#include "core/features/blends/blend_finder.h"

namespace cognate {
namespace {

/// The normals along one side of a fillet agree within this, although each is tangent only within a tolerance.
constexpr double oneSideWithin = degrees(3.7);
/// A spring line of a cylinder or a cone is straight, so it has few points and one normal from end to end.
constexpr size_t mostPointsOfALine = 11;
constexpr double straightWithin = degrees(1.72);
/// A freeform fillet is curved this many times as tightly as its supports, which take this share of its border.
constexpr double flatterSupport = 1.37;
constexpr double leastSpringShare = 0.37;
constexpr double clearlyTighterArc = 0.97;

} // namespace

Vec3 BlendFinder::profileNormal(int face, int join) const
{
    const Vec3 normal = m_graph.joins[join].sideOf(face).normal;
    if (surfaceOf(face).kind != SurfaceKind::Torus)
        return normal;
    const Axis& axis = surfaceOf(face).axis;
    return {dot(normal, axis.direction), dot(normal, unit(axis.radialTo(middleOf(join)))), 0};
}

std::optional<std::array<Indices, 2>> BlendFinder::springLines(int face) const
{
    const Surface& surface = surfaceOf(face);
    const Indices joins = m_adjacency.joinsAt(face);
    const Indices smooth =
        filtered(joins, [&](int join) { return m_graph.joins[join].convexity == Convexity::Smooth; });
    const auto sameNormal = [&](int a, int b) {
        return angleBetween(profileNormal(face, a), profileNormal(face, b)) < oneSideWithin;
    };
    if (surface.kind == SurfaceKind::Torus)
        return twoSides(filtered(smooth, [&](int join) { return runsAround(face, join); }), sameNormal);
    if (surface.hasAxis())
        return twoSides(filtered(smooth,
                                 [&](int join) {
                                     return sameDirection(surface.normalAt(m_graph.joins[join].points.front()),
                                                          profileNormal(face, join), straightWithin) &&
                                            m_graph.joins[join].points.size() <= mostPointsOfALine &&
                                            !runsAround(face, join);
                                 }),
                        sameNormal);

    // A freeform fillet ends in arcs of its own radius, and its sides are all that is less curved.
    const Indices springs = filtered(smooth, [&](int join) {
        const Surface& other = surfaceOf(beyond(face, join));
        return other.isPlane() || other.isCone() || other.radius > flatterSupport * surface.radius;
    });
    if (lengthOf(springs) < leastSpringShare * lengthOf(joins))
        return std::nullopt;
    return twoSides(springs, [&](int a, int b) { return beyond(face, a) == beyond(face, b); });
}

std::optional<Blend> BlendFinder::fillet(int face) const
{
    const Surface& surface = surfaceOf(face);
    const double radius =
        surface.isCone() ? surface.axis.distanceTo(m_graph.faces[face].samples.front().point) : surface.radius;
    const auto sides = springLines(face);
    if (!sides || radius > largestFilletShare * bodySize(face))
        return std::nullopt;

    const std::array joins{longest((*sides)[0]), longest((*sides)[1])};
    if (surface.kind != SurfaceKind::Freeform) {
        const Vec3 a = profileNormal(face, joins[0]);
        const Vec3 b = profileNormal(face, joins[1]);
        const bool longWayRound = surface.kind != SurfaceKind::Torus && m_graph.sweptAngle({face}, surface.axis) > pi;
        if (angleBetween(a, b) > nearlyHalfATurn || longWayRound)
            return std::nullopt;
    }
    // Of two tangent arcs in an outline, only the tighter is a fillet.
    const auto isTighter = [&](int join) {
        const Surface& other = surfaceOf(beyond(face, join));
        return other.kind == surface.kind && other.radius < clearlyTighterArc * radius &&
               (!surface.hasAxis() || parallel(other.axis.direction, surface.axis.direction));
    };
    if (anyOf(joins, isTighter))
        return std::nullopt;
    return Blend{face, FeatureType::Fillet, surface.hollow,
                 surface.isCylinder() || surface.kind == SurfaceKind::Torus ? radius : 0, *sides};
}

std::optional<Blend> BlendFinder::cutOffFillet(int face) const
{
    constexpr double largestShare =
        0.013; // The radius against the size of the body. A larger arc is part of an outline.
    const Surface& surface = surfaceOf(face);
    const bool leavesAFlat = anyOf(m_adjacency.joinsAt(face), [&](int join) {
        return m_graph.joins[join].convexity == Convexity::Smooth && surfaceOf(beyond(face, join)).isPlane();
    });
    if (surface.hollow || !leavesAFlat || surface.radius > largestShare * bodySize(face) ||
        m_graph.sweptAngle({face}, surface.axis) > pi / 2 + tolerance::draft)
        return std::nullopt;
    return Blend{.face = face, .type = FeatureType::Fillet, .size = surface.radius};
}

} // namespace cognate
