#include "core/reuse/adapt/like_topology.h"

#include <map>

namespace cognate {

LikeTopology::LikeTopology(const PartLayout& first, const PartLayout& second)
    : m_first(first), m_second(second), m_count(sizeOf(first.graph.faces))
{
    if (sizeOf(second.graph.faces) != m_count)
        return;
    for (const PartLayout* part : {&first, &second})
        for (const Face& face : part->graph.faces)
            m_colours.push_back(2 * static_cast<int>(face.surface.kind) + static_cast<int>(face.surface.hollow));
    m_colours = refined(m_colours);
}

Indices LikeTopology::refined(Indices colours) const
{
    for (size_t classes = 0;;) {
        std::map<Indices, int> numbers;
        Indices next;
        for (const int node : indicesOf(colours)) {
            const int offset = node < m_count ? 0 : m_count;
            Indices signature = mapped((node < m_count ? m_first : m_second).neighbours[node - offset],
                                       [&](int neighbour) { return colours[neighbour + offset]; });
            std::sort(signature.begin(), signature.end());
            signature.push_back(colours[node]);
            next.push_back(numbers.emplace(std::move(signature), sizeOf(numbers)).first->second);
        }
        Indices surplus(numbers.size());
        for (const int node : indicesOf(next))
            surplus[next[node]] += node < m_count ? 1 : -1;
        if (anyOf(surplus, [](int count) { return count != 0; }))
            return {};
        colours = std::move(next);
        if (std::exchange(classes, numbers.size()) == numbers.size())
            return colours;
    }
}

std::optional<Indices> LikeTopology::twins(const Cost& cost) const
{
    if (!isPossible())
        return {};
    Indices colours = m_colours;
    Indices order = indicesOf(m_first.graph.faces);
    sortBy(order, [&](int face) { return -sortKey(m_first.graph.faces[face].area); });
    Indices found(m_count);
    for (const int face : order) {
        Indices alike = filtered(order, [&](int other) { return colours[other + m_count] == colours[face]; });
        const bool isAlone = alike.size() == 1;
        std::erase_if(alike, [&](int other) { return std::isinf(cost(face, other)); });
        sortBy(alike, [&](int other) { return std::pair(sortKey(cost(face, other)), other); });
        const auto chosen = std::ranges::find_if(alike, [&](int other) {
            if (isAlone)
                return true;
            Indices trial = colours;
            trial[face] = trial[other + m_count] = 2 * m_count;
            trial = refined(std::move(trial));
            if (!trial.empty())
                colours = trial;
            return !trial.empty();
        });
        if (chosen == alike.end())
            return {};
        found[face] = *chosen;
    }
    return found;
}

} // namespace cognate
