#pragma once

#include "core/reuse/adapt/solid/wireframe.h"

class TopoDS_Shape;

namespace cognate {

/// A solid with the same topology, and the same numbers for its faces, on moved geometry. It is not yet verified.
/// Throws an Error that names the faces if an edge cannot follow them.
TopoDS_Shape rebuild(const TopoDS_Shape& solid, const PartLayout& part, const Wireframe& wireframe,
                     const Motion& motion);

} // namespace cognate
