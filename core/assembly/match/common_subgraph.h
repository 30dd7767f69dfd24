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
    std::vector<std::vector<Arc>> arcs; ///< At each node, in rising order.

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

/// No common subgraph has more nodes. It only counts labels, so it is a cheap filter.
int sizeBound(const SubgraphProblem& problem);

struct SubgraphSearch {
    Pairs pairs;           ///< Nodes of the query and the target; none unless the search beat its mark.
    bool complete = false; ///< Nothing larger exists.
};

/// Searches by branch and bound for the largest common subgraph with more than `toBeat` nodes. The budget counts steps
/// and not time, so that the outcome is the same on any machine.
SubgraphSearch largestCommonSubgraph(const SubgraphProblem& problem, int toBeat, long budget);

} // namespace cognate
