#pragma once

#include "core/io/file_format.h"
#include "core/model/mesh.h"

namespace cognate {

/// Returns some file faces of a mesh as binary STL in millimetres, or as binary glTF in metres, with +Y up and with
/// their colours. Throws an Error if they have no triangles.
QByteArray encodeMesh(const Mesh& mesh, const Indices& faces, FileFormat format);

/// Writes a whole mesh as binary STL in millimetres. Throws an Error.
void writeStl(const Mesh& mesh, const QString& path);

} // namespace cognate
