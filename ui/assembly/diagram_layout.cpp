#include "ui/assembly/diagram_layout.h"

#include "core/base/least_squares.h"

#include <map>

namespace cognate::ui {
namespace {

constexpr size_t mostLegibleNodes = 40;

std::vector<Indices> nodesFor(const Assembly& assembly)
{
    std::vector<Indices> nodes;
    std::vector<bool> shared(assembly.components.size());
    for (const Arrangement& pattern : assembly.arrangements)
        if (pattern.components.size() > 2)
            for (const int component : nodes.emplace_back(sortedUnique(pattern.components)))
                shared[component] = true;
    for (int component = 0; component < sizeOf(shared); ++component)
        if (!shared[component])
            nodes.push_back({component});
    return nodes.size() > mostLegibleNodes ? assembly.usesOfDefinitions() : nodes;
}

/// The graph distance between every two nodes, counted in joints. Unconnected nodes get one more than the longest path.
std::vector<Indices> hopsBetween(const JointLayout& layout)
{
    std::vector<Indices> neighbours(layout.nodes.size());
    for (const JointLayout::Edge& edge : layout.edges) {
        neighbours[edge.nodes[0]].push_back(edge.nodes[1]);
        neighbours[edge.nodes[1]].push_back(edge.nodes[0]);
    }
    int longest = 1;
    auto hops = mapped(indicesOf(neighbours), [&](int start) {
        Indices away(neighbours.size(), -1);
        away[start] = 0;
        Indices queue{start};
        for (size_t next = 0; next < queue.size(); ++next)
            for (const int other : neighbours[queue[next]])
                if (away[other] < 0) {
                    longest = std::max(longest, away[other] = away[queue[next]] + 1);
                    queue.push_back(other);
                }
        return away;
    });
    for (Indices& away : hops)
        std::replace(away.begin(), away.end(), -1, longest / 2 + 1);
    return hops;
}

/// Lays out a graph by stress majorisation: each node moves to where its distances to the others best match the graph
/// distances. The layout starts in 3D, where nodes can pass each other, and is flattened gradually.
std::vector<Vec3> placesFor(const std::vector<Indices>& hops)
{
    constexpr int rounds = 120;
    auto places = mapped(indicesOf(hops), [](int i) {
        return Vec3{std::cos(2.4 * i), std::sin(2.4 * i), std::sin(1.1 * i)};
    });
    for (int round = 0; round < rounds; ++round)
        for (const int node : indicesOf(hops)) {
            Vec3 sum;
            double weights = 1e-9;
            for (int other = 0; other < sizeOf(hops); ++other)
                if (const double wanted = hops[node][other]; other != node) {
                    sum += (places[other] + unit(places[node] - places[other]) * wanted) / (wanted * wanted);
                    weights += 1 / (wanted * wanted);
                }
            places[node] = sum / weights;
            places[node].z *= std::clamp(2 - 3.0 * round / rounds, 0.0, 1.0);
        }
    return places;
}

} // namespace

JointLayout layOutJoints(const Assembly& assembly)
{
    JointLayout layout{mapped(nodesFor(assembly), [](const Indices& some) { return JointLayout::Node{some}; })};
    Indices nodeOf(assembly.components.size());
    for (const int node : indicesOf(layout.nodes))
        for (const int component : layout.nodes[node].components)
            nodeOf[component] = node;
    std::map<std::pair<int, int>, Indices> joints;
    for (const int joint : indicesOf(assembly.joints))
        if (const auto [a, b] = assembly.joints[joint].between; nodeOf[a] != nodeOf[b])
            joints[std::minmax(nodeOf[a], nodeOf[b])].push_back(joint);
    for (const auto& [ends, some] : joints)
        layout.edges.push_back({{ends.first, ends.second}, some});

    // The longer side of the layout runs down the page.
    const std::vector<Vec3> places = placesFor(hopsBetween(layout));
    const Vec3 centre = meanOf(places);
    const auto ways = principalDirections(mapped(places, [&](const Vec3& place) { return place - centre; }));
    for (const int node : indicesOf(places))
        layout.nodes[node].place = QPointF(dot(places[node], ways[1]), dot(places[node], ways[2])) * 130;
    return layout;
}

} // namespace cognate::ui
