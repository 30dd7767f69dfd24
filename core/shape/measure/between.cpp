// Distances and angles between the datums that picked items stand for: points, lines and planes. A line or a plane goes
// on beyond its edge or face, as it does when a drawing dimensions it.

#include "core/shape/measure/measurement.h"

namespace cognate {
namespace {

/// A line that is tilted by less than this would show an angle of about 0°, so its distance is given instead.
constexpr double parallelDegrees = 0.01;
/// The arc of an angle is drawn with this many segments.
constexpr int angleArcSteps = 16;

struct Datum {
    enum class Form : std::uint8_t { Plane, Line, Point };

    Form form = Form::Point;
    Axis axis; ///< Its origin is the datum's point that is nearest to the pick. A plane has its outward normal.
    bool isCentre = false;       ///< It is the axis or the centre of something round.
    const Face* round = nullptr; ///< The cylinder or the sphere, if it stands for one.

    [[nodiscard]] Vec3 footOf(const Vec3& point) const
    {
        if (form == Form::Plane)
            return point - axis.direction * axis.heightOf(point);
        return form == Form::Line ? axis.at(axis.heightOf(point)) : axis.origin;
    }
};

std::optional<Datum> datumOf(const FaceGraph& graph, const MeasuredItem& item)
{
    using enum Datum::Form;
    Datum datum{Point, {item.point}, item.kind == MeasuredItem::Kind::Centre};
    if (const ModelEdge& edge = item.edge; item.kind == MeasuredItem::Kind::Edge) {
        if (edge.curve == ModelEdge::Curve::Other)
            return std::nullopt;
        datum = edge.curve == ModelEdge::Curve::Circle
                    ? Datum{Point, edge.axis, true}
                    : Datum{Line, {edge.points.front(), unit(edge.points.back() - edge.points.front())}};
    } else if (item.kind == MeasuredItem::Kind::Face) {
        const Face& face = graph.faces[graph.fileFaces[item.fileFace].merged];
        const Surface& surface = face.surface;
        if (surface.kind == SurfaceKind::Freeform)
            return std::nullopt;
        datum = {surface.isPlane()   ? Plane
                 : surface.hasAxis() ? Line
                                     : Point,
                 surface.axis, !surface.isPlane(),
                 surface.isCylinder() || surface.kind == SurfaceKind::Sphere ? &face : nullptr};
    }
    datum.axis.origin = datum.footOf(item.point);
    return datum;
}

/// Where the angle between two datums that are not parallel has its apex.
Vec3 apexOf(const Datum& a, const Datum& b)
{
    // From b's point, this direction runs within b straight toward a.
    const Vec3 normal = a.form == Datum::Form::Plane ? a.axis.direction : across(b.axis.direction, a.axis.direction);
    const Vec3 toward = b.form == Datum::Form::Plane ? across(normal, b.axis.direction) : b.axis.direction;
    return b.axis.origin + toward * (dot(a.axis.origin - b.axis.origin, normal) / dot(toward, normal));
}

/// The angle is drawn as an arc between the picks if they enclose it. Otherwise a line only joins them.
Measurement angleOf(const Datum& a, const Datum& b, double value)
{
    const Vec3 apex = apexOf(a, b);
    const Vec3 second = b.axis.origin - apex;
    Vec3 first = a.axis.origin - a.footOf(apex);
    if (a.form == Datum::Form::Plane) {
        const Vec3 hinge = unit(cross(a.axis.direction, b.axis.direction));
        first = across(first, hinge);
    }
    const double opening = angleBetween(first, second);
    if (std::min(norm(first), norm(second)) < tolerance::length ||
        std::abs(opening - degrees(value)) > tolerance::angle)
        return {Measurement::Kind::Angle, value, {a.axis.origin, b.axis.origin}};
    const double radius = std::min(norm(first), norm(second));
    const Vec3 x = unit(first) * radius;
    const Vec3 y = unit(across(second, unit(first))) * radius;
    Measurement angle{Measurement::Kind::Angle, value, {}, {{apex, apex + first}, {apex, apex + second}}};
    for (int step = 0; step <= angleArcSteps; ++step)
        angle.line.push_back(apex + x * std::cos(opening * step / angleArcSteps) +
                             y * std::sin(opening * step / angleArcSteps));
    return angle;
}

/// In degrees. None if the two are parallel, or if one is a point.
std::optional<double> degreesBetween(const Datum& a, const Datum& b)
{
    using enum Datum::Form;
    if (b.form == Point)
        return std::nullopt;
    const double between = angleBetween(a.axis.direction, b.axis.direction) / degrees(1);
    if (b.form == Plane) // Two planes meet at the angle of the corner between them.
        return parallel(a.axis.direction, b.axis.direction) ? std::nullopt : std::optional(180 - between);
    const double acute = std::min(between, 180 - between);
    const double tilt = a.form == Plane ? 90 - acute : acute;
    if (tilt <= parallelDegrees)
        return std::nullopt;
    if (a.form == Plane || a.isCentre || b.isCentre)
        return tilt;
    // Two edges open toward where they were picked.
    const Vec3 apex = apexOf(a, b);
    return dot(a.axis.origin - a.footOf(apex), b.axis.origin - apex) < 0 ? 180 - acute : acute;
}

/// What remains of a distance between centres once the radii are taken off, or else the wall of a tube.
std::optional<Measurement> gapOf(const Datum& a, const Datum& b, const Measurement& centres)
{
    const auto radiusOf = [](const Datum& datum) { return datum.round != nullptr ? datum.round->surface.radius : 0; };
    const Vec3 from = centres.line.front();
    const Vec3 to = centres.line.back();
    if (radiusOf(a) + radiusOf(b) == 0 || (a.isCentre && a.round == nullptr) || (b.isCentre && b.round == nullptr))
        return std::nullopt;
    if (centres.value > radiusOf(a) + radiusOf(b))
        return distanceFromTo(Measurement::Kind::LeastDistance, from + unit(to - from) * radiusOf(a),
                              to - unit(to - from) * radiusOf(b));
    if (a.round == nullptr || b.round == nullptr || centres.value > tolerance::concentric ||
        sameLength(radiusOf(a), radiusOf(b)))
        return std::nullopt;
    const auto [inner, outer] = radiusOf(a) < radiusOf(b) ? std::pair(a.round, b.round) : std::pair(b.round, a.round);
    const bool isWall = inner->body == outer->body && inner->surface.hollow && !outer->surface.hollow;
    const Vec3 outward = anyPerpendicular(a.axis.direction);
    return distanceFromTo(isWall ? Measurement::Kind::Wall : Measurement::Kind::LeastDistance,
                          to + outward * inner->surface.radius, to + outward * outer->surface.radius);
}

} // namespace

Measurements measureBetween(const FaceGraph& graph, const MeasuredItem& first, const MeasuredItem& second)
{
    using enum Measurement::Kind;
    const std::optional<Datum> one = datumOf(graph, first);
    const std::optional<Datum> other = datumOf(graph, second);
    if (!one || !other)
        return {};
    const auto [a, b] = one->form <= other->form ? std::pair(*one, *other) : std::pair(*other, *one);

    if (const std::optional<double> angle = degreesBetween(a, b)) {
        Measurements found{angleOf(a, b, *angle)};
        if (const Vec3 apex = apexOf(a, b); distance(a.footOf(apex), apex) > tolerance::length) // The lines are skew.
            found.push_back(distanceFromTo(a.isCentre || b.isCentre ? AxisDistance : Distance, a.footOf(apex), apex));
        return found;
    }
    const Vec3 foot = a.footOf(b.axis.origin);
    Measurements found{distanceFromTo(a.isCentre || b.isCentre ? AxisDistance : Distance, foot, b.axis.origin)};
    found.front().extensions = {{a.axis.origin, foot}};
    if (const std::optional<Measurement> gap = gapOf(a, b, found.front()))
        found.insert(found.front().value > tolerance::concentric ? found.end() : found.begin(), *gap);
    return found;
}

} // namespace cognate
