#pragma once

#include "core/reuse/transplant/edit.h"
#include "core/reuse/transplant/piece.h"
#include "core/reuse/transplant/target_face.h"

namespace cognate::pieces {

/// The target with a piece seated on it. Throws an Error unless the result is one valid solid that the piece has
/// changed as its volume allows. A Boolean can hang, so users' files come here only in a worker.
Reshaped placePiece(const Piece& piece, const AnalysedModel& target, const FacePlacement& placement, double scale = 1);

} // namespace cognate::pieces
