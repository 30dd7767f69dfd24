#pragma once

#include "core/features/faces/skeleton.h"

namespace cognate {

/// Measures faces as the type that the user says they are.
Feature measuredAs(FeatureType type, const Indices& faces, const Skeleton& skeleton);

} // namespace cognate
