#pragma once

#include "core/reuse/edit/edited_part.h"
#include "core/reuse/edit/feature_edit.h"

namespace cognate {

/// Makes one more edit to `part`, which comes from `original`. Throws an Error that names the feature, the cause and,
/// where it can be found, the range that works.
EditedPart edited(const PartLayout& original, const EditedPart& part, const FeatureEdit& edit);

/// The faces of the original's graph that an edit is meant to change.
Indices facesAskedFor(const PartLayout& original, const FeatureEdit& edit);

} // namespace cognate
