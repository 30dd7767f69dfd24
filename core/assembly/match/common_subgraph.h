#pragma once

#include "core/base/grouping.h"

#include <optional>

namespace cognate {

/// An undirected graph whose nodes and arcs are known only by the numbers of their labels.
struct LabelledGraph {
    struct Arc {
        int to = 0;
        int label = 0;

        auto operator<=>(const Arc&) const = default; // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads it
    };

    Indices labels;
    std::vector<std::vector<Arc>> arcs; ///< The arcs at each node, sorted by the node that they lead to.

    [[nodiscard]] std::optional<int> labelBetween(int a, int b) const;
};

/// Two graphs, and which labels of the query (the rows) may stand for which of the target.
struct SubgraphProblem {
    const LabelledGraph& query;
    const LabelledGraph& target;
    std::vector<std::vector<bool>> nodesFit;
    std::vector<std::vector<bool>> arcsFit;
    bool induced = true; ///< Nodes that are not joined in the query must not be joined in the target.

    [[nodiscard]] bool fits(int q, int t) const { return nodesFit[query.labels[q]][target.labels[t]]; }
};

/// An upper bound on the number of nodes in a common subgraph. It only counts labels, so it is a cheap filter.
int sizeBound(const SubgraphProblem& problem);

struct SubgraphSearch {
    Pairs pairs;           ///< Nodes of the query and the target. It is empty unless the search exceeded `toBeat`.
    bool complete = false; ///< The search ended within its budget, so no larger subgraph exists.
};

/// Searches for a maximum common subgraph with more than `toBeat` nodes, by branch and bound.
///
/// Each open query node keeps the set of target nodes that it may still be matched to, and each new pair narrows those
/// sets (forward checking). A branch is cut when the sets cannot yield more pairs than the best result has. Of
/// interchangeable nodes only one is tried. The subgraph need not be connected. The problem is NP-hard, so the search
/// stops when its budget is spent and returns the best that it has found. The budget counts steps and not time, so that
/// the outcome is the same on any machine.
SubgraphSearch largestCommonSubgraph(const SubgraphProblem& problem, int toBeat, long budget);

} // namespace cognate
