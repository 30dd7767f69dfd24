#pragma once

#include <TopoDS_Shape.hxx>

namespace cognate {

/// Stores in each edge of a flat face its curve in the plane's parameters. OpenCASCADE otherwise projects it
/// anew whenever it is asked for. It writes into the shape, which should then only be analysed and not be edited.
void storePlanarCurves(const TopoDS_Shape& shape);

} // namespace cognate
