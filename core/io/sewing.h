#pragma once

#include "core/model/model.h"

namespace cognate {

/// Sews loose faces, and makes solids of the shells that close. A model of solids stays as it is.
Model withSolidsClosed(Model model);

/// Turns the solids that are inside out. The readers of STEP and IGES do so themselves.
TopoDS_Shape facingOutward(const TopoDS_Shape& shape);

} // namespace cognate
