#pragma once

#include "core/reuse/edit/region_sizes.h"
#include "core/reuse/transplant/analysed_model.h"
#include "core/reuse/transplant/piece.h"

namespace cognate::pieces {

/// The count and spacing of a region's largest array, and the screw of its holes.
RegionSizes sizesOfRegion(const AnalysedModel& source, const Indices& fileFaces);

/// Gives a lifted region other sizes. It is placed on a blank plate, edited there like any part, and lifted again, so
/// that its source need not have room for the change. Throws an Error.
Piece withSizes(const Piece& piece, const RegionSizes& sizes);

} // namespace cognate::pieces
