#pragma once

#include "core/reuse/transplant/piece.h"
#include "core/reuse/transplant/target_face.h"

namespace cognate::pieces {

/// What to cut from a target, and what to add to it afterwards.
struct Tools {
    Shapes cutting;
    Shapes adding;
    std::vector<Vec3> exits; ///< Where cuts are meant to leave the target.
    bool asLifted = true;    ///< Whether every lump could be used without changing its length.
};

/// Makes a piece that stands in its placement frame meet the target: bosses reach down to a face that curves away, cuts
/// reach up to one that rises, and what went through the source goes through the target. Lengthened lumps go `overlap`
/// further than they must, because Booleans stumble where surfaces only touch.
Tools fitted(const Piece& piece, const AnalysedModel& target, const FacePlacement& placement, double overlap);

} // namespace cognate::pieces
