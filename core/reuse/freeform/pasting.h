#pragma once

#include "core/reuse/freeform/height_field.h"
#include "core/reuse/transplant/edit.h"
#include "core/reuse/transplant/target_face.h"

namespace cognate::pieces {

/// The target with a window cut from a face and those that go on smoothly from it, and a B-spline face in it that
/// carries the relief. `mesh` is the target's. Throws an Error unless the result is one valid solid.
Reshaped pasteOnSolid(const HeightField& relief, const AnalysedModel& target, const Mesh& mesh,
                      const FacePlacement& placement, double scale, double gain);

} // namespace cognate::pieces
