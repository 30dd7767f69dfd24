// Promotes the dimensional constraints of a sketch to dimensions of the solid.
//
// Each line and arc is first tied to the face that was extruded or revolved from it. A constraint's ends then become
// that face, the edge where two such faces meet, or a cylinder's axis. Equality and symmetry constraints add implied
// dimensions, which share the parameter of the one that they repeat. Splines, ellipses and constraints whose value
// cannot be measured again on the sketch are passed over.

#include "core/model/occ.h"
#include "core/reuse/adapt/freecad/parameters.h"

#include <QCoreApplication>

#include <span>

namespace cognate {
namespace {

/// FreeCAD's numbers for the kinds of constraint.
enum class Constraint : std::uint8_t {
    Distance = 6,
    DistanceX = 7,
    DistanceY = 8,
    Angle = 9,
    Radius = 11,
    Equal = 12,
    Symmetric = 14,
    Diameter = 18
};

/// FreeCAD stores this geometry id where a constraint has no second or third element.
constexpr int unused = -2000;

/// A full circle stores no angles. An arc of this many radians gives it three distinct points to test faces with.
constexpr double sampledArc = 4;

/// A line, an arc, a circle or a point of a sketch, in the file's frame.
struct SketchElement {
    std::array<Vec3, 4> points; ///< In FreeCAD's order: the middle, the start, the end and the centre.
    double radius = 0;
    bool isLine = false;
    bool isClosed = false;
    const FaceGroup* faceGroup = nullptr; ///< The faces that were swept from it, if they are found.

    [[nodiscard]] Vec3 direction() const { return unit(points[2] - points[1]); }
};

/// What a constraint refers to: an element as a whole, or one of its points.
struct Reference {
    const SketchElement* element = nullptr; ///< It is null for external geometry, which is not read.
    int position = 0;
    bool given = false;

    [[nodiscard]] bool isLine() const { return element->isLine && position == 0; }
    [[nodiscard]] Vec3 point() const { return element->points.at(position == 0 && !element->isLine ? 3 : position); }
};

class SketchPromoter {
public:
    SketchPromoter(const FreeCadDocument& document, const DocumentObject& sketch, const gp_Trsf& frame,
                   const PartLayout& part, Parametrics& found)
        : m_document(document), m_sketch(sketch), m_pose(frame * sketch.placement()), m_part(part), m_found(found),
          m_first(sizeOf(found.dimensions)), m_axes{at(1, 0) - at(0, 0), at(0, 1) - at(0, 0)}
    {
        m_axes[2] = cross(m_axes[0], m_axes[1]);
        m_elements[-1] = {{at(0, 0), at(0, 0), at(1, 0)}, 0, true};
        m_elements[-2] = {{at(0, 0), at(0, 0), at(0, 1)}, 0, true};
        for (int id = 0; const XmlElement& geometry : sketch.value("Geometry").children)
            addElement(id++, geometry);
    }

    void promote()
    {
        m_found.anchors.push_back(at(0, 0));
        const std::vector<XmlElement>& constraints = m_sketch.value("Constraints").children;
        for (const int index : indicesOf(constraints))
            if (const XmlElement& constraint = constraints[index];
                constraint.whole("IsDriving", 1) != 0 && constraint.whole("IsActive", 1) != 0)
                if (std::optional<Dimension> dimension = dimensionOf(constraint))
                    add(*dimension, constraint, index);
        for (const XmlElement& constraint : constraints)
            addImplied(constraint);
    }

private:
    [[nodiscard]] Vec3 at(double x, double y) const { return toVec3(gp_Pnt(x, y, 0).Transformed(m_pose)); }

