#pragma once

#include "core/reuse/adapt/solid/resizable_solid.h"

#include <chrono>

namespace cognate {

/// Among many blends one attempt can take seconds, and a refusal that comes soon is worth more than an exact range. So
/// the search for the range that works begins no attempt after this time.
constexpr std::chrono::seconds longestRangeSearch(5);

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
