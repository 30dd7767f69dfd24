#pragma once

#include "core/assembly/assembly.h"

namespace cognate {

/// What decides whether two placements of a part look the same, in the part's own frame.
struct PartSymmetry {
    std::function<bool(const Placement&)> laysItOnItself;
    /// Of a part such as a screw, which designers leave turned any way about it. It is zero for a ball.
    std::optional<Vec3> spinAxis;
};

/// The rows, circles and mirrored pairs among the uses of one part, verified by their orientation as well as their
/// centroids. Where two would share a component the larger is kept.
std::vector<Arrangement> findArrangements(const std::vector<Component>& components, const Indices& uses,
                                          const PartSymmetry& symmetry);

} // namespace cognate
