#pragma once

#include "core/assembly/match/match_graph.h"

namespace cognate {

/// Finds common subgraphs greedily. From one pair of parts it follows the joints, and gives each part the partner that
/// is most like it and lies in the same place. Equal screws thus cost no search, and end up in the right holes.
class MatchGrower {
public:
    MatchGrower(const SubgraphProblem& problem, const MatchGraph& query, const MatchGraph& target);

    /// Up to `count` pairs to start from, the most promising first.
    [[nodiscard]] Pairs seeds(int count) const;

    /// A common subgraph with this pair, to which no other pair can be added.
    [[nodiscard]] Pairs grow(std::pair<int, int> seed) const;

private:
    class Growth;

    /// How unlike two nodes are, wherever they lie.
    [[nodiscard]] double unlikeness(int q, int t) const;

    const SubgraphProblem& m_problem;
    const MatchGraph& m_query;
    const MatchGraph& m_target;
    std::vector<std::vector<double>> m_gaps; ///< In shape, by label.
    Indices m_order;                         ///< The query's nodes, from the one that tells most.
};

} // namespace cognate
