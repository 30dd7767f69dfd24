#pragma once

#include "core/reuse/freeform/drape.h"

#include <TopoDS_Face.hxx>

namespace cognate::pieces {

/// The cubic B-spline face through a drape's raised nodes. Along its border it has the position and the slope of the
/// surface under it.
TopoDS_Face patchOf(const Drape& laid);

} // namespace cognate::pieces
