#pragma once

#include "core/reuse/transplant/analysed_model.h"
#include "core/reuse/transplant/piece.h"

namespace cognate::pieces {

/// Some file faces with the rest of each merged face, and with the fillets and chamfers of each feature among them.
Indices withBlends(const AnalysedModel& source, const Indices& fileFaces);

/// Turns faces, with their blends, into the solids that they add and remove. It splits the region into cells, chooses
/// the surface that the region sits on, and unites the cells into lumps, retrying with a larger fuzzy value if they do
/// not close. `flipped` mounts a region that goes through a wall by its other end. Throws an Error if the faces form no
/// closed region, go round the part, or cross each other.
Piece liftRegion(const AnalysedModel& source, const Indices& fileFaces, bool flipped = false);

} // namespace cognate::pieces
