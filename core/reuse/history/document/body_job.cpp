#include "core/reuse/history/document/body_job.h"

#include "core/reuse/history/document/dimensioning.h"
#include "core/reuse/history/document/relations.h"
#include "core/reuse/history/document/size_sheet.h"
#include "core/reuse/intent/held_interfaces.h"

#include <QJsonArray>

namespace cognate::history {
namespace {

QJsonArray asJson(const Vec3& v)
{
    return {v.x, v.y, v.z};
}

QJsonArray asJson(const Triad& axes)
{
    return {asJson(axes[0]), asJson(axes[1]), asJson(axes[2])};
}

QJsonObject asJson(const Segment& segment)
{
    if (!segment.isArc())
        return {{"from", asJson(Vec3{segment.from.x, segment.from.y, 0})},
                {"to", asJson(Vec3{segment.to.x, segment.to.y, 0})}};
    return {{"centre", asJson(Vec3{segment.centre.x, segment.centre.y, 0})},
            {"radius", segment.radius},
            {"start", ((segment.turn > 0 ? segment.from : segment.to) - segment.centre).angle()},
            {"turn", std::abs(segment.turn)}};
}

class JobWriter {
public:
    JobWriter(const Rebuilt& rebuilt, const std::vector<QString>& labels)
        : m_target(*rebuilt.target), m_part(rebuilt.part), m_steps(rebuilt.replay.steps), m_labels(labels)
    {
        for (const HoleGroup& group : holeGroupsOf(m_part))
            for (const Indices& hole : group.held ? group.holes : std::vector<Indices>())
                append(m_interfaces, m_part.facesOf(hole));
    }

    BodyJob run() &&
    {
        QJsonArray steps;
        for (const int index : indicesOf(m_steps)) {
            const Step& step = m_steps[index];
            m_sheet.beginStep(m_labels[index], index == 0 ? QString() : keyword(step.operation));
            QJsonObject json = step.blends()       ? blendOf(step)
                               : step.repeats()    ? patternOf(step)
                               : step.path.empty() ? sweepOf(step)
                                                   : pipeOf(step);
            json["operation"] = keyword(step.operation);
            json["label"] = m_labels[index];
            steps << json;
        }
        return {{{"axes", asJson(m_target.frame.axes)},
                 {"origin", asJson(m_target.frame.shift)},
                 {"sizes", m_sheet.rows()},
                 {"steps", steps}},
                m_sheet.sizes()};
    }

private:
    using Kind = NamedSize::Kind;

    /// Attaches a frame to a plane of the Body's origin. `places` are those of its origin along its own axes.
    [[nodiscard]] QJsonObject attachmentOf(const Triad& axes, const std::array<Linear, 3>& places) const
    {
        const Placement base = m_target.sketchFacing(
            maxBy(Placement().axes, [&](const Vec3& axis) { return std::abs(dot(axis, axes[2])); }));
        const Placement toBase = inverseOf(base);
        QJsonArray offset;
        for (const Vec3& along : base.axes)
            offset << m_sheet.quantityOf(places[0] * dot(axes[0], along) + places[1] * dot(axes[1], along) +
                                         places[2] * dot(axes[2], along));
        return {{"plane", base.axes[2].z != 0   ? "XY_Plane"
                          : base.axes[2].y != 0 ? "XZ_Plane"
                                                : "YZ_Plane"},
                {"axes", asJson(Triad{toBase.turn(axes[0]), toBase.turn(axes[1]), toBase.turn(axes[2])})},
                {"offset", offset}};
    }

    [[nodiscard]] double wallOf(const Step& step) const
    {
        const Feature& root = m_part.tree.features.front();
        return &step == m_steps.data() && (root.style == Style::Sheet || root.style == Style::Shell)
                   ? root.sizes.thickness
                   : 0;
    }

    SketchSetting settingOf(const Step& step, const Placement& plane)
    {
        SketchSetting setting{.plane = plane, .turns = step.turns(), .adds = step.adds(), .wall = wallOf(step)};
        setting.isRigid = !step.adds() && step.outline.size() > 1 &&
                          anyOf(step.faces, [&](int face) { return contains(m_interfaces, face); });
        setting.name = [this](Kind kind, double value, const Vec3& direction) {
            return m_sheet.name(kind, value, direction);
        };
        setting.makesFaceAt = [this, &step](const Vec3& point) {
            return &step == m_steps.data() || anyOf(step.faces, [&](int face) {
                return sameLength(m_target.graph.faces[face].surface.heightOf(point), 0);
            });
        };
        for (const int axis : {0, 1}) {
            const Vec3& along = plane.axes.at(axis);
            const double origin = dot(along, plane.shift);
            const Interval extent = m_target.graph.extent(indicesOf(m_target.graph.faces), along);
            setting.origin.at(axis) =
                step.turns() && axis == 0 ? m_stations.following(along, plane.shift) : Linear{origin};
            if (&step != m_steps.data() && !(step.turns() && axis == 0))
                setting.part.at(axis) = {extent.low - origin, extent.high - origin};
            else
                setting.part.at(axis) = {-std::numeric_limits<double>::infinity(),
                                         std::numeric_limits<double>::infinity()};
        }
        return setting;
    }

