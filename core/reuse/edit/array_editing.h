#pragma once

#include "core/reuse/edit/edited_part.h"
#include "core/reuse/edit/feature_edit.h"

namespace cognate {

/// Gives the array that holds a face of the graph the count, the pitches or the circle of an edit.
///
/// A circle stays evenly spaced, and keeps the member with the face at its angle. A row or a grid keeps its pitch when
/// its count changes, and grows away from the end that is nearer to that member, or else wherever there is room. A
/// member that is already at one of the new places is not touched. Throws an Error.
EditedPart repeated(const EditedPart& part, int face, const FeatureEdit& edit);

} // namespace cognate
