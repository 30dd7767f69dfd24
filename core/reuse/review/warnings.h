#pragma once

#include "core/reuse/review/member_difference.h"

namespace cognate {

/// What a designer must know before writing a result: the interfaces that no longer fit, the symmetries that are lost,
/// and the cuts that run into something new. Each is a sentence.
std::vector<QString> warningsOf(const EditedPart& original, const EditedPart& result,
                                const std::vector<MemberDifference>& differences, const HoleGroups& groups);

} // namespace cognate
