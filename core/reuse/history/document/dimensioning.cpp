#include "core/reuse/history/document/dimensioning.h"

#include "core/reuse/history/document/relations.h"

namespace cognate::history {
namespace {

using SizeKind = NamedSize::Kind;

constexpr int allLoops = -1;

/// Where a loop ends along an axis: at a corner, or at a radius from a centre.
struct Extreme {
    Sketch::Point point;
    Linear beyond; ///< Over the named sizes.
    Linear quantity;
    Vec2 place;
    bool isFlat = false;
};

class Dimensioner {
public:
    Dimensioner(Sketch& sketch, const SketchSetting& setting, Stations& stations)
        : m_sketch(sketch), m_elements(sketch.elements()), m_setting(setting), m_stations(stations)
    {
    }

    void run()
    {
        const Indices loops = sortedUnique(mapped(m_elements, &Sketch::Element::loop));
        giveAngles();
        giveRadii();
        for (const int axis : m_setting.isRigid ? Indices() : Indices{0, 1})
            keepFlush(axis);
        for (const auto give : {&Dimensioner::giveExtent, &Dimensioner::giveLevels, &Dimensioner::givePlace})
            for (const int loop : loops)
                for (const int axis : {0, 1})
                    (this->*give)(loop, axis);
        giveTheRest();
        leaveStations(loops);
    }

private:
    using Element = Sketch::Element;
    using Point = Sketch::Point;

    [[nodiscard]] bool isRadial(int axis) const { return m_setting.turns && axis == 0; }
    [[nodiscard]] const Vec3& directionOf(int axis) const { return m_setting.plane.axes.at(axis); }
    [[nodiscard]] Vec3 inBody(const Vec2& point) const { return m_setting.plane({point.x, point.y, 0}); }
    [[nodiscard]] Axis turningAxis() const { return {m_setting.plane.shift, directionOf(1)}; }
    [[nodiscard]] Axis axisOf(const Segment& arc) const { return {inBody(arc.centre), m_setting.plane.axes[2]}; }
    [[nodiscard]] bool isWall(double length) const { return m_setting.wall > 0 && sameLength(length, m_setting.wall); }

    Linear wall()
    {
        if (!m_wall)
            m_wall = m_setting.name(SizeKind::Thickness, m_setting.wall, {});
        return *m_wall;
    }

    [[nodiscard]] std::optional<Linear> stationAt(int axis, double place) const
    {
        if (isRadial(axis))
            return m_stations.radiusAbout(turningAxis(), place);
        const auto found = m_stations.at(directionOf(axis), place + m_setting.origin.at(axis).value);
        return found ? std::optional(*found - m_setting.origin.at(axis)) : std::nullopt;
    }

    [[nodiscard]] Linear following(int axis, const Vec2& point) const
    {
        return isRadial(axis) ? Linear{point.x}
                              : m_stations.following(directionOf(axis), inBody(point)) - m_setting.origin.at(axis);
    }

    /// Dimensions the way from one point to another. The expression is asked for only if that way is free.
    template <class Expression>
    void measure(int axis, Point from, Point to, Expression expression)
    {
        Linear way = to[axis] - from[axis];
        if (!m_sketch.leavesFree({way}))
            return;
        Linear value = Linear(expression()).movedTo(way.value);
        if (way.value < 0) {
            std::swap(from, to);
            way = way * -1;
            value = value * -1;
        }
        if (way.value > tolerance::roundoff || !value.rates.empty())
            m_sketch.constrain({axis == 0 ? "DistanceX" : "DistanceY", {from.curve, from.end, to.curve, to.end}, value},
                               {way});
        else
            m_sketch.constrain({axis == 0 ? "Vertical" : "Horizontal", {from.curve, from.end, to.curve, to.end}},
                               {way});
    }

    void giveAngles()
    {
        for (const int index : indicesOf(m_elements))
            if (const Element& line = m_elements[index];
                !line.segment.isArc() && !(m_setting.closesWithAnAid && line.next == 0))
                m_sketch.constrain({"Angle", {index}, Linear{line.headingAt(0).value}}, {line.headingAt(0)});
    }

