#include "core/features/blends/blend_suppressed_graph.h"

#include <map>
#include <set>

namespace cognate {
namespace {

/// Behind a blend that turns further than this, the sharp corner lies far outside the part, and no drawing uses it.
constexpr double sharpestVirtualCorner = degrees(127);
/// Edges are sampled every 15°, so an arc that passes a direction has a sample this near it on each side.
constexpr double arcSampleStep = degrees(15.7);

Vec3 supportNormal(const FaceGraph& graph, const Join& join, int blend, const Vec3& point)
{
    const Join::Side& side = join.sideOpposite(blend);
    const Surface& support = graph.faces[side.face].surface;
    return support.kind == SurfaceKind::Freeform ? side.normal : support.normalAt(point);
}

/// Where the faces beside a blend would meet, found by continuing them along their tangent planes. Where they would
/// meet far away or not at all, the blend's own border stands in.
std::vector<Vec3> sharpCornersOf(const FaceGraph& graph, const Blend& blend)
{
    std::vector<Vec3> corners;
    std::vector<Sample> opposite;
    for (const int join : blend.sides[1])
        for (const Vec3& point : graph.joins[join].points)
            opposite.push_back({point, supportNormal(graph, graph.joins[join], blend.face, point)});
    for (const int join : blend.sides[0])
        for (const Vec3& point : graph.joins[join].points) {
            const Vec3 normal = supportNormal(graph, graph.joins[join], blend.face, point);
            const Sample other = maxBy(opposite, [&](const Sample& s) { return -distance(s.point, point); });
            const double turn = angleBetween(normal, other.normal);
            if (turn > sharpestVirtualCorner || turn < tolerance::draft)
                return mapped(graph.faces[blend.face].samples, &Sample::point);
            const Vec3 onward = unit(across(other.normal, normal));
            corners.push_back(point + onward * (dot(other.point - point, other.normal) / dot(onward, other.normal)));
        }
    return corners;
}

/// How far a round face reaches along a direction, if it does so between its samples.
std::optional<double> crestOf(const Face& face, const Vec3& direction)
{
    const Surface& surface = face.surface;
    const bool isBall = surface.kind == SurfaceKind::Sphere;
    if (!isBall && !(surface.isCylinder() && perpendicular(direction, surface.axis.direction)))
        return std::nullopt;
    const Vec3 sideways = isBall ? anyPerpendicular(direction) : cross(surface.axis.direction, direction);
    std::array<Interval, 2> around;
    for (const Sample& sample : face.samples) {
        const Vec3 radial = unit(isBall ? sample.point - surface.axis.origin : surface.axis.radialTo(sample.point));
        if (dot(radial, direction) > std::cos(arcSampleStep)) {
            around[0].add(dot(radial, sideways));
            around[1].add(isBall ? dot(radial, cross(direction, sideways)) : 0);
        }
    }
    if (anyOf(around, [](const Interval& range) { return range.low > 0 || range.high < 0; }))
        return std::nullopt;
    return dot(surface.axis.origin, direction) + surface.radius;
}

} // namespace

BlendSuppressedGraph::BlendSuppressedGraph(const FaceGraph& graph, std::vector<Blend> blends)
    : m_graph(graph), m_blends(std::move(blends)), m_isBlend(graph.faces.size()), m_links(graph.faces.size()),
      m_blendsBeside(graph.faces.size()), m_sharpCorners(graph.faces.size())
{
    for (const Blend& blend : m_blends)
        m_isBlend[blend.face] = true;
    for (const Join& join : graph.joins)
        link(join.sides[0], join.sides[1], join.convexity, join);
    for (const Blend& blend : m_blends)
        bridge(blend);
}

void BlendSuppressedGraph::link(const Join::Side& a, const Join::Side& b, Convexity convexity, const Join& along)
{
    if (m_isBlend[a.face] || m_isBlend[b.face] || a.face == b.face)
        return;
    const Vec3 point = along.points[along.points.size() / 2];
    const Vec3 span = along.points.back() - along.points.front();
    const Vec3 chord = norm(span) > tolerance::length ? unit(span) : Vec3{};
    m_links[a.face].push_back(
        {b.face, convexity, a.loop, b.loop, a.innerLoop, b.innerLoop, along.length, point, chord});
    m_links[b.face].push_back(
        {a.face, convexity, b.loop, a.loop, b.innerLoop, a.innerLoop, along.length, point, chord});
}

void BlendSuppressedGraph::bridge(const Blend& blend)
{
    Convexity convexity = blend.hollow ? Convexity::Concave : Convexity::Convex;
    if (blend.type == FeatureType::Other)
        convexity = Convexity::Smooth;
    for (const int first : blend.sides[0])
        for (const int second : blend.sides[1]) {
            const Join& a = m_graph.joins[first];
            const Join& b = m_graph.joins[second];
            link(a.sideOpposite(blend.face), b.sideOpposite(blend.face), convexity, a.length < b.length ? a : b);
        }
    m_sharpCorners[blend.face] = sharpCornersOf(m_graph, blend);
    for (const Indices& side : blend.sides)
        for (const int join : side)
            m_blendsBeside[m_graph.joins[join].sideOpposite(blend.face).face].push_back(blend.face);
}

Interval BlendSuppressedGraph::extent(const Indices& faces, const Vec3& direction) const
{
    Interval range = m_graph.extent(faces, direction);
    for (const int index : faces) {
        for (const int blend : m_blendsBeside[index])
            for (const Vec3& corner : m_sharpCorners[blend])
                range.add(dot(corner, direction));
        for (const double sense : {-1.0, 1.0})
            if (const auto crest = crestOf(face(index), direction * sense))
                range.add(*crest * sense);
    }
    return range;
}

Indices BlendSuppressedGraph::withBlends(const Indices& faces) const
{
    Indices all = faces;
    for (const int index : faces)
        append(all, m_blendsBeside[index]);
    return sortedUnique(std::move(all));
}

std::vector<Indices> BlendSuppressedGraph::groups(const Indices& faces,
                                                  const std::function<bool(int, const Link&)>& pass) const
{
    Pairs pairs;
    for (const int from : faces)
        for (const Link& link : m_links[from])
            if (pass(from, link))
                pairs.emplace_back(from, link.to);
    return connectedGroups(faces, pairs);
}

Indices BlendSuppressedGraph::grow(const Indices& seeds, const std::function<bool(int, const Link&)>& pass) const
{
    Indices reached = seeds;
    std::set<int> seen(seeds.begin(), seeds.end());
    for (size_t next = 0; next < reached.size(); ++next) {
        const int from = reached[next];
        for (const Link& link : m_links[from])
            if (!seen.contains(link.to) && pass(from, link)) {
                seen.insert(link.to);
                reached.push_back(link.to);
            }
    }
    return reached;
}

std::vector<Indices> BlendSuppressedGraph::bySurface(const Indices& faces) const
{
    std::map<int, Indices> groupsBySurface;
    for (const int index : faces)
        groupsBySurface[face(index).surfaceGroup].push_back(index);
    return mapped(groupsBySurface, [](const auto& entry) { return entry.second; });
}

} // namespace cognate
