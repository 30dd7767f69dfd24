#pragma once

#include "core/patterns/catalogue.h"

namespace cognate::ui {

/// Where the nodes of a dendrogram go: one row for each leaf, and the spread across. Leaves that never merge say
/// nothing about the threshold, and are left out.
struct DendrogramLayout {
    static constexpr int none = -1;

    struct Node {
        double row = 0;
        double spread = 0; ///< Never less than a child's, although a merge's own may be.
        int parent = none;
        int topRow = 0; ///< The first row of the leaves under this node.
    };

    std::vector<Node> nodes; ///< Numbered as in Merge.
    Indices leafOfRow;       ///< The trees with most instances come first.

    /// The highest node at or above `node` that the threshold does not cut.
    [[nodiscard]] int clusterOf(int node, double threshold) const;
};

DendrogramLayout layOut(const Dendrogram& dendrogram);

} // namespace cognate::ui
