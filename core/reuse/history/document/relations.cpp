#include "core/reuse/history/document/relations.h"

namespace cognate::history {
namespace {

// FreeCAD moves the geometry until a relation holds exactly. It must not move so far that a face which two steps share
// comes apart, so these allow only for an exporter's rounding.
constexpr double relatedWithin = 1.3e-5;
constexpr double relatedAngle = 1.3e-6;
/// A tangent moves only the arc, and one that is missed leaves a sketch that is awkward to edit.
constexpr double tangentAngle = 2.3e-4;

using Element = Sketch::Element;
using Point = Sketch::Point;

bool coincide(double a, double b)
{
    return std::abs(a - b) < relatedWithin;
}

bool isSlanted(const Segment& segment)
{
    return !segment.isArc() && !isLevelAlong(segment, 0) && !isLevelAlong(segment, 1);
}

class Relator {
public:
    explicit Relator(Sketch& sketch) : m_sketch(sketch), m_elements(sketch.elements()) {}

    void run()
    {
        squareLines();
        joinCorners();
        forPairs([&](int a, int b) { return relateArcs(a, b); });
        forPairs([&](int a, int b) { return relateDirections(a, b); });
        forPairs([&](int a, int b) { return relateLengths(a, b); });
        for (const int axis : {0, 1})
            align(axis);
        mirror();
    }

private:
    /// Offers each element the earlier ones, until it has been related to one.
    template <class Relate>
    void forPairs(Relate relate)
    {
        for (const int b : indicesOf(m_elements))
            for (int a = 0; a < b && !relate(a, b); ++a) {
            }
    }

    void squareLines()
    {
        for (const int index : indicesOf(m_elements))
            for (const int axis : {0, 1})
                if (const Element& line = m_elements[index]; isLevelAlong(line.segment, axis))
                    m_sketch.constrain({axis == 0 ? "Vertical" : "Horizontal", {index}},
                                       {line.to[axis] - line.from[axis]});
    }

    void joinCorners()
    {
        for (const int index : indicesOf(m_elements)) {
            const Element& one = m_elements[index];
            const Element& next = m_elements[one.next];
            const Indices ends{index, one.to.end, one.next, next.from.end};
            const bool isSmooth = (one.segment.isArc() || next.segment.isArc()) &&
                                  distance(one.segment.tangentAt(1), next.segment.tangentAt(0)) < tangentAngle;
            if (one.next != index &&
                !(isSmooth && m_sketch.constrain({"Tangent", ends}, {one.headingAt(1) - next.headingAt(0)})))
                m_sketch.state({"Coincident", ends});
        }
        for (const int b : indicesOf(m_elements))
            for (int a = -1; a < b && m_elements[b].segment.isArc(); ++a) {
                const Point& own = m_elements[b].centre;
                const Point other = a < 0 ? Point() : m_elements[a].centre;
                if ((a < 0 || m_elements[a].segment.isArc()) && distance(own.place(), other.place()) < relatedWithin)
                    m_sketch.constrain({"Coincident", {b, own.end, other.curve, other.end}},
                                       {own.x - other.x, own.y - other.y});
            }
    }

    bool relateArcs(int a, int b)
    {
        const Element& one = m_elements[a];
        const Element& other = m_elements[b];
        // That a corner has the radius of a hole is chance.
        return one.segment.isArc() && coincide(one.segment.radius, other.segment.radius) &&
               (one.next == a) == (other.next == b) &&
               m_sketch.constrain({"Equal", {a, b}}, {one.radius - other.radius});
    }

    bool relateDirections(int a, int b)
    {
        const Element& one = m_elements[a];
        const Element& other = m_elements[b];
        if (!isSlanted(one.segment) || !isSlanted(other.segment))
            return false;
        const bool isParallel = std::abs(cross(one.segment.tangentAt(0), other.segment.tangentAt(0))) < relatedAngle;
        const bool isSquare = std::abs(dot(one.segment.tangentAt(0), other.segment.tangentAt(0))) < relatedAngle;
        return (isParallel || isSquare) && m_sketch.constrain({isParallel ? "Parallel" : "Perpendicular", {a, b}},
                                                              {one.headingAt(0) - other.headingAt(0)});
    }

