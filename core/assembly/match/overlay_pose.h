#pragma once

#include "core/assembly/assembly.h"
#include "core/base/grouping.h"

namespace cognate {

/// The turn and the shift that lay the matched components of the target on those of the query as well as can be.
Placement poseOfMatch(const Assembly& query, const Assembly& target, const Pairs& pairs);

} // namespace cognate
