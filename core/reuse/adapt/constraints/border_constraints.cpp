#include "core/base/least_squares.h"
#include "core/reuse/adapt/constraints/constraints.h"

namespace cognate {
namespace {

/// A wanted place outweighs the soft constraints that keep a point's angle on its circle.
constexpr double borderWeight = weight::coaxial;

class Borders {
public:
    Borders(ConstraintSystem& system, const std::vector<WantedBorder>& borders) : m_system(system), m_borders(borders)
    {
        for (const WantedBorder& border : borders)
            for (const Vec3& point : border.points)
                for (const int axis : {0, 1, 2})
                    m_box.at(axis).add(dot(point, system.part.frame.at(axis)));
    }

    void add()
    {
        const Wireframe& wireframe = m_system.wireframe;
        for (const int point : indicesOf(wireframe.points))
            if (wireframe.points[point].faces.size() > 2)
                placeCorner(point);
        for (const Wireframe::Edge& edge : wireframe.edges)
            if (edge.kind == Wireframe::Edge::Kind::Circle && !edge.isSeam())
                placeOnCircle(edge);
    }

private:
    /// Where a point would be if the part were merely stretched to its new box. It only tells like corners apart.
    [[nodiscard]] Vec3 stretched(const Vec3& point) const
    {
        const PartLayout& part = m_system.part;
        Vec3 place;
        for (const int axis : {0, 1, 2}) {
            const Interval& old = part.spans.at(axis);
            const double share =
                (dot(point, part.frame.at(axis)) - old.low) / std::max(old.length(), tolerance::length);
            place += part.frame.at(axis) * std::lerp(m_box.at(axis).low, m_box.at(axis).high, share);
        }
        return place;
    }

    [[nodiscard]] std::vector<WantedBorder> bordersAmong(const Indices& faces) const
    {
        return filtered(m_borders, [&](const WantedBorder& border) {
            return contains(faces, border.faces[0]) && contains(faces, border.faces[1]);
        });
    }

    void place(int point, const Vec3& at)
    {
        for (const Vec3& axis : m_system.part.frame)
            m_system.add(
                {m_system.ofPoint(point, axis) - Expression{.constant = dot(at - m_system.points[point], axis)},
                 borderWeight, ConstraintKind::Soft});
    }

    void placeCorner(int point)
    {
        const Indices& faces = m_system.wireframe.points[point].faces;
        const std::vector<WantedBorder> borders = bordersAmong(faces);
        std::vector<Vec3> ends;
        for (const WantedBorder& border : borders)
            append(ends, {border.points.front(), border.points.back()});
        std::erase_if(ends, [&](const Vec3& end) {
            return !allOf(faces, [&](int face) {
                return anyOf(borders, [&](const WantedBorder& border) {
                    return contains(border.faces, face) &&
                           std::min(distance(border.points.front(), end), distance(border.points.back(), end)) <
                               tolerance::length;
                });
            });
        });
        const Vec3 near = stretched(m_system.points[point]);
        if (!ends.empty())
            place(point, maxBy(ends, [&](const Vec3& end) { return -distance(end, near); }));
    }

    /// The points of a circle that are no corners keep their angles on the new one.
    void placeOnCircle(const Wireframe::Edge& edge)
    {
        const std::vector<WantedBorder> borders =
            filtered(bordersAmong({edge.faces[0], edge.faces[1]}),
                     [](const WantedBorder& one) { return one.points.size() > 2; });
        if (borders.empty())
            return;
        const Vec3 near = stretched(m_system.points[edge.points[1]]);
        const std::vector<Vec3> points =
            maxBy(borders, [&](const WantedBorder& one) { return -distance(meanOf(one.points), near); }).points;
        const Vec3 normal = edge.circle.direction;
        const Vec3 centre = centreOfCircle(points, normal);
        const Axis axis{centre + normal * dot(points.front() - centre, normal), normal};
        const double radius = axis.distanceTo(points.front());
        if (!allOf(points, [&](const Vec3& at) {
                return sameLength(axis.heightOf(at), 0) && sameLength(axis.distanceTo(at), radius);
            }))
            return;
        for (const int point : edge.points)
            if (m_system.wireframe.points[point].faces.size() <= 2)
                place(point, axis.origin + unit(edge.circle.radialTo(m_system.points[point])) * radius);
    }

    ConstraintSystem& m_system;
    const std::vector<WantedBorder>& m_borders;
    Spans m_box;
};

} // namespace

void addBorderConstraints(ConstraintSystem& system, const std::vector<WantedBorder>& borders)
{
    Borders(system, borders).add();
}

} // namespace cognate
