#pragma once

#include "core/shape/comparison/frames.h"

namespace cognate {

/// Offers every pose of a given scale and hand that could lay the faces of `b` exactly on those of `a`. Two directions
/// fix a pose about the centroid, and they are taken from the faces with the fewest look-alikes, so there are few.
bool anyFacePose(const FaceGraph& a, const FaceGraph& b, double scale, bool mirror, double margin,
                 const PoseTest& test);

/// A quick filter, in one pass over the faces. Every pair of copies passes it, and few other pairs do.
bool mayBeCopies(const FaceGraph& a, const FaceGraph& b, double scale, double margin);

} // namespace cognate
