#include "core/features/faces/bosses.h"
#include "core/features/faces/sweep.h"

#include <optional>

namespace cognate {
namespace {

constexpr double leastExplainedBoss = 0.63;
constexpr double thickestRib = 0.27; ///< Against its length.

/// The outward normals of the base, weighted by how much of the boss stands on each.
Vec3 baseNormal(const Skeleton& skeleton, const Indices& faces)
{
    Vec3 sum;
    for (const int face : faces)
        for (const Link& link : skeleton.links(face))
            if (link.isConcave() && !contains(faces, link.to)) {
                const Face& base = skeleton.face(link.to);
                sum += (base.surface.kind == SurfaceKind::Freeform ? meanNormal(base)
                                                                   : base.surface.normalAt(link.point)) *
                       link.length;
            }
    return unit(sum);
}

std::optional<Feature> asRoundBoss(const Skeleton& skeleton, const Indices& faces, const Vec3& rise)
{
    const Indices round =
        filtered(faces, [&](int face) { return skeleton.surface(face).hasAxis() && !skeleton.surface(face).hollow; });
    const int largest = maxBy(round.empty() ? faces : round, [&](int face) { return skeleton.face(face).area; });
    Axis axis = skeleton.surface(largest).axis;
    if (skeleton.surface(largest).kind == SurfaceKind::Sphere && norm(rise) > 0)
        axis.direction = rise;
    else if (round.empty())
        return std::nullopt;

    const FaceGraph& graph = skeleton.graph();
    const Indices turned = filtered(faces, [&](int face) { return skeleton.surface(face).isRevolvedAbout(axis); });
    const double radius = radiiAbout(graph, {largest}, axis).high;
    const Indices walls = filtered(turned, [&](int face) { return !skeleton.surface(face).isPlane(); });
    if (graph.area(turned) < 0.83 * graph.area(faces) ||
        radiiAbout(graph, faces, axis).high > 1.01 * std::max(radius, radiiAbout(graph, walls, axis).high) ||
        graph.sweptAngle(walls, axis) < degrees(turned.size() < faces.size() ? 200 : 67))
        return std::nullopt;

    Feature boss{.type = FeatureType::Boss, .profile = Profile::Circular, .faces = faces};
    measureAbout(boss, skeleton, {axis.origin, axis.direction * (dot(axis.direction, rise) < 0 ? -1 : 1)});
    return boss;
}

/// A thin wall: two large opposite sides and little else. With a sloping back it is a gusset.
std::optional<Feature> asRib(const Skeleton& skeleton, const Indices& faces, const Vec3& rise)
{
    Indices flats = filtered(faces, [&](int face) { return skeleton.surface(face).isPlane(); });
    sortBy(flats, [&](int face) { return -sortKey(skeleton.face(face).area); });
    for (size_t first = 0; first + 1 < std::min<size_t>(flats.size(), 3); ++first) {
        const Face& side = skeleton.face(flats[first]);
        const Face& otherSide = skeleton.face(flats[first + 1]);
        const Vec3 normal = unit(side.surface.axis.direction - otherSide.surface.axis.direction);
        if (!sameDirection(side.surface.axis.direction, -otherSide.surface.axis.direction, 2 * tolerance::draft) ||
            !perpendicular(normal, rise, tolerance::draft))
            continue;
        Feature rib{.type = FeatureType::Boss, .faces = faces};
        const Sweep section = sweepAlong(skeleton.graph(), faces, normal);
        const Indices backs =
            filtered(faces, [&](int face) { return face != flats[first] && face != flats[first + 1]; });
        const double thickness = skeleton.graph().extent(faces, normal).length();
        if (backs.size() > 4 ||
            !sameSize(thickness, skeleton.graph().extent({flats[first], flats[first + 1]}, normal).length()) ||
            section.walls.empty())
            return std::nullopt;
        measureAlong(rib, skeleton, unit(across(rise, normal)));
        const bool sloped =
            countOf(skeleton.links(flats[first]), [](const Link& link) { return link.isConcave(); }) >= 2 &&
            backs.size() == 1 && anyOf(skeleton.links(backs.front()), [&](const Link& link) {
                return link.isConcave() && !perpendicular(meanNormal(skeleton.face(backs.front())),
                                                          meanNormal(skeleton.face(link.to)), 0.2);
            });
        if (thickness > (sloped ? 2 : 1) * thickestRib * rib.sizes.length ||
            (!sloped && thickness > 1.13 * rib.sizes.depth))
            return std::nullopt;
        rib.style = sloped ? Style::Gusset : Style::Rib;
        rib.profile = sloped ? Profile::Triangular : Profile::Rectangular;
        return rib;
    }
    return std::nullopt;
}

/// One flat face against its neighbours' walls. Sloping, it fills their corner. Square to them, it is the floor of a
/// step that shares their walls.
Feature describeLoneFlat(const Skeleton& skeleton, int face)
{
    const Vec3 normal = skeleton.surface(face).axis.direction;
    const Indices walls = mapped(filtered(skeleton.links(face), std::mem_fn(&Link::isConcave)), &Link::to);
    const int slopes = countOf(walls, [&](int wall) { return !isWallAlong(skeleton.face(wall), normal); });
    Feature feature{.faces = {face}};
    measureAlong(feature, skeleton, normal);
    if (slopes >= 2) {
        feature.type = FeatureType::Boss;
        feature.profile = Profile::Triangular;
        feature.style = Style::Gusset;
    } else if (slopes == 0) {
        const bool walledIn = allOf(skeleton.links(face), [](const Link& link) { return link.inner || link.isConcave(); });
        feature.type = walledIn ? FeatureType::Pocket : FeatureType::Notch;
        feature.through = !walledIn;
        feature.sizes.depth = skeleton.graph().extent(walls, normal).high - dot(skeleton.face(face).centroid, normal);
        feature.boxVolume = feature.sizes.length * feature.sizes.width * feature.sizes.depth;
    }
    return feature;
}

} // namespace

Feature describeBoss(const Skeleton& skeleton, const Indices& faces)
{
    const Vec3 rise = baseNormal(skeleton, faces);
if (faces.size() == 1 && skeleton.surface(faces.front()).isPlane()) return describeLoneFlat(skeleton, faces.front());
    if (const auto round = asRoundBoss(skeleton, faces, rise))
        return *round;
    if (const auto rib = norm(rise) > 0 ? asRib(skeleton, faces, rise) : std::nullopt)
        return *rib;

    const Sweep sweep = maxBy(plausibleSweeps(skeleton, faces), [&](const Sweep& s) {
        return std::tuple(std::lround(s.explained * 9.7), sortKey(std::abs(dot(s.direction, rise))),
                          sortKey(skeleton.graph().area(s.ends)));
    });
    Feature boss{.faces = faces};
    if (sweep.explained > leastExplainedBoss) {
        boss.type = FeatureType::Boss;
        boss.profile = sweep.rest.empty() ? ringProfile(skeleton, sweep) : Profile::Other;
        if (boss.profile == Profile::Obround && sweep.closure < degrees(200))
            boss.profile = Profile::RoundEnded;
        else if (boss.profile != Profile::Rectangular && sweep.closure < degrees(181))
            boss.profile = Profile::Other;
    }
    measureAlong(boss, skeleton, sweep.direction * (dot(sweep.direction, rise) < 0 ? -1 : 1));
    return boss;
}

} // namespace cognate
