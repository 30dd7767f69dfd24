// Cuts that are known by their own marks, without a profile and a sweep.

#include "core/features/faces/cut_reader.h"

namespace cognate {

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

Feature CutReader::loneFlat() const
{
    const Vec3 normal = normalOf(m_surfaces.front());
    Indices sloping;
    Indices round;
    for (const int face : m_faces)
        for (const Link& link : m_unblended.links(face)) {
            const Surface& other = m_unblended.surface(link.to);
            if (link.inner || m_claims.isFree(link.to))
                continue;
            if (other.isPlane() && dot(other.axis.direction, normal) > 0.09)
                sloping.push_back(link.to);
            else if (other.isCylinder() && !other.hollow && perpendicular(other.axis.direction, normal))
                round.push_back(link.to);
        }
    if (!round.empty()) {
        Feature flat = made(FeatureType::Notch, Profile::Rectangular, true, normal);
        flat.style = Style::Flat;
        return flat;
    }

    const bool betweenSquareFaces = anyOf(sloping, [&](int a) {
        return anyOf(sloping, [&](int b) { return perpendicular(normalOf(a), normalOf(b), 0.2); });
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
        const bool roundsAnEdge = m_graph.sweptAngle(m_faces, surface.axis) < degrees(113) &&
                                  flanks(m_faces, surface.axis.direction).size() >= 2 &&
 anyOf(m_unblended.links(m_faces.front()), [](const Link& link) { return link.convexity == Convexity::Smooth; });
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
    return made(FeatureType::Pocket, Profile::Other, mouths.size() > 1, norm(outward) > 0 ? outward : sweep.direction);
}

std::optional<Feature> CutReader::turnedStep() const
{
    const Surface& round =
        m_unblended.surface(maxBy(m_surfaces, [&](int face) { return m_unblended.surface(face).hasAxis(); }));
    if (!round.hasAxis() ||
        !allOf(m_faces, [&](int face) { return m_unblended.surface(face).isRevolvedAbout(round.axis); }) ||
        !allOf(m_faces, [&](int face) { return m_graph.sweptAngle({face}, round.axis) > degrees(359); }))
        return std::nullopt;
    Feature step{.type = FeatureType::Notch, .profile = Profile::Annular, .through = true, .faces = m_faces};
    measureAbout(
        step, m_unblended,
        {round.axis.origin, round.axis.direction * (dot(opening(m_faces), round.axis.direction) < 0 ? -1 : 1)});
    step.sizes.outerDiameter = std::exchange(step.sizes.diameter, 2 * radiiAbout(m_graph, m_faces, round.axis).low);
    if (sameLength(step.sizes.diameter, step.sizes.outerDiameter))
        step.sizes.outerDiameter = 0;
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
        return dot(normalOf(walls[0]), normalOf(walls[1])) > -0.45
                   ? std::optional(made(FeatureType::Notch, Profile::TwoSided, true, up))
                   : std::nullopt;
    if (cornersInFrontOf(box, walls.front()) <= 2)
        return made(FeatureType::Notch, Profile::Triangular, false, up);
    return made(FeatureType::Notch, Profile::Slanted, true, up);
}

} // namespace cognate
