// Cuts that are known by their own marks, without a profile and a sweep.

#include "core/features/faces/cut_reader.h"

namespace cognate {
namespace {

/// A neighbour slopes away from a flat, rather than being square to it, if their normals have this much in common.
constexpr double leastSlope = 0.09;
/// A round that turns further than this is no longer the fillet of a roughly square edge.
constexpr double widestEdgeRound = degrees(113);
/// The walls of a two-sided step open widely. If their normals differ by more than this, they make a V-slot.
constexpr double sharpestTwoSidedStep = degrees(116.7);

} // namespace

int CutReader::cornersInFrontOf(const Box& box, int face) const
{
    int count = 0;
    for (int corner = 0; corner < 8; ++corner) {
        Vec3 point;
        for (int axis = 0; axis < 3; ++axis)
            point +=
                box.axes.at(axis) * ((corner >> axis & 1) != 0 ? box.ranges.at(axis).high : box.ranges.at(axis).low);
        count += m_unblended.surface(face).heightOf(point) > tolerance::length ? 1 : 0;
    }
    return count;
}

std::optional<Feature> CutReader::flatOnAShaft() const
{
    const int face = m_surfaces.front();
    const Surface& plane = m_unblended.surface(face);
    const auto sides = filtered(m_unblended.links(face), [&](const Link& link) {
        const Surface& shaft = m_unblended.surface(link.to);
        return !link.inner && link.isConvex() && !m_claims.isFree(link.to) && shaft.isCylinder() && !shaft.hollow &&
               perpendicular(shaft.axis.direction, plane.axis.direction);
    });
    if (sides.size() < std::min<size_t>(m_surfaces.size(), 2))
        return std::nullopt;
    const Surface& shaft = m_unblended.surface(sides.front().to);
    const bool isOneShaft =
        allOf(sides, [&](const Link& side) { return sameSurface(m_unblended.surface(side.to), shaft); });
    if (!isOneShaft || !allOf(m_surfaces, [&](int other) {
            return other == face || isEndAcross(m_unblended.face(other), shaft.axis.direction);
        }))
        return std::nullopt;
    Feature flat = made(FeatureType::Notch, Profile::Rectangular, m_surfaces.size() == 1, plane.axis.direction);
    flat.style = Style::Flat;
    flat.sizes.depth = shaft.radius + plane.heightOf(shaft.axis.origin);
    return flat;
}

Feature CutReader::loneFlat() const
{
    const Vec3 normal = normalOf(m_surfaces.front());
    Indices sloping;
    for (const int face : m_faces)
        for (const Link& link : m_unblended.links(face))
            if (const Surface& other = m_unblended.surface(link.to); !link.inner && !m_claims.isFree(link.to) &&
                                                                     other.isPlane() &&
                                                                     dot(other.axis.direction, normal) > leastSlope)
                sloping.push_back(link.to);

    const bool betweenSquareFaces = anyOf(sloping, [&](int a) {
        return anyOf(sloping, [&](int b) { return perpendicular(normalOf(a), normalOf(b), squareWithin); });
    });
    const bool offAnEdge = m_block && !hosts(sloping).empty() && cornersInFrontOf(*m_block, m_surfaces.front()) == 2;
    if (!betweenSquareFaces && !offAnEdge)
        return made(FeatureType::Other, Profile::Other, false, normal);
    Feature chamfer = made(FeatureType::Chamfer, Profile::Other, false, normal);
    const Vec3 side = normalOf(maxBy(sloping, [&](int face) { return -sortKey(dot(normalOf(face), normal)); }));
    chamfer.sizes = {.width = m_graph.extent(m_faces, side).length()};
    return chamfer;
}

Feature CutReader::loneCurve() const
{
    const Surface& surface = m_unblended.surface(m_surfaces.front());
    if (surface.kind == SurfaceKind::Sphere && surface.hollow && norm(opening(m_faces)) > 0) {
        Feature dimple{.type = FeatureType::Hole, .profile = Profile::Circular, .faces = m_faces};
        measureAbout(dimple, m_unblended, {surface.axis.origin, opening(m_faces)});
        return dimple;
    }
    if (!surface.isCylinder())
        return made(FeatureType::Other, Profile::Other, false, bestSweep().direction);
    if (!surface.hollow) {
        const bool roundsAnEdge = m_graph.sweptAngle(m_faces, surface.axis) < widestEdgeRound &&
                                  flanks(m_faces, surface.axis.direction).size() >= 2 &&
                                  anyOf(m_unblended.links(m_faces.front()),
                                        [](const Link& link) { return link.convexity == Convexity::Smooth; });
        Feature round = made(roundsAnEdge ? FeatureType::Fillet : FeatureType::Other, Profile::Other, false,
                             surface.axis.direction);
        round.sizes = {.radius = surface.radius};
        return round;
    }
    return openCut(sweepAlong(m_graph, m_faces, surface.axis.direction), Profile::Circular, true);
}

std::optional<Feature> CutReader::asSunkenOpening(const Sweep& sweep) const
{
    Pairs mouths;
    for (const int face : m_faces)
        for (const Link& link : m_unblended.links(face)) {
            if (link.inner || m_members.contains(link.to))
                continue;
            if (!link.innerThere || !link.isConvex())
                return std::nullopt;
            mouths.emplace_back(link.to, link.loopThere);
        }
    mouths = sortedUnique(std::move(mouths));
    if (mouths.empty() || (sweep.explained >= leastExplainedCut && isClosed(sweep, ringProfile(m_unblended, sweep))))
        return std::nullopt;
    const Vec3 outward = unit(
        normalOf(maxBy(mouths, [&](const auto& mouth) { return sortKey(m_unblended.face(mouth.first).area); }).first));
    // Straight walls give a pocket its profile, however much its floor slopes.
    const Sweep straightIn = sweepAlong(m_graph, m_faces, norm(outward) > 0 ? outward : sweep.direction);
    const Profile ring = mouths.size() == 1 && straightIn.closure > moreThanHalfATurn
                             ? ringProfile(m_unblended, straightIn)
                             : Profile::Other;
    return made(FeatureType::Pocket, ring == Profile::Circular ? Profile::Other : ring, mouths.size() > 1,
                straightIn.direction);
}

std::optional<Feature> CutReader::turnedStep() const
{
    const Surface& round =
        m_unblended.surface(maxBy(m_surfaces, [&](int face) { return m_unblended.surface(face).hasAxis(); }));
    if (!round.hasAxis() ||
        !allOf(m_faces, [&](int face) { return m_unblended.surface(face).isRevolvedAbout(round.axis); }) ||
        !allOf(m_faces, [&](int face) { return m_graph.sweptAngle({face}, round.axis) > wholeTurn; }))
        return std::nullopt;
    Feature step{.type = FeatureType::Notch, .profile = Profile::Annular, .through = true, .faces = m_faces};
    measureAbout(
        step, m_unblended,
        {round.axis.origin, round.axis.direction * (dot(opening(m_faces), round.axis.direction) < 0 ? -1 : 1)});
    step.sizes.outerDiameter = std::exchange(step.sizes.diameter, 2 * radiiAbout(m_graph, m_faces, round.axis).low);
    if (step.sizes.diameter < tolerance::sampled || sameLength(step.sizes.diameter, step.sizes.outerDiameter))
        step.sizes.diameter = std::exchange(step.sizes.outerDiameter, 0);
    return step;
}

std::optional<Feature> CutReader::obliqueStep(const Box& box) const
{
    const Indices floors = filtered(m_surfaces, [&](int face) { return isSquareToBlock(normalOf(face)); });
    const Indices walls = filtered(m_surfaces, [&](int face) { return !contains(floors, face); });
    if (floors.size() != 1 || walls.size() > 2)
        return std::nullopt;
    const Vec3 up = normalOf(floors.front());
    const bool floorReachesOutside = anyOf(m_faces, [&](int face) {
        return isEndAcross(m_unblended.face(face), up) && anyOf(m_unblended.links(face), [&](const Link& link) {
                   return !m_claims.isFree(link.to) && m_claims.ownerOf(link.to)->type == FeatureType::Primary;
               });
    });
    if (!floorReachesOutside || !allOf(walls, [&](int face) { return perpendicular(normalOf(face), up); }))
        return std::nullopt;
    if (walls.size() == 2)
        return angleBetween(normalOf(walls[0]), normalOf(walls[1])) < sharpestTwoSidedStep
                   ? std::optional(made(FeatureType::Notch, Profile::TwoSided, true, up))
                   : std::nullopt;
    if (cornersInFrontOf(box, walls.front()) <= 2)
        return made(FeatureType::Notch, Profile::Triangular, false, up);
    return made(FeatureType::Notch, Profile::Slanted, true, up);
}

} // namespace cognate
