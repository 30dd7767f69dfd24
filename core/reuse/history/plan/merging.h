#pragma once

#include "core/reuse/history/plan/tool.h"

namespace cognate::history {

/// Whether every probe in a pass, and in its copies, ends up as the part has it.
bool isSound(const Passes& passes, const Pass& pass, Evidence& evidence);

/// Shortens a plan as a designer would: arrays become patterns, equal holes share a step, and so do profiles that are
/// swept between the same levels. Each change is kept only if the probes bear it out.
Passes merged(Passes passes, const Target& target, const PartLayout& part, Evidence& evidence, int blendSteps);

} // namespace cognate::history