    void addElement(int id, const XmlElement& geometry)
    {
        SketchElement element;
        const XmlElement& round = geometry["Circle"].name.isEmpty() ? geometry["ArcOfCircle"] : geometry["Circle"];
        if (const XmlElement& line = geometry["LineSegment"]; !line.name.isEmpty()) {
            const Vec3 start = at(line.number("StartX"), line.number("StartY"));
            const Vec3 end = at(line.number("EndX"), line.number("EndY"));
            element = {{(start + end) / 2, start, end}, 0, true};
        } else if (!round.name.isEmpty()) {
            const double radius = round.number("Radius");
            const auto onArc = [&](double share) {
                const double angle = round.number("AngleXU") +
                                     std::lerp(round.number("StartAngle"), round.number("EndAngle", sampledArc), share);
                return at(round.number("CenterX") + radius * std::cos(angle),
                          round.number("CenterY") + radius * std::sin(angle));
            };
            element = {{onArc(0.5), onArc(0), onArc(1), at(round.number("CenterX"), round.number("CenterY"))},
                       radius,
                       false,
                       round.name == "Circle"};
        } else if (const XmlElement& point = geometry["GeomPoint"]; !point.name.isEmpty()) {
            element.points.fill(at(point.number("X"), point.number("Y")));
        } else {
            return;
        }
        element.faceGroup = sweptBy(element);
        m_elements[id] = element;
    }

    /// An extruded or revolved element lies in the surface of its face, which is perpendicular to the sketch there.
    [[nodiscard]] const FaceGroup* sweptBy(const SketchElement& element) const
    {
        const std::span onCurve = std::span(element.points).first(3);
        if (distance(onCurve[1], onCurve[2]) < tolerance::length)
            return nullptr;
        for (const FaceGroup& faceGroup : m_part.faceGroups) {
            const Surface& surface = faceGroup.surface;
            const auto isOn = [&](const Vec3& point) { return sameLength(surface.heightOf(point), 0); };
            if (surface.kind == SurfaceKind::Freeform || !allOf(onCurve, isOn) ||
                !perpendicular(surface.normalAt(onCurve[0]), m_axes[2]))
                continue;
            const Interval span{dot(onCurve[1], element.direction()), dot(onCurve[2], element.direction())};
            if (!element.isLine || m_part.graph.extent(faceGroup.faces, element.direction()).overlap(span) > 0)
                return &faceGroup;
        }
        return nullptr;
    }

    [[nodiscard]] Reference referenceOf(const XmlElement& constraint, const QByteArray& which) const
    {
        const int id = constraint.whole(which.constData(), unused);
        const auto element = m_elements.find(id);
        return {element == m_elements.end() ? nullptr : &element->second,
                std::clamp(constraint.whole((which + "Pos").constData()), 0, 3), id != unused};
    }

    /// Returns the face that is perpendicular to the direction at a point, or else an axis, or the edge between two
    /// faces.
    [[nodiscard]] DimensionEnd promoted(const Vec3& point, const Vec3& direction) const
    {
        const auto isHere = [&](const Vec3& other) { return distance(point, other) < tolerance::length; };
        Indices meeting;
        const FaceGroup* around = nullptr;
        for (const auto& [id, element] : m_elements) {
            if (element.faceGroup == nullptr)
                continue;
            if (!element.isClosed && anyOf(std::span(element.points).first(3), isHere)) {
                if (parallel(element.faceGroup->surface.normalAt(point), direction))
                    return {DimensionEnd::Kind::Face, element.faceGroup->fileFaces, point};
                meeting.push_back(element.faceGroup->fileFaces.front());
            } else if (!element.isLine && isHere(element.points[3]) && element.faceGroup->surface.isCylinder()) {
                around = element.faceGroup;
            }
        }
        if (around != nullptr)
            return {DimensionEnd::Kind::Axis, around->fileFaces, point};
        meeting = sortedUnique(meeting);
        return meeting.size() == 2 ? DimensionEnd{DimensionEnd::Kind::Edge, meeting, point}
                                   : endAt(m_part, point, direction);
    }

    [[nodiscard]] Dimension distanceFrom(const Vec3& from, const Vec3& to, const Vec3& line) const
    {
        const double offset = dot(to - from, line);
        return {.value = std::abs(offset),
                .from = promoted(from, line),
                .to = promoted(to, line),
                .direction = offset < 0 ? -line : line};
    }

