#pragma once

#include <TopoDS_Shape.hxx>

namespace cognate::history {

/// Joins the faces that a Boolean has split. Now and then that spoils the solid, and its input with it.
TopoDS_Shape refined(const TopoDS_Shape& solid);

} // namespace cognate::history