    Linear radiusFor(int index)
    {
        const Segment& arc = m_elements[index].segment;
        if (const auto known = m_setting.turns ? std::nullopt : m_stations.radiusAbout(axisOf(arc), arc.radius))
            return *known;
        if (m_elements[index].next == index && !m_setting.turns && m_namedDiameters < 2)
            return m_setting.name(m_namedDiameters++ == 0 || arc.turn > 0 ? SizeKind::Diameter : SizeKind::Bore,
                                  2 * arc.radius, axisOf(arc).direction) *
                   0.5;
        const bool isOutsideOfBend = anyOf(m_elements, [&](const Element& other) {
            return other.segment.isArc() && distance(other.segment.centre, arc.centre) < weldWithin &&
                   isWall(arc.radius - other.segment.radius);
        });
        return isOutsideOfBend ? wall().movedTo(arc.radius) : Linear{arc.radius};
    }

    void giveRadii()
    {
        Indices arcs = filtered(indicesOf(m_elements), [&](int index) { return m_elements[index].segment.isArc(); });
        sortBy(arcs, [&](int index) { return -m_elements[index].segment.radius; });
        for (const int index : arcs)
            if (const Element& arc = m_elements[index]; m_sketch.leavesFree({arc.radius})) {
                const double times = arc.next == index ? 2 : 1;
                m_sketch.constrain({arc.next == index ? "Diameter" : "Radius", {index}, radiusFor(index) * times},
                                   {arc.radius * times});
            }
    }

    /// The points by which a loop, or all of the sketch, is dimensioned along an axis.
    [[nodiscard]] std::vector<Point> levelsOf(int loop, int axis) const
    {
        std::vector<Point> points;
        for (const Element& element : m_elements)
            if ((element.loop == loop || loop == allLoops) &&
                (isLevelAlong(element.segment, axis) || isPlacedByCentre(element.segment)))
                points.push_back(element.segment.isArc() ? element.centre : element.from);
        return points;
    }

    void keepFlush(int axis)
    {
        for (const Point& point : levelsOf(allLoops, axis)) {
            const double place = point[axis].value;
            if (const auto station = stationAt(axis, place))
                measure(axis, {}, point, [&] { return *station; });
            else if (place < m_setting.part.at(axis).low - weldWithin ||
                     place > m_setting.part.at(axis).high + weldWithin)
                measure(axis, {}, point, [&] { return following(axis, point.place()); });
        }
    }

    [[nodiscard]] Extreme extremeOf(int loop, int axis, double sense) const
    {
        std::vector<Extreme> all;
        for (const int index : indicesOf(m_elements)) {
            const Element& element = m_elements[index];
            if (element.loop != loop && loop != allLoops)
                continue;
            if (element.next != index)
                all.push_back({element.from, Linear(), element.from[axis],
                               element.segment.at(isLevelAlong(element.segment, axis) ? 0.5 : 0),
                               isLevelAlong(element.segment, axis)});
            const Interval extent = extentOf({element.segment}, axis);
            if (const Linear bulge = element.centre[axis] + element.radius * sense;
                element.segment.isArc() && std::abs((sense > 0 ? extent.high : extent.low) - bulge.value) < weldWithin)
                all.push_back(
                    {element.centre, m_sketch.expressionFor(element.radius * sense), bulge,
                     element.segment.centre + (axis == 0 ? Vec2{sense, 0} : Vec2{0, sense}) * element.segment.radius});
        }
        return maxBy(all,
                     [&](const Extreme& one) { return sense * one.quantity.value + (one.isFlat ? weldWithin : 0); });
    }

