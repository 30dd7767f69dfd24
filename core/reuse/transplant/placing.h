#pragma once

#include "core/reuse/transplant/edit.h"
#include "core/reuse/transplant/piece.h"
#include "core/reuse/transplant/target_face.h"

namespace cognate::pieces {

/// Places a piece on the target: fits its lumps to the target face, cuts, fuses, and verifies the result. It retries
/// with larger tolerances, and throws an Error unless the result is one valid solid whose change of volume the tools
/// can account for. A Boolean can hang, so users' files come here only in a worker.
Reshaped placePiece(const Piece& piece, const AnalysedModel& target, const FacePlacement& placement, double scale = 1);

} // namespace cognate::pieces
