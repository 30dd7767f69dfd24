#pragma once

#include "core/reuse/transplant/analysed_model.h"
#include "core/reuse/transplant/piece.h"

namespace cognate::pieces {

/// Some file faces with the rest of each merged face, and with the fillets and chamfers of each feature among them.
Indices withBlends(const AnalysedModel& source, const Indices& fileFaces);

/// Turns faces, with their blends, into the material that they add and take away. `flipped` seats a region that goes
/// through a wall by its other end. Throws an Error if the faces form no closed region.
Piece liftRegion(const AnalysedModel& source, const Indices& fileFaces, bool flipped = false);

} // namespace cognate::pieces
