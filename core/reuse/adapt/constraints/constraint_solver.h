#pragma once

#include "core/reuse/adapt/constraints/constraint_system.h"

namespace cognate {

struct Solution {
    Motion motion;
    std::vector<double> residuals; ///< By how much each constraint is violated.
    bool consistent = false;       ///< Whether all hard constraints hold.
};

/// The constraint solver. It finds a motion that meets all hard constraints, violates a few soft constraints of low
/// weight, and meets the others exactly. Plain least squares would let every length give a little: a 6 mm wall would
/// become 6.18 mm.
///
/// Iteratively reweighted least squares, with damped Gauss-Newton steps on the sparse Jacobian, concentrates the
/// residual in few constraints. A final projection then makes those that nearly hold exact. The method is local and
/// starts from the unchanged solid, so it can miss a distant solution. If the hard constraints do not converge, the
/// solution is not `consistent`, and its residuals show which of them conflict.
Solution solve(const ConstraintSystem& system);

} // namespace cognate
