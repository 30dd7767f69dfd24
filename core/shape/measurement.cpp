#include "core/shape/measurement.h"

#include "core/base/tolerances.h"
#include "core/base/units.h"

#include <QCoreApplication>

namespace cognate {
namespace {

/// An axis that is tilted by less than this would show an angle of about 0°, so its distance is given instead.
constexpr double parallelDegrees = 0.01;

struct MeasurementText {
    Q_DECLARE_TR_FUNCTIONS(Measurement)
};

const Face& wholeFaceOf(const FaceGraph& graph, int fileFace)
{
    return graph.faces[graph.fileFaces[fileFace].merged];
}

} // namespace

const char* keyword(Measurement::Kind kind)
{
    return std::array{"area",     "diameter",      "radius", "cone_angle",
                      "distance", "axis_distance", "angle",  "point_distance"}
        .at(static_cast<size_t>(kind));
}

QString describe(const Measurement& measurement)
{
    using enum Measurement::Kind;
    const QString length = lengthText(measurement.value);
    const QString angle = formatNumber(measurement.value) + "°";
    switch (measurement.kind) {
    case Area: return MeasurementText::tr("Area %1").arg(areaText(measurement.value));
    case Diameter: return MeasurementText::tr("Diameter %1").arg(length);
    case Radius: return MeasurementText::tr("Radius %1").arg(length);
    case ConeAngle: return MeasurementText::tr("Cone angle %1").arg(angle);
    case Distance: return MeasurementText::tr("Distance %1").arg(length);
    case AxisDistance: return MeasurementText::tr("Centre distance %1").arg(length);
    case Angle: return MeasurementText::tr("Angle %1").arg(angle);
    case PointDistance: break;
    }
    return MeasurementText::tr("Point to point %1").arg(length);
}

std::vector<Measurement> measureFace(const FaceGraph& graph, int fileFace)
{
    using enum Measurement::Kind;
    const Face& face = wholeFaceOf(graph, fileFace);
    const Measurement area{Area, face.area};
    switch (face.surface.kind) {
    case SurfaceKind::Cylinder:
    case SurfaceKind::Sphere: return {{Diameter, 2 * face.surface.radius}, {Radius, face.surface.radius}, area};
    case SurfaceKind::Torus: return {{Radius, face.surface.radius}, area};
    case SurfaceKind::Cone: return {{ConeAngle, 2 * face.surface.halfAngle / degrees(1)}, area};
    default: return {area};
    }
}

std::optional<Measurement> measureBetween(const FaceGraph& graph, int first, int second)
{
    using enum Measurement::Kind;
    // Order the pair so that a plane comes before a surface with an axis, and that before a sphere.
    std::array surfaces{wholeFaceOf(graph, first).surface, wholeFaceOf(graph, second).surface};
    if (surfaces[1].isPlane() || surfaces[0].kind == SurfaceKind::Sphere)
        std::swap(surfaces[0], surfaces[1]);
    const Surface& a = surfaces[0];
    const Surface& b = surfaces[1];
    if (a.kind == SurfaceKind::Freeform || b.kind == SurfaceKind::Freeform)
        return std::nullopt;

    const Vec3& point = b.axis.origin;
    const double apart = a.isPlane()   ? std::abs(a.axis.heightOf(point))
                         : a.hasAxis() ? a.axis.distanceTo(point)
                                       : distance(a.axis.origin, point);
    const double between = angleBetween(a.axis.direction, b.axis.direction) / degrees(1);
    const double acute = std::min(between, 180 - between);
    if (b.isPlane())
        return parallel(a.axis.direction, b.axis.direction) ? Measurement{Distance, apart}
                                                            : Measurement{Angle, 180 - between};
    const double tilt = a.isPlane() ? 90 - acute : acute;
    return b.hasAxis() && tilt > parallelDegrees ? Measurement{Angle, tilt} : Measurement{AxisDistance, apart};
}

} // namespace cognate
