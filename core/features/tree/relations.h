#pragma once

#include "core/features/faces/skeleton.h"

namespace cognate {

/// Sets the relations between siblings.
void relateSiblings(Features& features, const Skeleton& skeleton);

/// Sets what each feature sits on, and turns the axes of through cuts toward that face.
void findContexts(Features& features, const Skeleton& skeleton);

} // namespace cognate
