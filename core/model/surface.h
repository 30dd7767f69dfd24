#pragma once

#include "core/base/vec3.h"

#include <cstdint>

namespace cognate {

enum class SurfaceKind : std::uint8_t { Plane, Cylinder, Cone, Sphere, Torus, Freeform };

/// A point of a face, with the unit normal that leaves the material there.
struct Sample {
    Vec3 point;
    Vec3 normal;
};

/// The surface under a face, in one form however the file stored it.
struct Surface {
    SurfaceKind kind = SurfaceKind::Freeform;
    /// Plane: a point and the outward normal. Cone: the apex and the way it opens. Sphere and torus: the centre.
    Axis axis;
    /// The radius of a cylinder, a sphere or a torus's tube. For a freeform face, it is the smallest radius of
    /// curvature at the middle.
    double radius = 0;
    double majorRadius = 0; ///< The radius of a torus's centre circle.
    double halfAngle = 0;   ///< The angle between a cone's axis and its side.
    bool hollow = false;    ///< Whether it is concave like a hole, not convex like a shaft.

    [[nodiscard]] bool isPlane() const { return kind == SurfaceKind::Plane; }
    [[nodiscard]] bool isCylinder() const { return kind == SurfaceKind::Cylinder; }
    [[nodiscard]] bool isCone() const { return kind == SurfaceKind::Cone; }
    [[nodiscard]] bool hasAxis() const { return isCylinder() || isCone() || kind == SurfaceKind::Torus; }

    /// Whether a turn about `other` maps the surface onto itself.
    [[nodiscard]] bool isRevolvedAbout(const Axis& other) const;

    /// The outward normal at the foot of `point`. Not for freeform surfaces.
    [[nodiscard]] Vec3 normalAt(const Vec3& point) const;

    /// How far `point` lies in front of the surface, that is, on the side of the air. Not for freeform surfaces.
    [[nodiscard]] double heightOf(const Vec3& point) const;
};

/// Whether both are the same analytic surface, with the material on the same side.
bool sameSurface(const Surface& a, const Surface& b);

/// The word used in JSON.
const char* keyword(SurfaceKind kind);

} // namespace cognate
