#pragma once

#include <TopoDS_Shape.hxx>

namespace cognate {

/// Tells whether a shape is a solid in whose shell healing would find nothing to mend: there is one shell, in one
/// piece, whose faces all agree on which side is outside, and are right about it. In doubt it says no.
bool isSoundSolid(const TopoDS_Shape& shape, double precision);

} // namespace cognate
