#include "core/features/faces/bosses.h"
#include "core/features/faces/sweep.h"

#include <optional>

namespace cognate {
namespace {

/// A boss's sweep or revolution accounts for at least this share of its area. The rest may be a sloping or rounded top.
constexpr double leastExplainedBoss = 0.83;
constexpr double thickestRib = 0.27; ///< Against its length. A gusset may be twice as thick.
constexpr double lowestRib = 1.13;   ///< The thickness against the height, beyond which it is a pad.
/// A post in a corner shows only a quarter of its cylinder.
constexpr double leastRoundBossSweep = degrees(87);
/// Walls that go further round than a U close the outline of a boss.
constexpr double beyondAU = degrees(181);

/// The outward normal of the face that a link leads to, at that edge.
Vec3 normalBeyond(const BlendSuppressedGraph& unblended, const Link& link)
{
    const Face& face = unblended.face(link.to);
    return face.surface.kind == SurfaceKind::Freeform ? meanNormal(face) : face.surface.normalAt(link.point);
}

/// The outward normals of the base, weighted by how much of the boss stands on each.
Vec3 baseNormal(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    Vec3 sum;
    for (const int face : faces)
        for (const Link& link : unblended.links(face))
            if (link.isConcave() && !contains(faces, link.to)) {
                if (link.inner) // A head rises away from its underside.
                    sum += meanNormal(unblended.face(face)) * -link.length;
                else
                    sum += normalBeyond(unblended, link) * link.length;
            }
    return unit(sum);
}

/// Whether the faces rise from a gap in a larger face and touch nothing else: that is a boss, whatever its shape.
bool standsAlone(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    const double area = unblended.graph().area(faces);
    return allOf(faces, [&](int face) {
        return allOf(unblended.links(face), [&](const Link& link) {
            return link.inner || contains(faces, link.to) ||
                   (link.innerThere && link.isConcave() && unblended.face(link.to).area > area);
        });
    });
}

std::optional<Feature> asRoundBoss(const BlendSuppressedGraph& unblended, const Indices& faces, const Vec3& rise)
{
    const Indices round =
        filtered(faces, [&](int face) { return unblended.surface(face).hasAxis() && !unblended.surface(face).hollow; });
    const int largest = maxBy(round.empty() ? faces : round, [&](int face) { return unblended.face(face).area; });
    Axis axis = unblended.surface(largest).axis;
    if (unblended.surface(largest).kind == SurfaceKind::Sphere && norm(rise) > 0)
        axis.direction = rise;
    else if (round.empty())
        return std::nullopt;

    const FaceGraph& graph = unblended.graph();
    const Indices turned = filtered(faces, [&](int face) { return unblended.surface(face).isRevolvedAbout(axis); });
    const double radius = radiiAbout(graph, {largest}, axis).high;
    const Indices walls = filtered(turned, [&](int face) { return !unblended.surface(face).isPlane(); });
    if (graph.area(turned) < leastExplainedBoss * graph.area(faces) ||
        radiiAbout(graph, faces, axis).high >
            std::max(radius, radiiAbout(graph, walls, axis).high) * (1 + 3 * tolerance::relative) ||
        graph.sweptAngle(walls, axis) < (turned.size() < faces.size() ? mostOfATurn : leastRoundBossSweep))
        return std::nullopt;

    if (walls.size() == faces.size() &&
        !anyOf(walls, [&](int face) { return isWallAlong(unblended.face(face), axis.direction); }) &&
        graph.sweptAngle(walls, axis) < moreThanHalfATurn)
        return std::nullopt;
    Feature boss{.type = FeatureType::Boss, .profile = Profile::Circular, .faces = faces};
    measureAbout(boss, unblended, {axis.origin, axis.direction * (dot(axis.direction, rise) < 0 ? -1 : 1)});
    return boss;
}

/// The normal of the larger of the faces that a sloping face runs into.
Vec3 footOfSlope(const BlendSuppressedGraph& unblended, int slope)
{
    const Vec3 normal = meanNormal(unblended.face(slope));
    const Link foot = maxBy(unblended.links(slope), [&](const Link& link) {
        return std::pair(link.isConcave() && !isWallAlong(unblended.face(link.to), normal),
                         sortKey(unblended.face(link.to).area));
    });
    return unit(normalBeyond(unblended, foot));
}

/// A thin wall between two opposite sides, with little else. With a sloping back it is a gusset.
std::optional<Feature> ribBetween(const BlendSuppressedGraph& unblended, const Indices& faces, const Indices& sides,
                                  const Vec3& rise)
{
    const FaceGraph& graph = unblended.graph();
    const Vec3 one = unblended.surface(sides[0]).axis.direction;
    const Vec3 other = unblended.surface(sides[1]).axis.direction;
    const Vec3 normal = unit(one - other);
    const double thickness = graph.extent(faces, normal).length();
    if (!sameDirection(one, -other, 2 * tolerance::draft) || !perpendicular(normal, rise, tolerance::draft) ||
        !sameSize(thickness, graph.extent(sides, normal).length()))
        return std::nullopt;

    const Indices backs = filtered(faces, [&](int face) { return !contains(sides, face); });
    const bool sloped =
        backs.size() == 1 && countOf(unblended.links(backs.front()), [&](const Link& link) {
                                 return link.isConcave() && !perpendicular(meanNormal(unblended.face(backs.front())),
                                                                           normalBeyond(unblended, link), squareWithin);
                             }) >= 2;
    Feature rib{.type = FeatureType::Boss,
                .profile = sloped ? Profile::Triangular : Profile::Other,
                .style = sloped ? Style::Gusset : Style::Rib,
                .faces = faces};
    measureAlong(rib, unblended, unit(across(sloped ? footOfSlope(unblended, backs.front()) : rise, normal)));
    if (thickness > (sloped ? 2 : 1) * thickestRib * rib.sizes.length ||
        (!sloped && thickness > lowestRib * rib.sizes.depth))
        return std::nullopt;
    if (const Sweep section = sweepAlong(graph, faces, normal);
        !sloped && ringProfile(unblended, section) == Profile::Rectangular)
        rib.profile = Profile::Rectangular;
    return rib;
}

std::optional<Feature> asRib(const BlendSuppressedGraph& unblended, const Indices& faces, const Vec3& rise)
{
    constexpr size_t mostFacesOfARib = 6;
    if (faces.size() < 3 || faces.size() > mostFacesOfARib || norm(rise) == 0)
        return std::nullopt;
    const Indices flats = filtered(faces, [&](int face) { return unblended.surface(face).isPlane(); });
    for (const int a : flats)
        for (const int b : flats)
            if (auto rib = a < b ? ribBetween(unblended, faces, {a, b}, rise) : std::nullopt)
                return rib;
    return std::nullopt;
}

/// A slope that fills a corner is an inside chamfer if it runs along that corner for longer than it is wide, and a
/// gusset if it is narrow. Between faces that are not square to each other it is only a wedge of material.
void describeSlope(Feature& slope, const BlendSuppressedGraph& unblended)
{
    constexpr double widestGusset = 0.53; // Against the length of its slope.
    const int face = slope.faces.front();
    const Vec3 normal = unblended.surface(face).axis.direction;
    const Vec3 rise = footOfSlope(unblended, face);
    const Vec3 along = unit(cross(normal, rise));
    const bool fillsACorner = norm(along) > 0 && anyOf(unblended.links(face), [&](const Link& link) {
                                  const Vec3 other = unit(normalBeyond(unblended, link));
                                  return link.isConcave() && perpendicular(other, rise, squareWithin) &&
                                         !perpendicular(other, normal, squareWithin);
                              });
    slope.type = FeatureType::Boss;
    slope.profile = Profile::Triangular;
    measureAlong(slope, unblended, norm(along) > 0 ? rise : normal);
    if (!fillsACorner)
        return;
    if (unblended.extent({face}, along).length() <
        widestGusset * unblended.extent({face}, cross(normal, along)).length()) {
        slope.style = Style::Gusset;
    } else {
        slope.type = FeatureType::Chamfer;
        slope.profile = Profile::Other;
        slope.sizes = {.width = std::max(slope.sizes.depth, unblended.extent({face}, cross(rise, along)).length())};
    }
}

/// One flat face against its neighbours' walls. Sloping, it fills their corner. Square to them, it is the floor of a
/// step that shares their walls.
Feature describeLoneFlat(const BlendSuppressedGraph& unblended, int face)
{
    const Vec3 normal = unblended.surface(face).axis.direction;
    const Indices walls = mapped(filtered(unblended.links(face), std::mem_fn(&Link::isConcave)), &Link::to);
    const int slopes = countOf(walls, [&](int wall) { return !isWallAlong(unblended.face(wall), normal); });
    Feature feature{.faces = {face}};
    measureAlong(feature, unblended, normal);
    if (slopes >= 2) {
        describeSlope(feature, unblended);
    } else if (slopes == 0) {
        const bool walledIn =
            allOf(unblended.links(face), [](const Link& link) { return link.inner || link.isConcave(); });
        feature.type = walledIn ? FeatureType::Pocket : FeatureType::Notch;
        feature.through = !walledIn;
        feature.sizes.depth = unblended.graph().extent(walls, normal).high - dot(unblended.face(face).centroid, normal);
        feature.boxVolume = feature.sizes.length * feature.sizes.width * feature.sizes.depth;
    }
    return feature;
}

} // namespace

std::optional<Feature> asLoft(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    constexpr double levelWithin = 0.031; // Against the loft's height.
    const FaceGraph& graph = unblended.graph();
    for (const int end : filtered(faces, [&](int face) { return unblended.surface(face).isPlane(); })) {
        const Vec3 rise = unblended.surface(end).axis.direction;
        const Indices walls = filtered(faces, [&](int face) { return face != end; });
        const Interval heights = graph.extent(walls, rise);
        const bool capsThem = !walls.empty() && allOf(unblended.links(end), [&](const Link& link) {
            return link.inner || (link.isConvex() && contains(walls, link.to));
        });
        const bool leans = 2 * graph.area(sweepAlong(graph, walls, rise).rest) > graph.area(walls);
        if (!capsThem || !leans || !allOf(walls, [&](int wall) {
                return graph.extent({wall}, rise).length() > (1 - levelWithin) * heights.length();
            }))
            continue;
        Feature loft{.type = FeatureType::Boss, .style = Style::Loft, .faces = faces};
        measureAlong(loft, unblended, rise);
        return loft;
    }
    return std::nullopt;
}

Feature describeBoss(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    const Vec3 rise = baseNormal(unblended, faces);
    if (faces.size() == 1 && unblended.surface(faces.front()).isPlane())
        return describeLoneFlat(unblended, faces.front());
    if (const auto round = asRoundBoss(unblended, faces, rise))
        return *round;
    if (const auto rib = asRib(unblended, faces, rise))
        return *rib;

    const Sweep sweep = maxBy(plausibleSweeps(unblended, faces), [&](const Sweep& s) {
        return std::tuple(roughly(s.explained), sortKey(std::abs(dot(s.direction, rise))),
                          sortKey(unblended.graph().area(s.ends)));
    });
    if (const auto loft = sweep.explained < leastExplainedBoss && standsAlone(unblended, faces)
                              ? asLoft(unblended, faces)
                              : std::nullopt)
        return *loft;
    Feature boss{.faces = faces};
    if (sweep.explained > leastExplainedBoss || standsAlone(unblended, faces)) {
        boss.type = FeatureType::Boss;
        boss.profile = sweep.rest.empty() ? ringProfile(unblended, sweep) : Profile::Other;
        if (boss.profile == Profile::Obround && sweep.closure < mostOfATurn)
            boss.profile = Profile::RoundEnded;
        else if (boss.profile != Profile::Rectangular && sweep.closure < beyondAU)
            boss.profile = Profile::Other;
    }
    measureAlong(boss, unblended, sweep.direction * (dot(sweep.direction, rise) < 0 ? -1 : 1));
    return boss;
}

} // namespace cognate
