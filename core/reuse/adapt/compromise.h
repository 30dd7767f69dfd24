#pragma once

#include "core/reuse/adapt/solid/resizable_solid.h"

namespace cognate {

struct Compromise {
    std::optional<ResizedSolid> solid;
    /// For each target dimension, why it is not met and, if known, the range that works. Empty if it is met.
    std::vector<QString> reasons;
    std::vector<QString> toFree; ///< The sizes, radii and interfaces that stand in the way.
};

/// Meets all target dimensions, or returns no solid.
Compromise allOrNothing(const ResizableSolid& solid, const ResizeRequest& resize);

/// Meets as many target dimensions as it can, and prefers the earlier ones. An interface that is not firm gives way if
/// that lets all of them be met.
Compromise bestCompromise(const ResizableSolid& solid, const ResizeRequest& resize);

} // namespace cognate
