#pragma once

#include "core/reuse/freeform/height_field.h"

namespace cognate::pieces {

/// The surface that would be there without the feature: the simplest polynomial that follows a band along the outline
/// of the known heights, and the calm surface between that and the feature. A height that is not known is NaN.
HeightField baseSurfaceOf(const HeightField& surface);

/// For each node that is not known, whether it lies outside the outline rather than in a hole.
std::vector<bool> outsideOf(const HeightField& surface);

/// Heights above a base, with those that are not known dying away from their known neighbours.
HeightField withGapsFilled(HeightField relief);

} // namespace cognate::pieces