    [[nodiscard]] std::optional<Dimension> distanceOf(const Reference& first, const Reference& second,
                                                      double value) const
    {
        if (first.element == nullptr || (second.given && second.element == nullptr)) {
            // The other end is an edge of the part, so look for a face at that distance.
            const Reference& known = first.element != nullptr ? first : second;
            if (known.element != nullptr)
                for (const Vec3& line : {m_axes[0], -m_axes[0], m_axes[1], -m_axes[1]})
                    if (endAt(m_part, known.point() + line * value, line).kind == DimensionEnd::Kind::Face)
                        return distanceFrom(known.point(), known.point() + line * value, line);
            return {};
        }
        if (!second.given)
            return first.isLine() ? std::optional(distanceFrom(first.element->points[1], first.element->points[2],
                                                               first.element->direction()))
                                  : std::nullopt;
        const Reference& line = second.isLine() ? second : first;
        return distanceFrom(first.point(), second.point(),
                            line.isLine() ? cross(m_axes[2], line.element->direction())
                                          : unit(second.point() - first.point()));
    }

    /// Horizontal and vertical distances have a sign, so the place of an unknown end follows from the value.
    [[nodiscard]] std::optional<Dimension> offsetOf(const Reference& first, const Reference& second, double value,
                                                    const Vec3& axis) const
    {
        if (first.element == nullptr)
            return second.element == nullptr
                       ? std::nullopt
                       : std::optional(distanceFrom(second.point() - axis * value, second.point(), axis));
        if (!second.given)
            return first.isLine() ? distanceFrom(first.element->points[1], first.element->points[2], axis)
                                  : distanceFrom(at(0, 0), first.point(), axis);
        return distanceFrom(first.point(), second.element != nullptr ? second.point() : first.point() + axis * value,
                            axis);
    }

    [[nodiscard]] std::optional<Dimension> angleOf(Reference first, Reference second, double radians) const
    {
        if (!second.given)
            second = std::exchange(first, {&m_elements.at(-1)});
        if (first.element == nullptr || second.element == nullptr || !first.element->isLine || !second.element->isLine)
            return {};
        const auto faceOf = [&](const SketchElement& line) -> DimensionEnd {
            const FaceGroup* face = line.faceGroup;
            for (const FaceGroup& faceGroup : m_part.faceGroups) // Any parallel face stands for a sketch's axis.
                if (face == nullptr && faceGroup.surface.isPlane() &&
                    parallel(faceGroup.surface.axis.direction, cross(m_axes[2], line.direction())))
                    face = &faceGroup;
            return face == nullptr ? DimensionEnd{.point = line.points[1]}
                                   : DimensionEnd{DimensionEnd::Kind::Face, face->fileFaces, line.points[1]};
        };
        Dimension angle{.type = DimensionType::Angle,
                        .value = std::abs(radians) / degrees(1),
                        .from = faceOf(*first.element),
                        .to = faceOf(*second.element),
                        .direction = m_axes[2] * (radians < 0 ? -1 : 1)};
        if (second.element->faceGroup == nullptr ||
            (first.element->faceGroup != nullptr && first.element->faceGroup->area < second.element->faceGroup->area)) {
            std::swap(angle.from, angle.to); // It is the smaller face that turns.
            angle.direction = -angle.direction;
        }
        return angle;
    }

    static Dimension radiusOf(const SketchElement& round)
    {
        const DimensionEnd face =
            round.faceGroup == nullptr
                ? DimensionEnd{.point = round.points[0]}
                : DimensionEnd{DimensionEnd::Kind::Face, round.faceGroup->fileFaces, round.points[0]};
        return {.type = DimensionType::Radius, .value = round.radius, .from = face};
    }

    [[nodiscard]] std::optional<Dimension> dimensionOf(const XmlElement& constraint) const
    {
        const Reference first = referenceOf(constraint, "First");
        const Reference second = referenceOf(constraint, "Second");
        const double value = constraint.number("Value");
        if (std::abs(value) < tolerance::roundoff)
            return {};
        switch (static_cast<Constraint>(constraint.whole("Type") & 0xFF)) {
        case Constraint::Distance: return distanceOf(first, second, std::abs(value));
        case Constraint::DistanceX: return offsetOf(first, second, value, m_axes[0]);
        case Constraint::DistanceY: return offsetOf(first, second, value, m_axes[1]);
        case Constraint::Angle: return angleOf(first, second, value);
        case Constraint::Radius:
        case Constraint::Diameter:
            return first.element == nullptr ? std::nullopt : std::optional(radiusOf(*first.element));
        default: return {};
        }
    }

