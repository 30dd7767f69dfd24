#include "core/model/surface.h"

#include <array>

namespace cognate {
namespace {

/// Returns the normal at the foot of `point` and the signed distance to it, ignoring Surface::hollow.
std::pair<Vec3, double> normalAndDistance(const Surface& surface, const Vec3& point)
{
    const Axis& axis = surface.axis;
    const Vec3 radial = axis.radialTo(point);
    const auto around = [&](const Vec3& offset) { return std::pair(unit(offset), norm(offset) - surface.radius); };
    switch (surface.kind) {
    case SurfaceKind::Cylinder: return around(radial);
    case SurfaceKind::Sphere: return around(point - axis.origin);
    case SurfaceKind::Torus: return around(point - axis.origin - unit(radial) * surface.majorRadius);
    case SurfaceKind::Cone: {
        const Vec3 normal = unit(radial) * std::cos(surface.halfAngle) - axis.direction * std::sin(surface.halfAngle);
        return {unit(normal), dot(point - axis.origin, normal)};
    }
    default: return {axis.direction, axis.heightOf(point)};
    }
}

} // namespace

bool Surface::isRevolvedAbout(const Axis& other) const
{
    if (isPlane())
        return parallel(axis.direction, other.direction);
    if (kind == SurfaceKind::Sphere)
        return other.distanceTo(axis.origin) <= tolerance::concentric;
    return hasAxis() && coaxial(other, axis);
}

Vec3 Surface::normalAt(const Vec3& point) const
{
    return normalAndDistance(*this, point).first * (hollow ? -1 : 1);
}

double Surface::heightOf(const Vec3& point) const
{
    return normalAndDistance(*this, point).second * (hollow ? -1 : 1);
}

bool sameSurface(const Surface& a, const Surface& b)
{
    if (a.kind != b.kind || a.hollow != b.hollow || !sameLength(a.radius, b.radius))
        return false;
    const bool sameOrigin = distance(a.axis.origin, b.axis.origin) <= tolerance::concentric;
    switch (a.kind) {
    case SurfaceKind::Plane:
        return sameDirection(a.axis.direction, b.axis.direction) && sameLength(a.axis.heightOf(b.axis.origin), 0) &&
               sameLength(b.axis.heightOf(a.axis.origin), 0);
    case SurfaceKind::Cylinder: return coaxial(a.axis, b.axis);
    case SurfaceKind::Sphere: return sameOrigin;
    case SurfaceKind::Cone:
        return sameOrigin && sameDirection(a.axis.direction, b.axis.direction) &&
               std::abs(a.halfAngle - b.halfAngle) <= tolerance::angle;
    case SurfaceKind::Torus:
        return sameOrigin && parallel(a.axis.direction, b.axis.direction) && sameLength(a.majorRadius, b.majorRadius);
    default: return false;
    }
}

const char* keyword(SurfaceKind kind)
{
    constexpr std::array words{"plane", "cylinder", "cone", "sphere", "torus", "freeform"};
    return words.at(static_cast<size_t>(kind));
}

} // namespace cognate
