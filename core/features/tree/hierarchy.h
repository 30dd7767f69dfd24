#pragma once

#include "core/features/faces/skeleton.h"

namespace cognate {

/// Gives each of one body's features the parent that it sits on.
Features withParents(Features features, const Skeleton& skeleton);

} // namespace cognate
