#pragma once

#include "core/patterns/options.h"
#include "core/patterns/region_tree.h"

namespace cognate {

/// The distance between trees of which neither embeds in the other.
constexpr double incomparable = std::numeric_limits<double>::infinity();

/// From 0 to 1: the cost of the best embedding of the smaller tree in the larger, down to the third level. Each level's
/// weight is split among the larger tree's nodes there, and a node that is left over costs its whole share.
double treeDistance(const RegionTree& a, const RegionTree& b, const DistanceOptions& options);

} // namespace cognate
