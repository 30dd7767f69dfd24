#pragma once

#include "core/model/face_graph.h"
#include "core/shape/triangles.h"

namespace cognate {

/// The directions of a tight box's sides: the smallest box of those that lie against the shape's large flat areas or
/// along its principal axes.
std::array<Vec3, 3> boxAxesOf(const Triangles& centred, const std::vector<Vec3>& corners);

/// The extent of a mesh along a unit direction, widened to the true outline where a cylinder bulges beyond its facets.
double trueExtent(const Mesh& mesh, const FaceGraph& graph, const Vec3& direction);

} // namespace cognate
