#include "core/shape/measure/measurement.h"

#include "core/base/units.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct MeasurementText {
    Q_DECLARE_TR_FUNCTIONS(Measurement)
};

/// The dimension of a straight edge stands off from it by this share of its length.
constexpr double dimensionStandOff = 0.12;

Measurements sizesOfRound(const Vec3& centre, const Vec3& towardRim, double radius, bool isWhole)
{
    using enum Measurement::Kind;
    const Vec3 spoke = unit(towardRim) * radius;
    const Measurement diameter{Diameter, 2 * radius, {centre - spoke, centre + spoke}};
    const Measurement ofSpoke{Radius, radius, {centre, centre + spoke}};
    return isWhole ? Measurements{diameter, ofSpoke} : Measurements{ofSpoke, diameter};
}

Measurements sizesOfFace(const FaceGraph& graph, const MeasuredItem& item)
{
    using enum Measurement::Kind;
    const int index = graph.fileFaces[item.fileFace].merged;
    const Surface& surface = graph.faces[index].surface;
    const Axis& axis = surface.axis;
    Measurements found;
    if (surface.isCylinder())
        found = sizesOfRound(axis.at(axis.heightOf(item.point)), axis.radialTo(item.point), surface.radius,
                             graph.sweptAngle({index}, axis) > moreThanHalfATurn);
    else if (surface.kind == SurfaceKind::Sphere)
        found = sizesOfRound(axis.origin, item.point - axis.origin, surface.radius, true);
    else if (surface.kind == SurfaceKind::Torus)
        found = {{Radius, surface.radius, {item.point}}};
    else if (surface.isCone())
        found = {{ConeAngle, 2 * surface.halfAngle / degrees(1), {item.point}}};
    found.push_back({Area, graph.faces[index].area, {item.point}});
    return found;
}

Measurements sizesOfEdge(const MeasuredItem& item)
{
    const ModelEdge& edge = item.edge;
    if (edge.curve == ModelEdge::Curve::Line) {
        const Vec3 from = edge.points.front();
        const Vec3 to = edge.points.back();
        const Vec3 aside = edge.outward * (dimensionStandOff * distance(from, to));
        return {{Measurement::Kind::Length,
                 distance(from, to),
                 {from + aside, to + aside},
                 {{from, from + aside}, {to, to + aside}}}};
    }
    if (edge.curve == ModelEdge::Curve::Other)
        return {};
    Measurements found =
        sizesOfRound(edge.axis.origin, edge.axis.radialTo(item.point), edge.radius, edge.sweep > moreThanHalfATurn);
    found.push_back({Measurement::Kind::Length, edge.radius * edge.sweep, {item.point}});
    return found;
}

QString valueText(const Measurement& measurement)
{
    using enum Measurement::Kind;
    if (measurement.kind == Angle || measurement.kind == ConeAngle)
        return formatNumber(measurement.value) + "°";
    return measurement.kind == Area ? areaText(measurement.value) : lengthText(measurement.value);
}

} // namespace

bool MeasuredItem::isSameAs(const MeasuredItem& other, const FaceGraph& graph) const
{
    if (kind != other.kind)
        return false;
    if (kind == Kind::Face)
        return graph.fileFaces[fileFace].merged == graph.fileFaces[other.fileFace].merged;
    return kind == Kind::Edge ? edge.points == other.edge.points : distance(point, other.point) <= tolerance::length;
}

std::optional<Vec3> Measurement::components() const
{
    if (kind != Kind::Distance && kind != Kind::AxisDistance)
        return std::nullopt;
    const Vec3 step = line.back() - line.front();
    return Vec3{std::abs(step.x), std::abs(step.y), std::abs(step.z)};
}

const char* keyword(Measurement::Kind kind)
{
    return std::array{"area",     "length",        "diameter",       "radius", "cone_angle",
                      "distance", "axis_distance", "least_distance", "angle",  "wall_thickness"}
        .at(static_cast<size_t>(kind));
}

QString nameOf(const MeasuredItem& item)
{
    if (item.kind == MeasuredItem::Kind::Edge && item.edge.curve == ModelEdge::Curve::Circle)
        return item.edge.isClosed() ? MeasurementText::tr("circle") : MeasurementText::tr("arc");
    return std::array{MeasurementText::tr("face"), MeasurementText::tr("edge"), MeasurementText::tr("corner"),
                      MeasurementText::tr("centre"), MeasurementText::tr("point")}
        .at(static_cast<size_t>(item.kind));
}

QString describe(const Measurement& measurement)
{
    const std::array forms{MeasurementText::tr("Area %1"),
                           MeasurementText::tr("Length %1"),
                           MeasurementText::tr("Diameter %1"),
                           MeasurementText::tr("Radius %1"),
                           MeasurementText::tr("Cone angle %1"),
                           MeasurementText::tr("Distance %1"),
                           MeasurementText::tr("Centre distance %1"),
                           MeasurementText::tr("Least distance %1"),
                           MeasurementText::tr("Angle %1"),
                           MeasurementText::tr("Wall thickness %1")};
    const QString text = forms.at(static_cast<size_t>(measurement.kind)).arg(valueText(measurement));
    const std::optional<Vec3> along = measurement.components();
    return along ? MeasurementText::tr("%1 (X %2, Y %3, Z %4)")
                       .arg(text, formatLength(along->x), formatLength(along->y), formatLength(along->z))
                 : text;
}

QString dimensionText(const Measurement& measurement)
{
    switch (measurement.kind) {
    case Measurement::Kind::Diameter: return "Ø" + formatLength(measurement.value);
    case Measurement::Kind::Radius: return MeasurementText::tr("R%1").arg(formatLength(measurement.value));
    default: return valueText(measurement);
    }
}

Measurement distanceFromTo(Measurement::Kind kind, const Vec3& from, const Vec3& to)
{
    return {kind, distance(from, to), {from, to}};
}

Measurements measureAlone(const FaceGraph& graph, const MeasuredItem& item)
{
    switch (item.kind) {
    case MeasuredItem::Kind::Face: return sizesOfFace(graph, item);
    case MeasuredItem::Kind::Edge: return sizesOfEdge(item);
    default: return {};
    }
}

} // namespace cognate
