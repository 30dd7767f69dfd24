#pragma once

#include "core/reuse/edit/edited_part.h"
#include "core/reuse/edit/feature_edit.h"
#include "core/reuse/edit/screw_sizes.h"

namespace cognate {

// Each of these keeps the axes of the holes, and moves no face of any other feature. The faces are those of the graph.
// They first try to keep all faces, and cut the holes anew only where other faces come to meet. They throw an Error
// if a hole would break out of the part along its whole length, split it, or swallow another feature.

/// Gives some bores another diameter. A counterbore or a countersink at their ends stays as it is.
EditedPart withDiameter(const EditedPart& part, const Indices& bores, double diameter);

/// Fits the holes at some faces to another screw. Each keeps the clearances that its designer gave it: around the
/// screw, around its head in a counterbore or a countersink, and around its nut in a trap.
EditedPart forScrew(const EditedPart& part, const Indices& faces, const Screw& screw);

/// Makes the holes at some faces anew as another kind, for the screw of the edit or else for their own.
EditedPart ofAnotherKind(const EditedPart& part, const Indices& faces, const FeatureEdit& edit);

} // namespace cognate
