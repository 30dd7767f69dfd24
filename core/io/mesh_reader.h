#pragma once

#include "core/io/file_format.h"
#include "core/model/mesh.h"

namespace cognate {

/// Reads STL, OBJ, PLY, OFF or glTF, in millimetres and with +Z up. A glTF file may keep its data in others beside
/// `path`. Throws an Error with the cause.
Mesh readMesh(const FileContent& content, const QString& path);

/// Returns the vertices of a PLY or OBJ file, which need not have faces. Throws an Error if it is cut short.
std::vector<Vec3> readMeshVertices(const FileContent& content, const QString& path);

/// Joins corners, given three by three, into one patch that faces outward if it is closed. Its edges are the creases
/// and the open borders. Throws an Error if they make no surface.
Mesh meshOfTriangles(const std::vector<Mesh::Point>& corners);

} // namespace cognate
