#pragma once

#include "core/features/faces/claims.h"

namespace cognate {

/// The free flat faces that lie in one plane.
struct Level {
    Indices faces;
    double height = 0; ///< Along the outward normal.
    double area = 0;
};

/// The directions, without regard to sense, in which most free flat area faces and along which most of the rest runs.
std::vector<Vec3> mainDirections(const Claims& claims);

/// The levels that face `normal`, from the outermost in.
std::vector<Level> levelsFacing(const Claims& claims, const Vec3& normal);

/// A block or an extruded outline is called a plate if it is this thin for its width.
constexpr double thickestPlate = 0.213;

} // namespace cognate
