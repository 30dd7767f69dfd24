#pragma once

#include "core/reuse/adapt/dimension.h"
#include "core/reuse/adapt/layout.h"

namespace cognate {

/// Dimensions that fix some facets of a part in size and against each other, as a draughtsman would put them: faces
/// from face to face, and axes from the nearest face. Those of value 0 say what lies in line.
Dimensions dimensionsAmong(const PartLayout& part, const Indices& faceGroups);

/// One radius for the equal faces of a feature, such as the holes of an array.
Dimensions radiiByFeature(const PartLayout& part);

/// Those for all but blends and textures, and with the radii of fillets. It leaves out what is 0, and what one of
/// the overall `sizes` says.
Dimensions inferDimensions(const PartLayout& part, const Dimensions& sizes);

/// `size.x`, `size.y` and `size.z`, given their exact values.
Dimensions overallSizes(const PartLayout& part, const Vec3& values);

/// The distance or angle between two file faces, or the radius or angle of one that is given twice. Throws an Error if
/// there is none.
Dimension dimensionBetween(const PartLayout& part, int first, int second);

/// The distance from one end to another along a line, whichever its sense.
Dimension distanceBetween(const PartLayout& part, DimensionEnd from, DimensionEnd to, const Vec3& line);

} // namespace cognate
