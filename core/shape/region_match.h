#pragma once

#include "core/patterns/region_tree.h"

#include <optional>

namespace cognate {

/// The faces of a model that are like a pick.
struct FaceMatch {
    Indices fileFaces;
    double similarity = 0;
};

/// The region that a pick of file faces amounts to, with or without its blends, if it is one.
std::optional<Region> regionPicked(const FeatureTree& tree, const Indices& fileFaces);

/// What a region's sizes and counts are taken against.
struct RegionScale {
    double width = 1; ///< Of its lead.
    int repeats = 1;
};

/// Finds a whole region in other models, by comparing trees, and then counts, spacings and proportions.
class RegionMatcher {
public:
    /// With `sameSizes`, only regions with the same features in the same sizes and places match. How thick the material
    /// is that a cut goes through does not count.
    RegionMatcher(const FeatureTree& tree, const Region& region, bool sameSizes);

    [[nodiscard]] std::optional<FaceMatch> bestIn(const FeatureTree& target) const;

private:
    RegionTree m_tree;
    Features m_features; ///< Without blends, the largest first.
    RegionScale m_scale;
    bool m_sameSizes;
};

} // namespace cognate
