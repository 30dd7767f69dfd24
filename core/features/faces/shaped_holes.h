#pragma once

#include "core/features/faces/sweep.h"

namespace cognate {

/// Makes a hole of a closed cut whose walls a designer would call one although they are no plain cylinder: a circle
/// drawn with splines, a D-bore or a teardrop. Any other cut is left as it is.
void readAsShapedHole(Feature& cut, const BlendSuppressedGraph& unblended, const Sweep& sweep);

} // namespace cognate
