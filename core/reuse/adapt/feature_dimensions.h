#pragma once

#include "core/reuse/adapt/dimension.h"
#include "core/reuse/adapt/layout.h"

#include <optional>

namespace cognate {

/// The dimensions of each feature in the order of the tree, as a drawing would give them: its own sizes, the count and
/// pitch of an array, and its distances from the nearest sides. Those that repeat one of the overall `sizes` are left
/// out, and so are threads, teeth and lettering.
Dimensions featureDimensions(const PartLayout& part, const Dimensions& sizes);

/// One radius for all faces of a feature that have the radius of this file face, such as the holes of an array.
Dimension radiusOfFeatureAt(const PartLayout& part, int fileFace);

/// The count and the pitches, or the circle, of an array. Their ids end in the number of the given file face.
Dimensions arrayDimensions(const PartLayout& part, int fileFace);

/// The one thickness of a sheet, a shell or a plate.
std::optional<Dimension> thicknessOf(const PartLayout& part);

/// If a distance is a size of one member of an array, the same distance on each of the other members.
Dimensions twinsInOtherMembers(const PartLayout& part, const Dimension& size);

} // namespace cognate
