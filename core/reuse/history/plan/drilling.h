#pragma once

#include "core/reuse/history/plan/tool.h"
#include "core/reuse/history/step.h"

namespace cognate::history {

/// A hole along the y axis of a turned profile. It ends where its bore does, before any tip.
struct Drilling {
    HoleForm form;
    double start = 0;
    double end = 0;
};

/// The fewest holes that together cut what a pass cuts, or none if it is no turned cut of cylinders and cones.
std::vector<Drilling> drillingsOf(const Pass& pass);

} // namespace cognate::history
