#pragma once

#include <array>

namespace cognate {

struct DistanceOptions {
    double relationWeight = 0.4;                         ///< The rest of a node's weight goes to its type and geometry.
    std::array<double, 3> levelWeights{0.6, 0.25, 0.15}; ///< Deeper levels do not count.
    double sizeWeight = 0;
    double faceCountWeight = 0;
    bool requireSameType = true; ///< If not, a hole may stand for a boss, at the cost of any other difference.

    /// For fine patterns, which also weigh size and face count.
    [[nodiscard]] DistanceOptions withGeometry() const;
};

/// Every threshold of region and pattern mining. docs/methods.md gives the reasons.
struct MiningOptions {
    bool alignedRelation = true; ///< A bore and its bolt circle are one region.
    int minimumComplexity = 3;   ///< Of a region that takes part in patterns.

    int minimumExactFrequency = 3; ///< A region that occurs less often has a reusability of 0.
    int minimumReusability = 3;

    DistanceOptions distance;
    double spread = 0.3;             ///< The furthest that an instance may be from the central one.
    double fineSpread = 0.1;         ///< The same within a fine pattern.
    bool stopAtFirstTooWide = false; ///< End the clustering there, instead of refusing only that merge.
    int frequencyAbove = 3;          ///< A pattern has more instances than this.
    double informationAbove = 0.5;   ///< And more bits than this: −log2 of the share of models that have it.

    // Clustering costs the square of the number of distinct trees. Beyond these, the rarest only join the others.
    int mostExactTrees = 10'000;
    int mostExactFineTrees = 500; ///< In one coarse pattern.
    int mostDendrogramLeaves = 500;

    /// The values and rules of the design-pattern paper.
    static MiningOptions paper();
};

} // namespace cognate
