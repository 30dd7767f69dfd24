#pragma once

#include "resources/samples/modelling.h"

/// Small assemblies whose joints and classes are known by construction. All are built about the Z axis.
namespace cognate::samples {

/// Another placement of the same solid, turned about an axis through the origin and then shifted.
Shape instanceOf(const Shape& shape, const Vec3& shift, double angle = 0, const Vec3& axis = alongZ);
/// `count` placements around the Z axis.
Shapes around(const Shape& shape, int count);
Shape together(const Shapes& shapes);

Shape tube(double bore, double diameter, double from, double to);
Shape ball(const Vec3& centre, double diameter);
Shape torus(double diameter, double thickness);
/// Without such a torus.
Shape grooved(const Shape& shape, double diameter, double thickness);
/// Its head sits on the height 0, and its shank hangs down.
Shape hexScrew(double diameter, double length);
/// It hangs under the height 0.
Shape hexNut(double diameter);

/// An inner ring of bore 20, an outer ring of Ø44, and balls of Ø6 on a circle of Ø32. It is 10 wide, about the height
/// 0.
Shapes ballBearing(int balls);
/// Two discs, then the screws on a circle of Ø60, then their nuts.
Shapes boltedFlange(int screws, double diameter = 80);
/// A shaft, its key and gear, then two bearings of seven balls.
Shapes spindle();
/// A sun, a ring gear and three planets, then the sun's shaft. Without teeth they are rings at their pitch circles.
Shapes planetarySet(bool withTeeth);
/// Tiles in a square grid, each with a washer, a screw and a nut: four parts for each.
Shapes screwedTiles(int tiles);

} // namespace cognate::samples
