#pragma once

#include "core/assembly/assembly.h"
#include "core/base/grouping.h"

namespace cognate {

/// A rigid motion that lays the matched components of the target on those of the query, for showing them together. It
/// aligns the principal directions of their centroids.
Placement poseOfMatch(const Assembly& query, const Assembly& target, const Pairs& pairs);

} // namespace cognate
