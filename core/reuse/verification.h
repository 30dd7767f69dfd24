#pragma once

#include <QString>

class TopoDS_Shape;

namespace cognate {

/// Why a shape is not one valid solid, as a sentence; empty if it is one. Faces that cross are not looked for.
QString invalidityOf(const TopoDS_Shape& shape);

/// Like invalidityOf(), but also reports faces that pass through each other. This can take seconds.
QString faultOfSolid(const TopoDS_Shape& shape);

} // namespace cognate