    QJsonObject sketchOf(Sketch& sketch, const SketchSetting& setting, const Linear& level)
    {
        relate(sketch);
        dimension(sketch, setting, m_stations);
        QJsonArray curves;
        for (const Sketch::Element& element : sketch.elements())
            curves << asJson(element.segment);
        QJsonArray constraints;
        for (const SketchConstraint& one : sketch.constraints()) {
            QJsonObject json{{"type", one.type},
                             {"arguments", QJsonArray::fromVariantList({one.arguments.begin(), one.arguments.end()})}};
            if (one.value)
                json["value"] = m_sheet.quantityOf(*one.value);
            constraints << json;
        }
        return {{"attachment", attachmentOf(setting.plane.axes, {setting.origin[0], setting.origin[1], level})},
                {"curves", curves},
                {"constraints", constraints}};
    }

    QJsonObject pipeOf(const Step& step)
    {
        Sketch path({step.path});
        const Linear level{dot(step.pathPlane.shift, step.pathPlane.axes[2])};
        SketchSetting setting = settingOf(step, step.pathPlane);
        setting.closesWithAnAid = true;
        const QJsonObject spine = sketchOf(path, setting, level);

        const Sketch::Point& start = path.elements().front().from;
        const auto placeAlong = [&](const Vec3& way) {
            const Vec3 inPath = inverseOf(step.pathPlane).turn(way);
            return path.expressionFor(start.along({inPath.x, inPath.y})) + level * inPath.z;
        };
        setting = settingOf(step, step.sketch);
        setting.origin = {placeAlong(step.sketch.axes[0]), placeAlong(step.sketch.axes[1])};
        Sketch section(step.outline);
        return {{"path", spine},
                {"sketch", sketchOf(section, setting, placeAlong(step.sketch.axes[2]))},
                {"properties", QJsonObject()}};
    }

    QJsonObject sweepOf(const Step& step)
    {
        const SketchSetting setting = settingOf(step, step.sketch);
        const Vec3& normal = step.sketch.axes[2];
        const Vec2 some = step.outline[0][0].from;
        const Vec3 start = step.sketch(step.turns() ? Vec3{} : Vec3{some.x, some.y, 0});
        const Linear level = m_stations.following(normal, start);
        const bool startsOnAFace = m_stations.at(normal, level.value).has_value();

        Sketch sketch(step.outline);
        QJsonObject json{{"sketch", sketchOf(sketch, setting, level)}};
        m_stations.add(normal, level, step.adds());
        if (step.turns()) {
            m_stations.add(step.sketch.axes[0], setting.origin[0], step.adds());
            json["properties"] = QJsonObject{{"Angle", step.length / degrees(1)}};
            return json;
        }
        const bool isHole = step.operation == Operation::Hole;
        QJsonObject properties =
            isHole ? holeOf(step.hole, sketch.expressionFor(sketch.elements().front().radius * 2)) : QJsonObject();
        properties["Reversed"] = (step.length > 0) != step.adds() && !step.bothWays;
        properties["Midplane"] = step.bothWays;
        if (step.through)
            properties[isHole ? "DepthType" : "Type"] = "ThroughAll";
        else
            properties[isHole ? "Depth" : "Length"] = m_sheet.quantityOf(lengthOf(step, start, level, startsOnAFace));
        json["properties"] = properties;
        return json;
    }