    void giveExtent(int loop, int axis)
    {
        const Extreme low = extremeOf(loop, axis, -1);
        const Extreme high = extremeOf(loop, axis, 1);
        const auto isOwn = [&](const Extreme& end) { return m_setting.makesFaceAt(inBody(end.place)); };
        const auto sized = [&](bool isMain, SizeKind kind, double value, const Vec3& direction) {
            return loop == 0 && isMain ? m_setting.name(kind, value, direction) : Linear{value};
        };
        if (isRadial(axis)) {
            const auto [outer, inner] = m_setting.adds ? std::pair(SizeKind::Diameter, SizeKind::Bore)
                                                       : std::pair(SizeKind::Bore, SizeKind::Diameter);
            const double wall = high.quantity.value - low.quantity.value;
            measure(axis, {}, high.point, [&, kind = outer] {
                return sized(isOwn(high) && (high.isFlat || m_stations.isEmpty()), kind, 2 * high.quantity.value,
                             directionOf(1)) *
                           0.5 -
                       high.beyond;
            });
            if (low.isFlat && high.isFlat && wall < thinShare * low.quantity.value)
                measure(axis, low.point, high.point, [&] {
                    return sized(true, m_setting.adds ? SizeKind::Thickness : SizeKind::Depth, wall, directionOf(0));
                });
            else if (low.isFlat)
                measure(axis, {}, low.point, [&, kind = inner] {
                    return sized(isOwn(low), kind, 2 * low.quantity.value, directionOf(1)) * 0.5;
                });
            return;
        }
        const auto extentAlong = [&](int way) {
            return extremeOf(loop, way, 1).quantity.value - extremeOf(loop, way, -1).quantity.value;
        };
        const bool isLonger =
            m_setting.turns || extentAlong(axis) > extentAlong(1 - axis) + (axis == 0 ? -weldWithin : weldWithin);
        const auto leavesAWall = [&](const Extreme& end) {
            return end.isFlat && m_stations.distanceToAnchor(directionOf(axis),
                                                             end.quantity.value + m_setting.origin.at(axis).value) <
                                     thinShare * extentAlong(axis);
        };
        for (const Extreme* end : {&low, &high})
            if (!m_setting.isRigid && leavesAWall(low) && leavesAWall(high))
                measure(axis, {}, end->point, [&] { return following(axis, end->place); });
        measure(axis, low.point, high.point, [&] {
            return sized(isOwn(low) && isOwn(high), isLonger ? SizeKind::Length : SizeKind::Width, extentAlong(axis),
                         directionOf(axis)) -
                   high.beyond + low.beyond;
        });
    }

    /// Each level is measured from the nearest that has been measured, so that a wall keeps its thickness.
    void giveLevels(int loop, int axis)
    {
        const Extreme low = extremeOf(loop, axis, -1);
        const Extreme high = extremeOf(loop, axis, 1);
        std::vector<Point> open = levelsOf(loop, axis);
        std::vector<Point> done{low.point, high.point};
        if (isRadial(axis) && low.quantity.value < weldWithin)
            done.front() = {};
        while (!open.empty()) {
            const auto nearestTo = [&](const Point& point) {
                return maxBy(done,
                             [&](const Point& other) { return -std::abs(other[axis].value - point[axis].value); });
            };
            const auto awayOf = [&](const Point& point) { return point[axis].value - nearestTo(point)[axis].value; };
            const int next = maxBy(indicesOf(open), [&](int at) { return -std::abs(awayOf(open[at])); });
            const double away = awayOf(open[next]);
            if (!isRadial(axis) &&
                std::abs(2 * open[next][axis].value - low.quantity.value - high.quantity.value) < weldWithin)
                measure(axis, low.point, open[next],
                        [&] { return m_sketch.expressionFor(high.quantity - low.quantity) * 0.5 + low.beyond; });
            measure(axis, nearestTo(open[next]), open[next],
                    [&] { return isWall(std::abs(away)) ? wall() * std::copysign(1, away) : Linear(); });
            done.push_back(open[next]);
            open.erase(open.begin() + next);
        }
    }

    void givePlace(int loop, int axis)
    {
        const int whole = m_setting.isRigid ? allLoops : loop;
        const Extreme low = extremeOf(whole, axis, -1);
        const Extreme high = extremeOf(whole, axis, 1);
        const double middle = (low.quantity.value + high.quantity.value) / 2;
        const auto placeOf = [&](double along) {
            return axis == 0 ? Vec2{along, low.point.y.value} : Vec2{low.point.x.value, along};
        };
        const auto awayOf = [&](double along) {
            return m_stations.distanceToAnchor(directionOf(axis), along + m_setting.origin.at(axis).value);
        };
        if (m_setting.isRigid) {
            measure(axis, {}, extremeOf(loop, axis, -1).point, [&] { return following(axis, placeOf(middle)); });
        } else if (stationAt(axis, middle) || std::abs(middle) < weldWithin || !(low.isFlat || high.isFlat)) {
            measure(axis, {}, low.point, [&] {
                return following(axis, placeOf(middle)) - m_sketch.expressionFor(high.quantity - low.quantity) * 0.5 -
                       low.beyond;
            });
        } else {
            const Extreme& side = awayOf(high.quantity.value) < awayOf(low.quantity.value) ? high : low;
            measure(axis, {}, side.point, [&] { return following(axis, placeOf(side.quantity.value)) - side.beyond; });
        }
    }

