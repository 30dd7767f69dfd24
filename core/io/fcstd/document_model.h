#pragma once

#include "core/io/fcstd/document.h"
#include "core/model/model.h"

namespace cognate {

/// The shapes that a FreeCAD document has stored, with its links followed, also into other files. It needs no FreeCAD.
/// Throws an Error.
Model readFreeCad(const QString& path);

} // namespace cognate
