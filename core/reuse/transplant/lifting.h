#pragma once

#include "core/reuse/transplant/analysed_model.h"
#include "core/reuse/transplant/piece.h"

namespace cognate::pieces {

/// Some file faces with the rest of each merged face, and with the fillets and chamfers of each feature among them.
Indices withBlends(const AnalysedModel& source, const Indices& fileFaces);

/// A region's solids where they are in their source.
struct RegionInPlace {
    Piece piece;
    PlacementFrame frame;
    int host = 0; ///< The file face that it sits on.
};

/// Turns file faces, in rising order, into the solids that they add and remove. It splits the region into cells,
/// chooses the surface that the region sits on, and unites the cells into lumps, retrying with a larger fuzzy value if
/// they do not close. `flipped` mounts a region that goes through a wall by its other end. Throws an Error if the faces
/// form no closed region, go round the part, or cross each other.
RegionInPlace regionInPlace(const AnalysedModel& source, const Indices& faces, bool flipped = false);

/// The same for faces with their blends, in the region's own frame.
Piece liftRegion(const AnalysedModel& source, const Indices& fileFaces, bool flipped = false);

} // namespace cognate::pieces
