#pragma once

#include "core/model/mesh.h"

namespace cognate {

/// Joins loose triangles, given as three finite corners each, into one patch. Neighbours come to face the same way,
/// and outward where they enclose something. Normals are smooth except at creases, which with the open borders make
/// the mesh's edges.
Mesh weldedMesh(const std::vector<Mesh::Point>& corners);

} // namespace cognate
