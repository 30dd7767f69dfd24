#pragma once

#include "core/assembly/match/match_graph.h"

namespace cognate {

/// Finds common subgraphs greedily, by growing them from a seed pair.
///
/// It follows the query's joints outward, rare and well-connected parts first, and gives each part the admissible
/// partner that is most like it and lies in the same place. Place is judged by scaled distances to a few matched parts,
/// so no alignment is needed. Equal screws thus cost no search, and end up in the right holes. The same part in the
/// very same place is taken even if it lacks a joint or has one more. It never undoes a pair,
/// so the result need not be the largest; largestCommonSubgraph() looks for that.
class MatchGrower {
public:
    MatchGrower(const SubgraphProblem& problem, const MatchGraph& query, const MatchGraph& target);

    /// Returns up to `count` pairs to start from, the most promising first.
    [[nodiscard]] Pairs seeds(int count) const;

    /// Grows a common subgraph that contains the seed, and to which no other pair can be added.
    [[nodiscard]] Pairs grow(std::pair<int, int> seed) const;

private:
    class Growth;

    /// How much two nodes differ in shape and in their number of joints, wherever they lie.
    [[nodiscard]] double dissimilarity(int q, int t) const;

    const SubgraphProblem& m_problem;
    const MatchGraph& m_query;
    const MatchGraph& m_target;
    std::vector<std::vector<double>> m_gaps; ///< The shapeGap() of each query label to each target label.
    Indices m_order;                         ///< The query's nodes, with the rarest and best connected first.
};

} // namespace cognate
