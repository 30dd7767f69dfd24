#pragma once

#include "core/reuse/history/plan/tool.h"

namespace cognate::history {

/// Cuts each of the largest tools down to what its step has to do, with the plainest profile that does it, and drops
/// the steps that have nothing to do. It adds probes wherever a step leaves something for a later one to put right.
Passes trimmed(const Passes& largest, Evidence& evidence, int faceCount);

} // namespace cognate::history