    [[nodiscard]] std::vector<double> sidesOf(int loop) const
    {
        std::vector<double> sides;
        for (const Element& element : m_elements)
            if (element.loop == loop)
                sides.push_back(element.segment.length());
        std::sort(sides.begin(), sides.end());
        return sides;
    }

    /// The sides of a square plate stay apart, so that it can become longer. Those of a hexagon do not.
    bool relateLengths(int a, int b)
    {
        const Element& one = m_elements[a];
        const Element& other = m_elements[b];
        if (one.segment.isArc() || other.segment.isArc() || !coincide(one.segment.length(), other.segment.length()))
            return false;
        const std::vector<double> sides = sidesOf(one.loop);
        const std::vector<double> others = sidesOf(other.loop);
        const bool isRegular = sides.size() != 4 && coincide(sides.front(), sides.back());
        const bool isMeant = one.loop == other.loop
                                 ? isRegular || (isSlanted(one.segment) && isSlanted(other.segment))
                                 : std::equal(sides.begin(), sides.end(), others.begin(), others.end(), coincide);
        return isMeant && m_sketch.constrain({"Equal", {a, b}}, {one.length() - other.length()});
    }

    void align(int axis)
    {
        std::vector<Point> points;
        for (const Element& element : m_elements)
            if (isLevelAlong(element.segment, axis) || isPlacedByCentre(element.segment))
                points.push_back(element.segment.isArc() ? element.centre : element.from);
        for (const int b : indicesOf(points)) {
            const Point& own = points[b];
            if (coincide(own[axis].value, 0))
                m_sketch.constrain(
                    {"PointOnObject", {own.curve, own.end, axis == 0 ? Sketch::verticalAxis : Sketch::horizontalAxis}},
                    {own[axis]});
            for (int a = 0; a < b; ++a)
                if (const Point& other = points[a];
                    (own.end == 3) == (other.end == 3) && coincide(own[axis].value, other[axis].value))
                    m_sketch.constrain(
                        {axis == 0 ? "Vertical" : "Horizontal", {other.curve, other.end, own.curve, own.end}},
                        {own[axis] - other[axis]});
        }
    }

    /// Only a sketch that is its own image as a whole is held symmetric.
    void mirror()
    {
        std::vector<Point> points;
        for (const Element& element : m_elements)
            points.push_back(element.segment.isArc() ? element.centre : element.from);
        for (const Element& element : m_elements)
            if (!element.segment.isArc() && m_elements[element.next].segment.isArc())
                points.push_back(element.to);
        for (const auto& [flip, about] : {std::pair<Vec2, Indices>{{-1, -1}, {Sketch::horizontalAxis, 1}},
                                          {{-1, 1}, {Sketch::verticalAxis}},
                                          {{1, -1}, {Sketch::horizontalAxis}}}) {
            const Vec2 sense = flip;
            const Indices images = mapped(points, [&](const Point& point) {
                return static_cast<int>(std::find_if(points.begin(), points.end(),
                                                     [&](const Point& other) {
                                                         return coincide(point.x.value * sense.x, other.x.value) &&
                                                                coincide(point.y.value * sense.y, other.y.value);
                                                     }) -
                                        points.begin());
            });
            for (const int at : contains(images, sizeOf(points)) ? Indices() : indicesOf(points))
                if (const Point& own = points[at], &image = points[images[at]]; images[at] > at) {
                    Indices arguments{own.curve, own.end, image.curve, image.end};
                    append(arguments, about);
                    m_sketch.constrain({"Symmetric", arguments},
                                       {own.x * sense.x - image.x, own.y * sense.y - image.y});
                }
        }
    }

    Sketch& m_sketch;
    const std::vector<Element>& m_elements;
};

} // namespace

void relate(Sketch& sketch)
{
    Relator(sketch).run();
}

bool isLevelAlong(const Segment& segment, int axis)
{
    return !segment.isArc() && coincide(segment.from[axis], segment.to[axis]);
}

bool isPlacedByCentre(const Segment& segment)
{
    return std::abs(segment.turn) > degrees(101);
}

} // namespace cognate::history
