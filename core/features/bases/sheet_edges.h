#pragma once

#include "core/features/faces/claims.h"

namespace cognate {

/// Completes a sheet whose base face, flanges and bends hold only their two sides so far. The cut edge round the blank
/// is shared out among them, and reliefs, slots, openings across bends and formed features are added. Gives the
/// description length of all that.
double addSheetEdges(Features& sheet, const Claims& claims, double thickness);

} // namespace cognate
