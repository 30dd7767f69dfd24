#pragma once

#include "core/shape/sphere_grid.h"
#include "core/shape/triangles.h"

namespace cognate {

constexpr int harmonicShells = 32;
constexpr int harmonicCount = harmonicShells * sphere::degreeCount;

/// The 544 values of Kazhdan's descriptor, at unit length: the norms by degree, on 32 spheres about the origin, of a
/// Gaussian of the distance to the surface. Pose and size do not change them.
std::array<double, harmonicCount> sphericalHarmonics(const Triangles& centred);

} // namespace cognate
