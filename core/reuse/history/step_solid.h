#pragma once

#include "core/reuse/history/step.h"

#include <TopoDS_Shape.hxx>

namespace cognate::history {

/// The solids that a step with a sketch adds or cuts. One that goes through all is `reach` long.
TopoDS_Shape solidOf(const Step& step, double reach);

/// The further copies that a pattern makes of a solid.
std::vector<TopoDS_Shape> copiesOf(const TopoDS_Shape& solid, const Step& pattern);

} // namespace cognate::history
