#pragma once

#include "core/model/face_graph.h"
#include "core/model/mesh.h"
#include "core/model/model.h"

namespace cognate {

/// Triangulates a model finely enough to fill a screen. The graph tells which edges are only seams.
Mesh buildMesh(const Model& model, const FaceGraph& graph);

} // namespace cognate
