#pragma once

#include "core/base/vec3.h"

#include <array>
#include <vector>

/// Functions on the sphere are expanded in spherical harmonics of degrees 0 to 16. Rotation does not change the norm
/// within a degree.
namespace cognate::sphere {

constexpr int degreeCount = 17;

/// Where to sample a function: a Gauss-Legendre grid.
const std::vector<Vec3>& directions();

/// The support function of some points: how far they reach in each of directions().
std::vector<double> reachesOf(const std::vector<Vec3>& points);

/// The norm of the function's part in each degree of spherical harmonics, from its values at directions(). A constant
/// c has the norm c in degree 0.
std::array<double, degreeCount> normsByDegree(const std::vector<double>& values);

} // namespace cognate::sphere
