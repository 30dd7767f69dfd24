#include "core/features/description_length.h"

#include "core/features/faces/sweep.h"

#include <map>
#include <span>

namespace cognate {
namespace {

constexpr double facesOfASimpleBody = 43;
constexpr double heaviestRoot = 3.1;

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
    return sumOf(faces,
                 [&](int index) {
                     const Face& face = graph.faces[index];
                     const Surface& surface = face.surface;
                     if (surface.kind != SurfaceKind::Torus && surface.kind != SurfaceKind::Freeform)
                         return dot(surface.axis.origin - centre, vectorAreas[index]) +
                                surface.radius * face.area * (surface.hollow ? -1 : 1);
                     const double bulge =
                         sumOf(face.samples, [&](const Sample& s) { return dot(s.point - face.centroid, s.normal); });
                     return dot(face.centroid - centre, vectorAreas[index]) +
                            face.area * bulge / std::max(sizeOf(face.samples), 1);
                 }) /
           3;
}

/// Walls that bulge or jut into an open cut are far more often the sides of a boss.
double costOfJutting(const Indices& faces, const BlendSuppressedGraph& unblended)
{
    const Indices bulges = filtered(
        faces, [&](int face) { return unblended.surface(face).isCylinder() && !unblended.surface(face).hollow; });
    const double corners = sumOf(faces, [&](int face) {
        return countOf(unblended.links(face),
                       [&](const Link& link) { return link.isConvex() && link.to < face && contains(faces, link.to); });
    });
    return cost::freeFace * sizeOf(unblended.bySurface(bulges)) + cost::juttingCorner * corners;
}

/// The room that a root takes up. A boss must lie outside it and a cut inside, or the root has been misread.
class RootBounds {
public:
    RootBounds(const Base& base, const BlendSuppressedGraph& unblended) : m_root(base.features.front())
    {
        if (base.box) {
            for (const int axis : {0, 1, 2})
                m_slabs.emplace_back(base.box->axes.at(axis), base.box->ranges.at(axis));
            return;
        }
        // Walls may run on into a boss that is flush with them, so the caps are the better measure.
        const Vec3 along = m_root.axis.direction;
        const Indices caps = filtered(m_root.faces, [&](int face) { return isEndAcross(unblended.face(face), along); });
        m_slabs.emplace_back(along,
                             unblended.extent(unblended.bySurface(caps).size() > 1 ? caps : m_root.faces, along));
        if (m_root.profile == Profile::Rectangular)
            for (const int face : m_root.faces)
                m_slabs.emplace_back(unblended.surface(face).axis.direction,
                                     unblended.extent(m_root.faces, unblended.surface(face).axis.direction));
    }

    /// Only a block and a cylinder fill their bounds.
    [[nodiscard]] bool surelyHold(const Vec3& point) const
    {
        const bool isSolidThere = m_root.style == Style::Cylinder
                                      ? 2 * m_root.axis.distanceTo(point) < m_root.sizes.diameter
                                      : m_root.profile == Profile::Rectangular;
        return isSolidThere &&
               allOf(m_slabs, [&](const auto& slab) { return slab.second.strictlyHolds(dot(point, slab.first)); });
    }

    [[nodiscard]] bool surelyMiss(const Vec3& point) const
    {
        return m_root.style != Style::Sheet && anyOf(m_slabs, [&](const auto& slab) {
                   const double height = dot(point, slab.first);
                   return slab.second.overlap({height, height}) < -tolerance::sampled;
               });
    }

private:
    const Feature& m_root;
    std::vector<std::pair<Vec3, Interval>> m_slabs;
};

/// The cost of what a feature that sits on the root says against that root. `share` is its part of the body's area.
double misfitOf(const Feature& feature, const Vec3& centroid, double share, const Feature& root,
                const RootBounds& bounds)
{
    constexpr double mostOfTheRoot = 0.67;
    const bool isOpenCut = feature.type == FeatureType::Slot || feature.type == FeatureType::Notch;
    const bool isBuried =
        feature.type == FeatureType::Boss && !feature.isTexture() && feature.count == 1 && bounds.surelyHold(centroid);
    if (isBuried || (isOpenCut && bounds.surelyMiss(centroid)))
        return cost::misplaced + cost::doubtfulArea * share;
    const bool guts = isOpenCut && feature.style == Style::Plain && feature.profile == Profile::Other &&
                      feature.boxVolume > mostOfTheRoot * root.boxVolume;
    return guts ? cost::gutting : 0;
}

} // namespace

double outlineCost(const BlendSuppressedGraph& unblended, const Indices& walls, Profile profile)
{
    if (profile == Profile::Rectangular || profile == Profile::Circular)
        return 0;
    if (profile != Profile::Other)
        return cost::repeatedSegment;
    const auto areas =
        mapped(unblended.bySurface(walls), [&](const Indices& pieces) { return unblended.graph().area(pieces); });
    const int distinct = sizeOf(equalGroups(
        indicesOf(areas), [&](int wall) { return std::log(areas[wall] + tolerance::degenerate); }, tolerance::relative,
        [](int, int) { return true; }));
    return cost::segment * distinct + cost::repeatedSegment * (sizeOf(areas) - distinct);
}

