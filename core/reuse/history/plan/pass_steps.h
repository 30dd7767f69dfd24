#pragma once

#include "core/reuse/history/plan/tool.h"
#include "core/reuse/history/step.h"

namespace cognate::history {

/// Says passes in a designer's terms: where each sketch lies, which cuts go through all, and which are holes.
Steps stepsOf(const Passes& passes, const Target& target, Evidence& evidence);

} // namespace cognate::history
