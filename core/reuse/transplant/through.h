#pragma once

#include "core/reuse/transplant/piece.h"
#include "core/reuse/transplant/target_face.h"

namespace cognate::pieces {

struct Passage {
    Shapes solids;
    std::vector<Vec3> exits; ///< Points on the far side of the wall.
};

/// Fits a lump that reached the far side of its source's wall to the wall under the placement frame, and to no wall
/// behind that. Rays through its far openings measure the wall. A counterbore, a chamfer or a boss at the far end keeps
/// its size and moves to the far side of this wall, while the plain part between is stretched. If no ray leaves the
/// target, the lump stays as it is.
Passage passageOf(const Lump& lump, const AnalysedModel& target, const FacePlacement& placement, double overlap);

} // namespace cognate::pieces
