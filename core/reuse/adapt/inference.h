#pragma once

#include "core/reuse/adapt/dimension.h"
#include "core/reuse/adapt/layout.h"

namespace cognate {

/// Dimensions that fix the sizes and relative positions of some face groups, as a draughtsman would put them: planes
/// from face to face, and axes from the nearest face. A dimension of value 0 says that its ends are aligned.
Dimensions dimensionsAmong(const PartLayout& part, const Indices& groups);

/// The radius of some round file faces that have one, or the angle at which a cone opens.
Dimension ownDimension(const PartLayout& part, const Indices& fileFaces);

/// `size.x`, `size.y` and `size.z`, given their exact values.
Dimensions overallSizes(const PartLayout& part, const Vec3& values);

/// The distance or angle between two file faces, or the radius or angle of one that is given twice. Throws an Error if
/// there is none.
Dimension dimensionBetween(const PartLayout& part, int first, int second);

/// The distance from one end to another along a line, whichever its sense.
Dimension distanceBetween(const PartLayout& part, DimensionEnd from, DimensionEnd to, const Vec3& line);

} // namespace cognate
