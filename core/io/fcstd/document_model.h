#pragma once

#include "core/model/mesh.h"
#include "core/model/model.h"

#include <variant>

namespace cognate {

/// Reads what a FreeCAD document shows from the shapes that it has stored, and follows its links, also into other
/// files. A document that shows only meshes gives a mesh. This needs no FreeCAD. Throws an Error.
std::variant<Model, Mesh> readFreeCad(const QString& path);

} // namespace cognate
