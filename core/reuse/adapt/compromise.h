#pragma once

#include "core/reuse/adapt/solid/resizable_solid.h"

namespace cognate {

struct Compromise {
    std::optional<ResizedSolid> solid;
    /// For each target dimension, why it is not met and, if known, the range that works. Empty if it is met.
    std::vector<QString> reasons;
};

/// Meets all target dimensions, or returns no solid.
Compromise allOrNothing(const ResizableSolid& solid, const ResizeRequest& resize);

/// Meets as many target dimensions as it can, and prefers the earlier ones.
Compromise bestCompromise(const ResizableSolid& solid, const ResizeRequest& resize);

} // namespace cognate
