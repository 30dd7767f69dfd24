#pragma once

#include <array>

namespace cognate {

/// In fine patterns, the design-pattern paper weighs size as much as the number of faces.
constexpr double paperSizeWeight = 0.5;

/// The weights of the tree distance. The defaults are those of "Design pattern modeling and extraction for CAD models".
struct DistanceOptions {
    double relationWeight = 0.4;                         ///< The rest of a node's weight goes to its type and geometry.
    std::array<double, 3> levelWeights{0.6, 0.25, 0.15}; ///< Only their ratios count, and no deeper level.
    double sizeWeight = 0;
    double faceCountWeight = 0;
    /// If false, nodes of different types may match, and score as any other mismatch does.
    bool requireSameType = true;
    /// If true, trees are comparable only if they have as many roots and their matched nodes look alike. Regions for
    /// the same bought part are then alike whatever their trees.
    bool requireAlikeGeometry = true;

    /// Returns the options for fine patterns, which also weigh size and face count.
    [[nodiscard]] DistanceOptions withGeometry(double ofSize = paperSizeWeight) const;
};

/// Every threshold of region and pattern mining. The manual's pages on methods give the reasons.
struct MiningOptions {
    bool alignedRelation = true; ///< A bore and its bolt circle are one region.
    int minimumComplexity = 3;   ///< A simpler region takes no part in patterns.
    /// If true, regions of no definite shape and those that are most of their part take no part either, while one of a
    /// known purpose does, however simple it is.
    bool definiteOnly = true;
    /// If true, the copies and revisions of a part count once, and so does an assembly. A pattern needs two designs.
    bool countDesigns = true;

    int minimumExactFrequency = 3; ///< A region that occurs less often has a reusability of 0.
    int minimumReusability = 3;

    DistanceOptions distance;
    double fineSizeWeight = paperSizeWeight;
    double spread = 0.3;     ///< The furthest that an instance may be from the central one.
    double fineSpread = 0.1; ///< The corresponding limit within a fine pattern.
    /// If true, the first merge that exceeds the spread ends the clustering. Otherwise only that merge is refused.
    bool stopAtFirstTooWide = false;
    int frequencyAbove = 3; ///< A pattern has more instances than this.
    /// A pattern carries more bits than this, measured as −log2 of the share of models that have it.
    double informationAbove = 0.5;

    // Clustering is quadratic in the number of distinct trees. Beyond these limits, the rarest trees are only assigned
    // to the clusters of the others.
    int mostExactTrees = 10'000;
    int mostExactFineTrees = 500; ///< This limit applies within each coarse pattern.
    int mostDendrogramLeaves = 500;

    /// The values and rules of the design-pattern paper.
    static MiningOptions paper();
};

} // namespace cognate
