#pragma once

#include "core/model/face_graph.h"

class TopoDS_Shape;

namespace cognate {

/// Merges the shape's faces, and measures the convexity of the edges between them.
FaceGraph buildFaceGraph(const TopoDS_Shape& shape);

} // namespace cognate
