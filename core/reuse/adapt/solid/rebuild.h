#pragma once

#include "core/reuse/adapt/solid/wireframe.h"

class TopoDS_Shape;

namespace cognate {

/// Builds a solid with the same topology and face numbers on moved geometry, without any Boolean. An edge that moves
/// rigidly with both of its faces keeps its curve; any other gets a new curve and new p-curves. The result is not yet
/// verified. Throws an Error that names the faces if an edge cannot follow them.
TopoDS_Shape rebuild(const TopoDS_Shape& solid, const PartLayout& part, const Wireframe& wireframe,
                     const Motion& motion);

} // namespace cognate