    Linear lengthOf(const Step& step, const Vec3& start, const Linear& level, bool startsOnAFace)
    {
        const Vec3 way = step.sketch.axes[2] * std::copysign(1, step.length);
        const Linear from = level * std::copysign(1, step.length);
        const double length = std::abs(step.length);
        const bool isBase = &step == m_steps.data();
        const Kind kind = !step.adds()                                                   ? Kind::Depth
                          : isBase && m_part.tree.features.front().style == Style::Plate ? Kind::Thickness
                                                                                         : Kind::Height;
        const bool isItsOwn = isBase || (step.makesItsEnd && !m_stations.at(way, from.value + length));
        Linear end = m_stations.following(way, start + way * length);
        const double floor = m_target.graph.extent(indicesOf(m_target.graph.faces), way).high - end.value;
        if (const auto back = m_stations.at(way, end.value + floor);
            isItsOwn && !step.adds() && back && floor < thinShare * length)
            end = *back - m_sheet.name(Kind::Floor, floor, way);
        else if (isItsOwn && (isBase || startsOnAFace))
            end = from + m_sheet.name(kind, length, way);
        m_stations.add(way, end, step.adds());
        m_stations.add(way, (from + end) * 0.5, isBase);
        return (end - from).movedTo(length);
    }

    [[nodiscard]] QJsonObject holeOf(const HoleForm& hole, const Linear& diameter) const
    {
        QJsonObject properties{{"Diameter", m_sheet.quantityOf(diameter)},
                               {"DrillPoint", hole.tipAngle > 0 ? "Angled" : "Flat"}};
        if (hole.tipAngle > 0)
            properties["DrillPointAngle"] = hole.tipAngle / degrees(1);
        if (hole.seatDiameter > 0) {
            properties["HoleCutType"] = hole.sinkAngle > 0 ? "Countersink" : "Counterbore";
            // The seat keeps its width as the hole grows.
            properties["HoleCutDiameter"] = m_sheet.quantityOf(diameter.movedTo(hole.seatDiameter));
            properties["HoleCutDepth"] = hole.seatDepth;
        }
        if (hole.sinkAngle > 0)
            properties["HoleCutCountersinkAngle"] = hole.sinkAngle / degrees(1);
        return properties;
    }

    QJsonObject patternOf(const Step& step)
    {
        const Vec3& way = step.axis.direction;
        const bool isRow = step.operation == Operation::LinearPattern;
        QJsonObject properties{{"Occurrences", step.count}};
        if (isRow)
            properties["Length"] = m_sheet.quantityOf(m_sheet.name(Kind::Pitch, step.pitch, way) * (step.count - 1));
        else if (std::abs(step.pitch * step.count - 2 * pi) > tolerance::angle)
            properties["Angle"] = step.pitch * (step.count - 1) / degrees(1);
        else
            properties["Occurrences"] = m_sheet.quantityOf(m_sheet.name(Kind::Count, step.count, way));

        const Triad axes = m_target.sketchFacing(way).axes;
        const auto placeAlong = [&](int axis) {
            return isRow ? Linear() : m_stations.following(axes.at(axis), step.axis.origin);
        };
        const bool isAtOrigin = allOf(Indices{0, 1}, [&](int axis) {
            return std::abs(placeAlong(axis).value) < tolerance::roundoff && placeAlong(axis).rates.empty();
        });
        QJsonObject json;
        Vec3 forward = axes[2];
        for (const int axis : isAtOrigin ? Indices{0, 1, 2} : Indices())
            if (const Vec3 own = Placement().axes.at(axis); std::abs(dot(own, axes[2])) == 1) {
                json["axis"] = std::array{"X_Axis", "Y_Axis", "Z_Axis"}.at(axis);
                forward = own;
            }
        if (!json.contains("axis"))
            json["attachment"] = attachmentOf(axes, {placeAlong(0), placeAlong(1), Linear()});
        properties["Reversed"] = dot(forward, way) < 0;
        json["properties"] = properties;
        return json;
    }

    QJsonObject blendOf(const Step& step)
    {
        const bool isFillet = step.operation == Operation::Fillet;
        QJsonArray edges;
        for (const std::vector<Vec3>& points : step.edges) {
            QJsonArray along;
            for (const Vec3& point : points)
                along << asJson(point);
            edges << along;
        }
        const Linear size = m_sheet.name(isFillet ? Kind::Radius : Kind::Leg, step.size, {});
        return {{"edges", edges},
                {"properties", QJsonObject{{isFillet ? "Radius" : "Size", m_sheet.quantityOf(size)}}}};
    }

    const Target& m_target;
    const PartLayout& m_part;
    const Steps& m_steps;
    const std::vector<QString>& m_labels;
    Indices m_interfaces;
    SizeSheet m_sheet;
    Stations m_stations;
};

} // namespace

BodyJob bodyJobFor(const Rebuilt& rebuilt, const std::vector<QString>& labels)
{
    return JobWriter(rebuilt, labels).run();
}

} // namespace cognate::history
