#pragma once

#include "core/patterns/options.h"
#include "core/patterns/region_tree.h"

namespace cognate {

/// The distance between trees of which neither embeds in the other.
constexpr double incomparable = std::numeric_limits<double>::infinity();

/// From 0 to 1: the cost of the best embedding of the smaller tree in the larger, down to the third level. Each level's
/// weight is split among the larger tree's nodes there, and a node that is left over costs its whole share.
double treeDistance(const RegionTree& a, const RegionTree& b, const DistanceOptions& options);

/// A tree laid out flat, to be compared with many.
struct FlatTree {
    struct Node {
        double boxVolume = 0;
        int sort = 0; ///< Only nodes of one sort may stand for each other.
        int kind = 0;
        std::array<int, 3> relations{};
        int faceCount = 0;
        int firstChild = 0;
        int childCount = 0;
        Look look;
        std::array<char, 6> padding{}; ///< Nodes are cached by their bytes, so none may be undefined.
    };

    FlatTree() = default;
    FlatTree(const RegionTree& tree, const DistanceOptions& options);

    std::vector<Node> nodes; ///< Level by level.
    std::array<int, comparedLevels> counts{};
    /// A Bloom filter of the paths of sorts from the roots, in which each repeat of a path sets a further bit. A tree
    /// can embed only in one that has all of its bits.
    std::uint64_t paths = 0;
    /// If geometry must agree, so must this. A boss with a bolt circle is another thing than one without.
    int holeArrays = 0;

    static auto fields(auto& self) { return std::tie(self.nodes, self.counts, self.paths, self.holeArrays); }

private:
    /// Makes the tree one node that matches only regions for the same bought part.
    void standForPurpose(const RegionTree& tree, const DistanceOptions& options);
};

/// A quick filter that rejects most incomparable pairs of trees, and never a comparable one.
constexpr bool mayBeComparable(std::uint64_t pathsOfA, std::uint64_t pathsOfB)
{
    return (pathsOfA & ~pathsOfB) == 0 || (pathsOfB & ~pathsOfA) == 0;
}

/// Computes the tree distance of flattened trees. If that exceeds `reach`, it may return `incomparable` instead.
double treeDistance(const FlatTree& a, const FlatTree& b, const DistanceOptions& options, double reach = incomparable);

} // namespace cognate
