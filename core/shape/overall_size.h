#pragma once

#include "core/shape/triangles.h"

namespace cognate {

/// The sides of a tight box in the shape's own frame, the longest first: the smallest of those that lie against its
/// large flat areas or along its principal axes.
std::array<double, 3> overallSize(const Triangles& centred, const std::vector<Vec3>& corners);

} // namespace cognate
