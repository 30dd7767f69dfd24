#pragma once

#include "core/interfaces/hole_layout.h"
#include "resources/samples/modelling.h"

/// Plates with holes at known places.
namespace cognate::tests {

using namespace samples;

/// The corners of a rectangle about a point.
HoleLayout cornersOf(double length, double width, const Vec3& middle = {});

/// A plate about the origin, 5 thick, that is 1.25 times as long as it is wide.
Shape mountingPlate(double width = 80);

/// Drills through the plate, whose upper face is at a height of 5.
Shape drilled(const Shape& plate, const HoleLayout& places, double diameter);

/// A plate with the holes of a NEMA 17 motor, and a bore amid them unless that is 0.
Shape motorMount(double hole, double bore, double plateWidth = 80);

} // namespace cognate::tests
