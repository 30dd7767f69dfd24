#include "core/features/faces/blend_suppressed_graph.h"

#include <map>
#include <set>

namespace cognate {

BlendSuppressedGraph::BlendSuppressedGraph(const FaceGraph& graph, std::vector<Blend> blends)
    : m_graph(graph), m_blends(std::move(blends)), m_isBlend(graph.faces.size()), m_links(graph.faces.size()),
      m_blendsBeside(graph.faces.size())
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
    for (const Indices& side : blend.sides)
        for (const int join : side)
            m_blendsBeside[m_graph.joins[join].sideOpposite(blend.face).face].push_back(blend.face);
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
