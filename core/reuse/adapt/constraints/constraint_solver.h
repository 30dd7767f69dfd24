#pragma once

#include "core/reuse/adapt/constraints/constraint_system.h"

namespace cognate {

struct Solution {
    Motion motion;
    std::vector<double> residuals; ///< By how much each rule is broken.
    bool consistent = false;       ///< All that may never be broken hold.
};

/// Finds the motion that breaks the cheapest few rules and keeps the rest exactly. Least squares alone would let every
/// length give a little: a 6 mm wall would become 6.18 mm.
Solution solve(const ConstraintSystem& system);

} // namespace cognate
