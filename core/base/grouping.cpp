#include "core/base/grouping.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>

#include <unordered_map>

namespace cognate {

std::vector<Indices> connectedGroups(const Indices& items, const Pairs& links)
{
    std::unordered_map<int, int> vertexOf;
    for (const int vertex : indicesOf(items))
        vertexOf[items[vertex]] = vertex;

    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph(items.size());
    for (const auto& [a, b] : links)
        if (vertexOf.contains(a) && vertexOf.contains(b))
            boost::add_edge(vertexOf[a], vertexOf[b], graph);

    Indices groupOf(items.size());
    std::vector<Indices> groups(boost::connected_components(graph, groupOf.data()));
    for (const int vertex : indicesOf(items))
        groups[groupOf[vertex]].push_back(items[vertex]);
    return groups;
}

std::vector<Indices> equalGroups(const Indices& items, const std::function<double(int)>& key, double window,
                                 const std::function<bool(int, int)>& same)
{
    auto keyed = mapped(items, [&](int item) { return std::pair(key(item), item); });
    std::sort(keyed.begin(), keyed.end());

    std::vector<Indices> groups;
    std::vector<double> firstKeys;
    for (const auto& [itemKey, item] : keyed) {
        auto group = std::lower_bound(firstKeys.begin(), firstKeys.end(), itemKey - window) - firstKeys.begin();
        while (group < sizeOf(groups) && !same(groups[group].front(), item))
            ++group;
        if (group == sizeOf(groups)) {
            groups.emplace_back();
            firstKeys.push_back(itemKey);
        }
        groups[group].push_back(item);
    }
    return groups;
}

} // namespace cognate
