#include "core/assembly/contact/mating.h"

namespace cognate {
namespace {

// These values were chosen by trial.

/// The share of a roller's radius by which its centre is moved off the centre line of a groove.
constexpr double offCentreShare = 0.003;
/// How often a point is projected in turn on two surfaces. It starts near the answer, so a few rounds suffice.
constexpr int projectionRounds = 3;
/// Below this cosine (about 173°) two normals are so nearly opposed that no point near by is under both surfaces.
constexpr double opposedNormalsCosine = -0.993;
/// Above this cosine (about 14°) solving for both depths at once is ill-conditioned, so one normal is used.
constexpr double alignedNormalsCosine = 0.97;

/// The convex radius of curvature at a point, across the surface's axis if it has one. It is infinite for a plane or a
/// concave surface.
double convexRadius(const Surface& surface, const Vec3& point)
{
    if (surface.hollow || surface.isPlane())
        return std::numeric_limits<double>::infinity();
    return surface.isCone() ? surface.axis.distanceTo(point) / std::cos(surface.halfAngle) : surface.radius;
}

bool touchesAlongCurve(const Surface& roller, const Surface& track, const Vec3& point, double margin)
{
    if (roller.kind == SurfaceKind::Sphere) {
        const bool fillsGroove = track.kind == SurfaceKind::Torus && std::abs(track.radius - roller.radius) <= margin;
        return track.hollow && track.hasAxis() && (fillsGroove || track.axis.distanceTo(roller.axis.origin) <= margin);
    }
    if (roller.kind == SurfaceKind::Torus)
        return track.isRevolvedAbout(roller.axis);
    const Vec3 generator = roller.isCone() ? unit(point - roller.axis.origin) : roller.axis.direction;
    const Vec3 further = generator * convexRadius(roller, point);
    return std::abs(track.heightOf(point + further) - track.heightOf(point)) <= margin &&
           std::abs(track.heightOf(point - further) - track.heightOf(point)) <= margin;
}

} // namespace

Vec3 footOn(const Surface& surface, const Vec3& point)
{
    return point - surface.normalAt(point) * surface.heightOf(point);
}

std::optional<double> matingGap(const Surface& a, const Surface& b, const ContactOptions& options)
{
    if (a.kind != b.kind || a.kind == SurfaceKind::Freeform || (!a.isPlane() && a.hollow == b.hollow))
        return std::nullopt;
    const double play = std::min(options.clearance, options.clearanceShare * std::min(a.radius, b.radius));
    const double gap = a.isCylinder() ? std::max(options.tolerance, play) : options.tolerance;
    const auto within = [&](double length) { return std::abs(length) <= gap; };
    const bool oneCentre = within(distance(a.axis.origin, b.axis.origin));
    const bool oneAxis = parallel(a.axis.direction, b.axis.direction) && within(a.axis.distanceTo(b.axis.origin));
    bool mate = within(a.radius - b.radius);
    switch (a.kind) {
    case SurfaceKind::Plane: mate = sameDirection(a.axis.direction, -b.axis.direction); break;
    case SurfaceKind::Cone: mate = oneAxis && std::abs(a.halfAngle - b.halfAngle) <= tolerance::angle; break;
    case SurfaceKind::Sphere: mate &= oneCentre; break;
    case SurfaceKind::Torus: mate &= oneCentre && oneAxis && within(a.majorRadius - b.majorRadius); break;
    default: mate &= oneAxis;
    }
    return mate ? std::optional(gap) : std::nullopt;
}

std::optional<Tangency> tangencyNear(const Surface& a, const Surface& b, const Vec3& point, double margin)
{
    const bool aRolls = convexRadius(a, point) <= convexRadius(b, point);
    const Surface& roller = aRolls ? a : b;
    const Surface& track = aRolls ? b : a;
    if (!std::isfinite(convexRadius(roller, point)))
        return std::nullopt;

    // The roller is nearest to the track along the track's normal through the roller's centre. That normal is undefined
    // for a centre on the centre line of a groove, so it is taken a little toward the point.
    Vec3 touch = footOn(roller, point);
    for (int round = 0; round < projectionRounds; ++round) {
        const double radius = convexRadius(roller, touch);
        const Vec3 centre = touch - roller.normalAt(touch) * radius;
        touch = footOn(roller, centre - track.normalAt(centre + (touch - centre) * offCentreShare) * radius);
    }
    if (std::abs(track.heightOf(touch)) > margin ||
        !sameDirection(roller.normalAt(touch), -track.normalAt(touch), tolerance::tangent))
        return std::nullopt;
    return Tangency{touch, touchesAlongCurve(roller, track, touch, margin)};
}

std::optional<Vec3> pointUnderBoth(const Surface& a, const Surface& b, Vec3 point, double depth)
{
    for (int round = 0; round < projectionRounds; ++round) {
        const Vec3 normalA = a.normalAt(point);
        const Vec3 normalB = b.normalAt(point);
        const double overA = a.heightOf(point) + depth;
        const double overB = b.heightOf(point) + depth;
        const double cosine = dot(normalA, normalB);
        if (cosine < opposedNormalsCosine)
            return std::nullopt;
        point = cosine > alignedNormalsCosine
                    ? point - normalA * std::max(overA, overB)
                    : point - (normalA * (overA - cosine * overB) + normalB * (overB - cosine * overA)) /
                                  (1 - cosine * cosine);
    }
    return point;
}

} // namespace cognate
