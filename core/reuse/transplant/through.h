#pragma once

#include "core/reuse/transplant/piece.h"
#include "core/reuse/transplant/target_face.h"

namespace cognate::pieces {

struct Passage {
    Shapes solids;
    std::vector<Vec3> exits; ///< Points on the far side of the wall.
};

/// A lump that reached the far side of its source's wall, fitted to the wall under a seat and to no wall behind that.
/// A counterbore, a chamfer or a boss at its far end keeps its size, and moves to the far side of this wall.
Passage passageOf(const Lump& lump, const AnalysedModel& target, const FacePlacement& placement, double overlap);

} // namespace cognate::pieces
