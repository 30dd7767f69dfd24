#pragma once

#include "resources/samples/modelling.h"

/// Parts whose histories are known by construction.
namespace cognate::tests {

/// A plate of 80 × 50 × 6 with corners of R5 and a chamfer of 1 round its top. It has four counterbored holes 8 from
/// its edges, and a boss Ø20 × 10 in the middle with a through hole Ø8.
samples::Shape mountingPlate();

/// A block of 60 × 40 × 10 with a hole Ø6 at (15, 20), and a blind pocket about (42, 20) whose walls are an ellipse
/// that narrows to a circle. No step can make that.
samples::Shape blockWithLoftedPocket();

/// A tube of Ø10 with a bore of Ø7. It runs 40 along x, turns left on a radius of 20, and runs 30 along y.
samples::Shape bentTube();

} // namespace cognate::tests
