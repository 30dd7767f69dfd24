#include "core/reuse/history/plan/sweep.h"

namespace cognate::history {
namespace {

/// A swept surface may lie this far from the face that it stands for, in millimetres. It is below a probe's depth.
constexpr double sweptWithin = 0.0061;

std::optional<Curve> straightSection(const Sweep& sweep, const Surface& surface)
{
    const Vec3 direction = sweep.axis().direction;
    const Vec2 origin = sweep.flattened(surface.axis.origin);
    if (surface.isPlane() && perpendicular(surface.axis.direction, direction))
        return Curve{origin, unit(sweep.flattened(surface.axis.direction)).turnedLeft()};
    if (surface.isCylinder() && parallel(surface.axis.direction, direction))
        return Curve{.origin = origin, .radius = surface.radius};
    return {};
}

std::optional<Curve> turnedSection(const Sweep& sweep, const Face& face)
{
    const Surface& surface = face.surface;
    if (!surface.isRevolvedAbout(sweep.axis()))
        return {};
    const double y = sweep.axis().heightOf(surface.axis.origin);
    switch (surface.kind) {
    case SurfaceKind::Plane: return Curve{{0, y}, {1, 0}};
    case SurfaceKind::Cylinder: return Curve{{surface.radius, 0}, {0, 1}};
    case SurfaceKind::Cone: {
        const double opening = dot(surface.axis.direction, sweep.axis().direction) > 0 ? 1 : -1;
        return Curve{{0, y}, {std::sin(surface.halfAngle), opening * std::cos(surface.halfAngle)}};
    }
    default: return Curve{.origin = {surface.majorRadius, y}, .radius = surface.radius};
    }
}

} // namespace

Vec2 Sweep::flattened(const Vec3& point) const
{
    const Vec3 offset = point - sketch.shift;
    const double y = dot(offset, sketch.axes[1]);
    return {turns ? norm(offset - sketch.axes[1] * y) : dot(offset, sketch.axes[0]), y};
}

double Sweep::heightOf(const Vec3& point) const
{
    const Vec3 offset = point - sketch.shift;
    const double z = dot(offset, sketch.axes[2]);
    return turns ? wrapped(std::atan2(-z, dot(offset, sketch.axes[0])), 0, 2 * pi) : z;
}

Vec3 Sweep::pointAt(const Vec2& point, double height) const
{
    return sketch(turns ? Vec3{point.x * std::cos(height), point.y, -point.x * std::sin(height)}
                        : Vec3{point.x, point.y, height});
}

bool Sweep::isSameAs(const Sweep& other) const
{
    constexpr double exactly = 1e-6;
    return turns == other.turns && distance(sketch.shift, other.sketch.shift) < weldWithin &&
           sameDirection(axis().direction, other.axis().direction, exactly) &&
           (!turns || sameDirection(sketch.axes[0], other.sketch.axes[0], exactly));
}

std::optional<Curve> Sweep::curveOf(const Face& face) const
{
    const std::optional<Curve> curve = turns ? turnedSection(*this, face) : straightSection(*this, face.surface);
    // The file's edges can lie off their faces, so the samples only say where on the surface to look.
    const auto isOnIt = [&](const Sample& sample) {
        const Vec3 foot = sample.point - face.surface.normalAt(sample.point) * face.surface.heightOf(sample.point);
        return curve->distanceTo(flattened(foot)) < sweptWithin;
    };
    return curve && !face.samples.empty() && allOf(face.samples, isOnIt) ? curve : std::nullopt;
}

std::optional<double> Sweep::levelOf(const Face& face) const
{
    const Surface& surface = face.surface;
    if (!surface.isPlane())
        return {};
    if (turns) {
        const bool holdsAxis = perpendicular(surface.axis.direction, axis().direction) &&
                               std::abs(surface.heightOf(sketch.shift)) < sweptWithin;
        return holdsAxis
                   ? std::optional(heightOf(face.centroid - surface.axis.direction * surface.heightOf(face.centroid)))
                   : std::nullopt;
    }
    const double level = heightOf(surface.axis.origin);
    const bool isLevel =
        parallel(surface.axis.direction, axis().direction) && allOf(face.samples, [&](const Sample& sample) {
            return std::abs(heightOf(sample.point - surface.axis.direction * surface.heightOf(sample.point)) - level) <
                   sweptWithin;
        });
    return isLevel ? std::optional(level) : std::nullopt;
}

Sweep sweepAlong(const Target& target, const Vec3& direction)
{
    return {target.sketchFacing(direction)};
}

Sweep sweepAbout(const Target& target, const Axis& axis, const Vec3& inside)
{
    const Placement across = target.sketchFacing(axis.direction);
    const Vec3 y = across.axes[2];
    const Vec3 x = norm(cognate::across(inside, y)) > weldWithin ? -unit(cognate::across(inside, y)) : across.axes[0];
    return {{.axes = {x, y, cross(x, y)}, .shift = cognate::across(axis.origin, y)}, true};
}

} // namespace cognate::history
