#pragma once

#include "core/base/vec3.h"

#include <array>
#include <vector>

namespace cognate {

/// Returns the principal axes of the vectors about the origin, from the axis of least spread to that of most.
std::array<Vec3, 3> principalDirections(const std::vector<Vec3>& vectors);

/// The unit direction that comes closest to being perpendicular to all the vectors.
Vec3 leastSpreadDirection(const std::vector<Vec3>& vectors);

/// Solves dot(rows[i], x) = values[i] by least squares. If the rows leave x undetermined, it returns the shortest x.
Vec3 solveLeastSquares(const std::vector<Vec3>& rows, const std::vector<double>& values);

/// The centre of the circle that the points come nearest to, when they are seen along `normal`.
Vec3 centreOfCircle(const std::vector<Vec3>& points, const Vec3& normal);

Vec3 meanOf(const std::vector<Vec3>& points);

} // namespace cognate
