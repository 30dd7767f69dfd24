#pragma once

#include "core/model/face_graph.h"
#include "core/model/mesh.h"
#include "core/model/model.h"

namespace cognate {

/// Triangulates a model finely enough to fill a screen. The graph tells which edges are only seams.
Mesh buildMesh(const Model& model, const FaceGraph& graph);

/// The triangles of each file face, which stray from it by about `deflection` at most. They are also stored in the
/// shape.
std::vector<Mesh::Patch> patchesOf(const TopoDS_Shape& shape, double deflection);

} // namespace cognate
