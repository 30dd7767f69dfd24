#pragma once

#include "core/features/faces/claims.h"

#include <optional>

namespace cognate {

/// A box in any pose.
struct Box {
    std::array<Vec3, 3> axes;
    std::array<Interval, 3> ranges;
};

/// One reading of a body's overall shape.
struct Stock {
    Indices faces;
    Axis axis;        ///< Of the extrusion or the revolution.
    double merit = 0; ///< The area that it explains, less a penalty for what does not fit.
    bool thinWalled = false;
    std::optional<Box> box;
};

/// Claims the body's overall shape, and gives its box if it is a block.
std::optional<Box> claimPrimary(Claims& claims);

// The readings that it chooses from. Each has no faces if it does not apply.
Stock bestBlock(const Claims& claims);
Stock bestExtrusion(const Claims& claims);
Stock bestRevolution(const Claims& claims);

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

} // namespace cognate
