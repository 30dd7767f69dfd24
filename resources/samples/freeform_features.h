#pragma once

#include "core/reuse/freeform/freeform_feature.h"

namespace cognate::samples {

/// A dimple, a grip and a ripple.
std::vector<pieces::FreeformFeature> freeformFeatures();

} // namespace cognate::samples
