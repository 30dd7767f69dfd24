#include "core/features/description_length.h"

#include "core/features/faces/sweep.h"

#include <map>

namespace cognate {
namespace {

/// By the divergence theorem, with each face's vector area taken from its border. It is exact for planes, cones and
/// spheres up to the sampling of their edges, and rough for tori and freeform faces.
double roughVolume(const FaceGraph& graph, const Indices& faces)
{
    const Vec3 centre = graph.centroid(faces);
    std::map<int, Vec3> vectorAreas;
    for (const int face : faces)
        vectorAreas[face] = {};
    for (const Join& join : graph.joins) {
        if (!vectorAreas.contains(join.sides[0].face))
            continue;
        Vec3 swept;
        for (size_t i = 1; i < join.points.size(); ++i)
            swept += cross(join.points[i - 1] - centre, join.points[i] - centre) / 2;
        vectorAreas[join.sides[0].face] += swept;
        vectorAreas[join.sides[1].face] += -swept;
    }
    return sumOf(faces, [&](int index) {
               const Face& face = graph.faces[index];
               const Surface& surface = face.surface;
               if (surface.kind != SurfaceKind::Torus && surface.kind != SurfaceKind::Freeform)
                   return dot(surface.axis.origin - centre, vectorAreas[index]) + surface.radius * face.area * (surface.hollow ? -1 : 1);
               const double bulge = sumOf(face.samples, [&](const Sample& s) { return dot(s.point - face.centroid, s.normal); });
               return dot(face.centroid - centre, vectorAreas[index]) + face.area * bulge / std::max(sizeOf(face.samples), 1);
           }) / 3;
}

} // namespace

double outlineCost(const BlendSuppressedGraph& unblended, const Indices& walls, Profile profile)
{
    if (profile == Profile::Rectangular || profile == Profile::Circular)
        return 0;
    if (profile != Profile::Other)
        return cost::repeatedSegment;
    const auto areas = mapped(unblended.bySurface(walls), [&](const Indices& pieces) { return unblended.graph().area(pieces); });
    const int distinct = sizeOf(equalGroups(
        indicesOf(areas), [&](int wall) { return std::log(areas[wall] + tolerance::degenerate); }, tolerance::relative, [](int, int) { return true; }));
    return cost::segment * distinct + cost::repeatedSegment * (sizeOf(areas) - distinct);
}

DescriptionLength::DescriptionLength(const FaceGraph& graph, const Indices& faces)
    : m_area(std::max(graph.area(faces), tolerance::degenerate)), m_volume(std::abs(roughVolume(graph, faces))), m_size(graph.size(faces))
{
}

double DescriptionLength::of(const Features& features, const Base& base, const BlendSuppressedGraph& unblended) const
{
    const double baseArea = sumOf(base.features, [&](const Feature& feature) { return unblended.graph().area(feature.faces); });
    double length = base.cost + ofRoot(features.front(), unblended) + cost::rootShare * baseArea / m_area;
    for (size_t index = base.features.size(); index < features.size(); ++index)
        if (!features[index].faces.empty())
            length += ofFeature(features[index], unblended);
    return length;
}

double DescriptionLength::ofRoot(const Feature& root, const BlendSuppressedGraph& unblended) const
{
    // Within these factors, the root is plainly the stock that the body was cut from or the bulk of what was built up.
    constexpr double mostCutAway = 2.3;
    constexpr double mostAdded = 1.3;
    double volume = root.boxVolume;
    if (root.style == Style::Sheet || root.style == Style::Shell || root.style == Style::Swept)
        return 0;
    if (root.isRound()) {
        volume = pi / 4 * root.sizes.diameter * root.sizes.diameter * (root.style == Style::Ball ? root.sizes.diameter : root.sizes.depth);
    } else if (root.profile == Profile::Rectangular) {
        volume = root.sizes.length * root.sizes.width * root.sizes.depth;
    } else {
        std::array<double, 2> caps{};
        for (const int face : root.faces)
            if (isEndAcross(unblended.face(face), root.axis.direction))
                caps.at(dot(unblended.surface(face).axis.direction, root.axis.direction) > 0 ? 0 : 1) += unblended.face(face).area;
        volume = std::max(caps[0], caps[1]) * root.sizes.depth;
    }
    const double ratio = std::max(volume, tolerance::length) / std::max(m_volume, tolerance::length);
    return cost::smallRoot * std::max({0.0, std::log(ratio / mostCutAway) / 2, std::min(-std::log(ratio * mostAdded), 3.0)});
}

double DescriptionLength::ofFeature(const Feature& feature, const BlendSuppressedGraph& unblended) const
{
    const FaceGraph& graph = unblended.graph();
    const double share = graph.area(feature.faces) / m_area;
    if (feature.type == FeatureType::Other)
        return cost::unexplained + cost::unexplainedFace * sizeOf(feature.faces) + cost::unexplainedArea * share;
    double length = cost::feature + (feature.count > 1 ? cost::repeat : 0);
    if (std::max({feature.sizes.diameter, feature.sizes.radius}) > m_size)
        length += cost::impossible;
    if (feature.isTexture() || (feature.isRound() && feature.style != Style::Contour))
        return length;

    const double members = feature.count;
    const int surfaces = sizeOf(unblended.bySurface(feature.faces));
    if (feature.isBlend())
        return length + cost::unexplainedArea * share / 3;
    if (sizeOf(feature.faces) <= feature.count || feature.style == Style::Contour)
        length += cost::loneFace + cost::unexplainedArea * share / 3;
    if (feature.profile != Profile::Other)
        return length + outlineCost(unblended, {}, feature.profile);
    if (feature.count > 1)
        return length + cost::segment * std::max(surfaces, sizeOf(feature.faces)) / members;

    const Sweep sweep = maxBy(plausibleSweeps(unblended, feature.faces), [](const Sweep& s) { return std::pair(sortKey(s.explained), s.ends.size()); });
    const int extraFloors = std::max(sizeOf(unblended.bySurface(sweep.ends)) - (feature.isCut() ? 1 : 2), 0);
    return length + outlineCost(unblended, sweep.walls, Profile::Other) + cost::freeFace * (sizeOf(unblended.bySurface(sweep.rest)) + extraFloors) +
           cost::unexplainedArea * graph.area(sweep.rest) / m_area / 2;
}

} // namespace cognate