DescriptionLength::DescriptionLength(const FaceGraph& graph, const Indices& faces)
    : m_area(std::max(graph.area(faces), tolerance::degenerate)), m_volume(std::abs(roughVolume(graph, faces))),
      m_size(graph.size(faces)), m_rootWeight(std::clamp(sizeOf(faces) / facesOfASimpleBody, 1.0, heaviestRoot))
{
}

double DescriptionLength::of(const Features& features, const Base& base, const BlendSuppressedGraph& unblended) const
{
    const double baseArea =
        sumOf(base.features, [&](const Feature& feature) { return unblended.graph().area(feature.faces); });
    double length = base.cost + ofRoot(features.front(), unblended) + cost::rootShare * baseArea / m_area;
    const RootBounds bounds(base, unblended);
    for (const Feature& feature : std::span(features).subspan(base.features.size())) {
        if (feature.faces.empty())
            continue;
        length += ofFeature(feature, unblended);
        if (const FaceGraph& graph = unblended.graph(); feature.parent == 0)
            length += misfitOf(feature, graph.centroid(feature.faces), graph.area(feature.faces) / m_area,
                               features.front(), bounds);
    }
    return length;
}

double DescriptionLength::ofRoot(const Feature& root, const BlendSuppressedGraph& unblended) const
{
    // Within these factors, the root is plainly the stock that the body was cut from or the bulk of what was built up.
    constexpr double mostCutAway = 2.3;
    constexpr double mostAdded = 1.3;
    constexpr double largestShortfall = 4.3; // In factors of e. Beyond it the volume of a thin root is only noise.
    double volume = root.boxVolume;
    if (root.style == Style::Sheet || root.style == Style::Shell || root.style == Style::Swept)
        return 0;
    if (root.isRound() && root.sizes.diameter > 0) {
        volume = pi / 4 * root.sizes.diameter * root.sizes.diameter *
                 (root.style == Style::Ball ? root.sizes.diameter : root.sizes.depth);
    } else if (root.profile == Profile::Rectangular) {
        volume = root.sizes.length * root.sizes.width * root.sizes.depth;
    } else {
        std::array<double, 2> caps{};
        for (const int face : root.faces)
            if (isEndAcross(unblended.face(face), root.axis.direction))
                caps.at(dot(unblended.surface(face).axis.direction, root.axis.direction) > 0 ? 0 : 1) +=
                    unblended.face(face).area;
        volume = std::max(caps[0], caps[1]) * root.sizes.depth;
    }
    const double ratio = std::max(volume, tolerance::length) / std::max(m_volume, tolerance::length);
    return cost::smallRoot * std::max({0.0, std::log(ratio / mostCutAway) / 2,
                                       m_rootWeight * std::min(-std::log(ratio * mostAdded), largestShortfall)});
}

double DescriptionLength::ofFeature(const Feature& feature, const BlendSuppressedGraph& unblended) const
{
    const FaceGraph& graph = unblended.graph();
    const double share = graph.area(feature.faces) / m_area;
    if (feature.type == FeatureType::Other)
        return cost::unexplained + cost::unexplainedFace * sizeOf(feature.faces) + cost::unexplainedArea * share;
    if (feature.style == Style::Flat)
        return cost::flat;
    double length = cost::feature + (feature.count > 1 ? cost::repeat : 0);
    if (std::max({feature.sizes.diameter, feature.sizes.radius}) > m_size)
        length += cost::impossible;
    if (feature.isTexture() || (feature.isRound() && feature.style != Style::Contour))
        return length;

    const double members = feature.count;
    const int surfaces = sizeOf(unblended.bySurface(feature.faces));
    if (feature.isBlend())
        return length + cost::doubtfulArea * share;
    if (sizeOf(feature.faces) <= feature.count || feature.style == Style::Contour)
        length += cost::loneFace * std::sqrt(members) + cost::doubtfulArea * share;
    if (feature.profile != Profile::Other)
        return length + outlineCost(unblended, {}, feature.profile);
    if (feature.count > 1)
        return length + cost::segment * std::max(surfaces, sizeOf(feature.faces)) / members;

    const Sweep sweep = maxBy(plausibleSweeps(unblended, feature.faces),
                              [](const Sweep& s) { return std::pair(sortKey(s.explained), s.ends.size()); });
    if ((feature.type == FeatureType::Slot || feature.type == FeatureType::Notch) && feature.style == Style::Plain)
        length += costOfJutting(feature.faces, unblended);
    const int extraFloors = std::max(sizeOf(unblended.bySurface(sweep.ends)) - (feature.isCut() ? 1 : 2), 0);
    return length + outlineCost(unblended, sweep.walls, Profile::Other) +
           cost::freeFace * (sizeOf(unblended.bySurface(sweep.rest)) + extraFloors) +
           cost::unexplainedArea * graph.area(sweep.rest) / m_area / 2;
}

} // namespace cognate