    /// What is still free is irregular. It gets lengths, and then distances from the nearer end of its loop.
    void giveTheRest()
    {
        Indices lines = filtered(indicesOf(m_elements), [&](int index) { return !m_elements[index].segment.isArc(); });
        sortBy(lines, [&](int index) { return m_elements[index].segment.length(); });
        for (const int index : lines)
            m_sketch.constrain({"Distance", {index}, Linear{m_elements[index].segment.length()}},
                               {m_elements[index].length()});
        std::vector<std::pair<Point, int>> points;
        for (const bool centres : {true, false})
            for (const int index : indicesOf(m_elements))
                if (const Element& element = m_elements[index];
                    centres ? element.segment.isArc() : element.next != index)
                    points.emplace_back(centres ? element.centre : element.from, element.loop);
        for (const auto& [point, loop] : points)
            for (const int axis : {0, 1})
                if (m_sketch.leavesFree({point[axis]})) {
                    const Point low = extremeOf(loop, axis, -1).point;
                    const Point high = extremeOf(loop, axis, 1).point;
                    measure(axis, 2 * point[axis].value < low[axis].value + high[axis].value ? low : high, point,
                            [] { return Linear(); });
                    measure(axis, {}, point, [] { return Linear(); });
                }
    }

    void leaveStation(const Vec2& normal, const Linear& quantity, bool isAnchor)
    {
        const Linear origin = m_setting.origin[0] * normal.x + m_setting.origin[1] * normal.y;
        m_stations.add(m_setting.plane.turn({normal.x, normal.y, 0}), m_sketch.expressionFor(quantity) + origin,
                       isAnchor);
    }

    void leaveStations(const Indices& loops)
    {
        const std::array<Vec2, 2> axes{{{1, 0}, {0, 1}}};
        for (const Element& element : m_elements) {
            const Segment& segment = element.segment;
            const Vec2 normal = segment.tangentAt(0).turnedLeft();
            if (m_setting.turns && isLevelAlong(segment, 0)) {
                m_stations.addRadius(turningAxis(), m_sketch.expressionFor(element.from.x));
            } else if (!segment.isArc() && (!m_setting.turns || isLevelAlong(segment, 1))) {
                leaveStation(normal, element.from.along(normal),
                             m_setting.adds && (isLevelAlong(segment, 0) || isLevelAlong(segment, 1)));
            } else if (segment.isArc() && !m_setting.turns) {
                m_stations.addRadius(axisOf(segment), m_sketch.expressionFor(element.radius));
                for (const int axis : isPlacedByCentre(segment) ? Indices{0, 1} : Indices())
                    leaveStation(axes.at(axis), element.centre[axis], m_setting.adds);
            }
        }
        for (const int axis : m_setting.turns ? Indices{1} : Indices{0, 1})
            for (const int loop : loops) {
                const int whole = m_setting.isRigid ? allLoops : loop;
                leaveStation(axes.at(axis),
                             (extremeOf(whole, axis, -1).quantity + extremeOf(whole, axis, 1).quantity) * 0.5,
                             m_setting.adds);
            }
    }

    Sketch& m_sketch;
    const std::vector<Element>& m_elements;
    const SketchSetting& m_setting;
    Stations& m_stations;
    std::optional<Linear> m_wall;
    int m_namedDiameters = 0;
};

} // namespace

void dimension(Sketch& sketch, const SketchSetting& setting, Stations& stations)
{
    Dimensioner(sketch, setting, stations).run();
}

} // namespace cognate::history
