#pragma once

#include "core/base/vec3.h"

#include <array>

namespace cognate {

/// A similarity transformation: point' = shift + scale × (axes[0] × x + axes[1] × y + axes[2] × z).
struct Placement {
    std::array<Vec3, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}; ///< Orthonormal; left-handed for a mirror image.
    double scale = 1;
    Vec3 shift;

    [[nodiscard]] Vec3 turn(const Vec3& v) const { return axes[0] * v.x + axes[1] * v.y + axes[2] * v.z; }
    [[nodiscard]] Vec3 operator()(const Vec3& point) const { return shift + turn(point) * scale; }
    [[nodiscard]] bool mirrors() const { return dot(cross(axes[0], axes[1]), axes[2]) < 0; }
};

/// The reflection in the plane through a point with a unit normal.
inline Placement mirrorIn(const Axis& plane)
{
    Placement mirror;
    for (Vec3& axis : mirror.axes)
        axis = axis - plane.direction * (2 * dot(axis, plane.direction));
    mirror.shift = plane.origin - mirror.turn(plane.origin);
    return mirror;
}

inline Placement turnAbout(const Axis& about, double angle)
{
    Placement turn;
    const Vec3 n = about.direction;
    for (Vec3& axis : turn.axes)
        axis = n * dot(axis, n) + across(axis, n) * std::cos(angle) + cross(n, axis) * std::sin(angle);
    turn.shift = about.origin - turn.turn(about.origin);
    return turn;
}

} // namespace cognate
