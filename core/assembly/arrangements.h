#pragma once

#include "core/assembly/assembly.h"

namespace cognate {

/// What decides whether two placements of a part look the same, in the part's own frame.
struct PartSymmetry {
    std::function<bool(const Placement&)> laysItOnItself;
    /// The axis of a part such as a screw, whose rotation about it designers leave to chance and which is therefore
    /// ignored. It is the zero vector for a ball, whose whole orientation is ignored.
    std::optional<Vec3> spinAxis;
};

/// Finds the linear, circular and mirror patterns among the instances of one part.
///
/// Any three neighbouring centroids with two equal steps start a chain, which is extended at both ends. A chain is a
/// pattern only if the step also carries each member's orientation to the next, up to the part's symmetries. Where two
/// patterns share a component the larger is kept, and the search is repeated on the rest; pairs come last. Unevenly
/// spaced patterns are not found, and a grid is reported as rows.
std::vector<Arrangement> findArrangements(const std::vector<Component>& components, const Indices& uses,
                                          const PartSymmetry& symmetry);

} // namespace cognate
