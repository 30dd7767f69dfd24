#pragma once

#include "core/base/vec3.h"

#include <array>
#include <vector>

namespace cognate {

/// Orthogonal unit directions, from the one along which the vectors reach least to the one along which they reach most.
std::array<Vec3, 3> principalDirections(const std::vector<Vec3>& vectors);

/// The unit direction that comes closest to being perpendicular to all the vectors.
Vec3 leastSpreadDirection(const std::vector<Vec3>& vectors);

/// The shortest x that best meets dot(rows[i], x) = values[i].
Vec3 solveLeastSquares(const std::vector<Vec3>& rows, const std::vector<double>& values);

Vec3 meanOf(const std::vector<Vec3>& points);

} // namespace cognate
