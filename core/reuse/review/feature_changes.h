#pragma once

#include "core/reuse/review/feature_change.h"
#include "core/reuse/review/member_difference.h"

namespace cognate {

/// Lists every feature whose size, shape or place differs, in the order of the tree. `asked` are the faces of the
/// original's graph that the request was about.
FeatureChanges featureChangesOf(const EditedPart& original, const EditedPart& result,
                                const std::vector<MemberDifference>& differences, const Indices& asked);

} // namespace cognate
