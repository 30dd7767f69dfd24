#pragma once

#include "core/features/feature_tree.h"

namespace cognate {

/// A candidate for reuse: a connected set of related siblings with all that is under them. It hangs from one feature
/// and is related to nothing else, so it can be lifted out whole.
struct Region {
    Indices roots;
    Indices features; ///< The roots and their descendants, blends too, in rising order.
    int complexity = 0;
    Context context = Context::Flat;
    Vec3 approach;   ///< The direction from which it is seen and made.
    int repeats = 1; ///< How often it occurs as the members of arrays.
};

/// Returns the largest of a region's roots. A nut trap leads its screw hole, and a bore its bolt circle.
int leadOf(const Features& features, const Indices& roots);

/// Returns the region of some siblings, without its complexity.
Region regionUnder(const Indices& roots, const Features& features, const std::vector<Indices>& children);

/// Every candidate region of the tree, in the order of their first roots.
std::vector<Region> candidateRegions(const FeatureTree& tree, bool alignedRelation = true);

} // namespace cognate
