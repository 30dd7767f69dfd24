#include "ui/patterns/dendrogram_layout.h"

namespace cognate::ui {

int DendrogramLayout::clusterOf(int node, double threshold) const
{
    while (nodes[node].parent != none && nodes[nodes[node].parent].spread <= threshold + 1e-9)
        node = nodes[node].parent;
    return node;
}

DendrogramLayout layOut(const Dendrogram& dendrogram)
{
    const int leaves = sizeOf(dendrogram.leaves);
    DendrogramLayout layout;
    auto& nodes = layout.nodes;
    nodes.resize(leaves);
    Indices weights = mapped(dendrogram.leaves, sizeOf<Indices>);
    for (const Merge& merge : dendrogram.merges) {
        nodes[merge.first].parent = nodes[merge.second].parent = sizeOf(nodes);
        nodes.push_back({.spread = std::max({merge.spread, nodes[merge.first].spread, nodes[merge.second].spread})});
        weights.push_back(weights[merge.first] + weights[merge.second]);
    }

    // Depth first, from a stack whose heaviest node is on top.
    Indices waiting = filtered(
        indicesOf(nodes), [&](int node) { return node >= leaves && nodes[node].parent == DendrogramLayout::none; });
    sortBy(waiting, [&](int node) { return weights[node]; });
    while (!waiting.empty()) {
        const int node = waiting.back();
        waiting.pop_back();
        nodes[node].row = nodes[node].topRow = sizeOf(layout.leafOfRow);
        if (node < leaves) {
            layout.leafOfRow.push_back(node);
            continue;
        }
        const Merge& merge = dendrogram.merges[node - leaves];
        append(waiting, weights[merge.first] < weights[merge.second] ? Indices{merge.first, merge.second}
                                                                     : Indices{merge.second, merge.first});
    }
    for (int node = leaves; const Merge& merge : dendrogram.merges)
        nodes[node++].row = (nodes[merge.first].row + nodes[merge.second].row) / 2;
    return layout;
}

} // namespace cognate::ui
