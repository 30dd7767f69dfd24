#pragma once

#include "core/reuse/transplant/piece.h"
#include "core/reuse/transplant/studied_model.h"

namespace cognate::pieces {

/// Some file faces with the rest of each merged face, and with the fillets and chamfers of each feature among them.
Indices withBlends(const StudiedModel& source, const Indices& fileFaces);

/// Turns faces, with their blends, into the material that they add and take away. `flipped` seats a region that goes
/// through a wall by its other end. Throws an Error if the faces form no closed region.
Piece liftRegion(const StudiedModel& source, const Indices& fileFaces, bool flipped = false);

} // namespace cognate::pieces