    void add(Dimension dimension, const XmlElement& constraint, int index)
    {
        const bool isAngle = dimension.type == DimensionType::Angle;
        const double stored = constraint.number("Value") / (isAngle ? degrees(1) : 1);
        if (dimension.type == DimensionType::Distance && !sameLength(dimension.value, std::abs(stored)))
            return; // A distance between two circles, for example, is not measured between their centres.
        const QString name = constraint.text("Name");
        dimension.source = DimensionSource::Sketch;
        dimension.id = m_sketch.name + '.' + (name.isEmpty() ? QString::number(index + 1) : name);
        dimension.label =
            m_sketch.label() + ": " +
            (name.isEmpty() ? QCoreApplication::translate("Dimension", "constraint %1").arg(index + 1) : name);
        dimension.isDiameter = constraint.whole("Type") == static_cast<int>(Constraint::Diameter);
        const QString formula =
            m_sketch.formulaOf(QString("Constraints[%1]").arg(index)) + m_sketch.formulaOf("Constraints." + name);
        m_found.add(m_document,
                    {.object = m_sketch.name,
                     .constraint = index,
                     .unit = isAngle ? "deg" : "mm",
                     .value = stored,
                     .formula = formula},
                    dimension);
    }

    /// Gives `implied` the parameter of the dimension that measures the same as `source`, if there is one.
    void repeat(const Dimension& source, const Dimension& implied)
    {
        const auto coincide = [&](const DimensionEnd& a, const DimensionEnd& b) {
            return sameLength(dot(a.point - b.point, source.direction), 0);
        };
        for (int index = m_first; index < sizeOf(m_found.dimensions); ++index) {
            const PromotedDimension known = m_found.dimensions[index];
            const Dimension& other = known.dimension;
            const bool same = source.type == DimensionType::Radius
                                  ? other.from.point == source.from.point
                                  : parallel(other.direction, source.direction) &&
                                        ((coincide(other.from, source.from) && coincide(other.to, source.to)) ||
                                         (coincide(other.from, source.to) && coincide(other.to, source.from)));
            if (other.type == source.type && same) {
                m_found.imply(known, implied, implied.value / other.value);
                return;
            }
        }
    }

    void addImplied(const XmlElement& constraint)
    {
        const Reference first = referenceOf(constraint, "First");
        const Reference second = referenceOf(constraint, "Second");
        const Reference third = referenceOf(constraint, "Third");
        if (first.element == nullptr || second.element == nullptr)
            return;
        std::vector<Dimension> tied;
        if (constraint.whole("Type") == static_cast<int>(Constraint::Equal)) {
            for (const SketchElement* element : {first.element, second.element})
                tied.push_back(element->isLine
                                   ? distanceFrom(element->points[1], element->points[2], element->direction())
                                   : radiusOf(*element));
        } else if (constraint.whole("Type") == static_cast<int>(Constraint::Symmetric) && third.given) {
            const Vec3 line = unit(second.point() - first.point());
            const Vec3 middle = (first.point() + second.point()) / 2;
            tied = {distanceFrom(first.point(), second.point(), line), distanceFrom(middle, first.point(), line),
                    distanceFrom(middle, second.point(), line)};
        }
        for (const Dimension& source : tied)
            for (const Dimension& implied : tied)
                if (&source != &implied && source.value > tolerance::length)
                    repeat(source, implied);
    }

    const FreeCadDocument& m_document;
    const DocumentObject& m_sketch;
    gp_Trsf m_pose;
    const PartLayout& m_part;
    Parametrics& m_found;
    int m_first;
    Triad m_axes;
    std::map<int, SketchElement> m_elements;
};

} // namespace

void promoteSketch(const FreeCadDocument& document, const DocumentObject& sketch, const gp_Trsf& frame,
                   const PartLayout& part, Parametrics& found)
{
    SketchPromoter(document, sketch, frame, part, found).promote();
}

} // namespace cognate
