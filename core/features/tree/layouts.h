#pragma once

#include "core/features/feature.h"
#include "core/features/thresholds.h"

namespace cognate {

/// How the members of an array are laid out.
struct ArrayLayout {
    Layout layout = Layout::None;
    Axis axis;        ///< Through the middle. For a circle, its axis.
    double pitch = 0; ///< The shortest step between members.
    double circleDiameter = 0;
    double pitchAcross = 0; ///< The other step of a grid.
};

/// Two members are at the same place within this many millimetres. Designers round the coordinates of a bolt circle.
constexpr double placeTolerance = 0.031;

/// The line, grid, circle or mirror that the members' axes form, or Layout::None.
ArrayLayout arrangementOf(const std::vector<Axis>& members);

/// Whether points are all equally far from an axis, and balanced about it.
bool surround(const std::vector<Vec3>& points, const Axis& axis);

} // namespace cognate
