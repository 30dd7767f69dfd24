#pragma once

#include "core/model/mesh.h"

#include <QString>

namespace cognate {

/// Whether the file is named as STL, OBJ, PLY or glTF.
bool isMeshFile(const QString& path);

/// Reads triangles, in millimetres, as one patch that faces outward if it is closed. Its edges are the creases and the
/// open borders. Throws an Error with the cause.
Mesh readMesh(const QString& path);

} // namespace cognate
