#include "core/reuse/adapt/constraints/constraints.h"

#include <set>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// Keeps a segment of no length from dividing by zero.
constexpr double leastSquaredChord = 1e-18;
/// Rounding allowances for a foot at the very end of a segment, and of an arc.
constexpr double endSlack = 1e-6;
constexpr double arcEndSlack = 1e-9;
/// Millimetres within which two distances tie, so that a fixed preference decides and rounding does not.
constexpr double distanceTie = 1e-6;

/// A corner or the centre of a round hole, from which the room to other edges of a face is measured.
struct Probe {
    int point = 0;
    double radius = 0;
    Indices faces;
};

struct EdgeDistance {
    int edge = -1;
    Vec3 offset;         ///< To the nearest point of the edge.
    bool square = false; ///< Whether that point is a perpendicular foot, and not an end.
    double distance = std::numeric_limits<double>::infinity();
};

EdgeDistance distanceToEdge(const ConstraintSystem& system, const Vec3& from, int index)
{
    const Wireframe::Edge& edge = system.wireframe.edges[index];
    EdgeDistance nearest{.edge = index};
    for (size_t step = 1; step < edge.points.size(); ++step) {
        const Vec3 start = system.points[edge.points[step - 1]];
        const Vec3 end = system.points[edge.points[step]];
        const double share =
            dot(from - start, end - start) / std::max(dot(end - start, end - start), leastSquaredChord);
        Vec3 foot = start + (end - start) * std::clamp(share, 0.0, 1.0);
        bool square = share > -endSlack && share < 1 + endSlack;
        if (edge.kind == Wireframe::Edge::Kind::Circle) {
            const Vec3 radial = unit(edge.circle.radialTo(from));
            const auto isBefore = [&](const Vec3& a, const Vec3& b) {
                return dot(cross(a, b), edge.circle.direction) > -arcEndSlack;
            };
            square = radial != Vec3{} && isBefore(start - edge.circle.origin, radial) &&
                     isBefore(radial, end - edge.circle.origin);
            foot = square ? edge.circle.origin + radial * distance(start, edge.circle.origin)
                          : (share < 0.5 ? start : end);
        }
        if (distance(from, foot) < nearest.distance)
            nearest = {index, foot - from, square, distance(from, foot)};
    }
    return nearest;
}

/// Keeps features in place within a face. From each corner and hole centre it finds the nearest edge in each of the six
/// main directions, and adds a soft constraint on that clearance. Clearances between edges of different faces are not
/// seen here; crossingFaces() catches those that close.
class Clearances {
public:
    explicit Clearances(ConstraintSystem& system) : m_system(system) {}

    void addWithin(int face)
    {
        for (const Probe& probe : probesOf(face)) {
            // The nearest edge on each side is kept, so that a feature both follows one edge and stays off the opposite
            // one.
            std::array<EdgeDistance, 6> nearest;
            for (const int edge : m_system.wireframe.edgesOfFace[face]) {
                const Wireframe::Edge& seen = m_system.wireframe.edges[edge];
                if (seen.isSeam() || contains(probe.faces, otherFace(seen, face)))
                    continue;
                const EdgeDistance gap = distanceToEdge(m_system, m_system.points[probe.point], edge);
                const int axis = mainAxisOf(gap.offset);
                EdgeDistance& best = nearest.at(2 * axis + (dot(gap.offset, m_system.part.frame.at(axis)) > 0 ? 1 : 0));
                if (gap.distance < best.distance - distanceTie ||
                    (gap.square && gap.distance < best.distance + distanceTie))
                    best = gap;
            }
            for (const EdgeDistance& gap : nearest)
                if (gap.edge >= 0 && gap.distance > probe.radius + tolerance::length)
                    keep(probe, gap, face);
        }
    }

private:
    static int otherFace(const Wireframe::Edge& edge, int face)
    {
        return edge.faces[0] == face ? edge.faces[1] : edge.faces[0];
    }

    [[nodiscard]] int mainAxisOf(const Vec3& v) const
    {
        return maxBy(std::array{0, 1, 2},
                     [&](int axis) { return std::abs(dot(v, m_system.part.frame.at(axis))) + distanceTie * axis; });
    }

    std::vector<Probe> probesOf(int face)
    {
        std::vector<Probe> probes;
        std::set<int> corners;
        std::set<int> holes;
        for (const int index : m_system.wireframe.edgesOfFace[face]) {
            const Wireframe::Edge& edge = m_system.wireframe.edges[index];
            const int wall = otherFace(edge, face);
            if (edge.isSeam())
                continue;
            if (!isRimOfHole(edge, face))
                corners.insert(edge.points.begin(), edge.points.end());
            else if (holes.insert(wall).second)
                probes.push_back(
                    {centreOf(edge, wall), distance(edge.circle.origin, m_system.points[edge.points.front()]), {wall}});
        }
        for (const int corner : corners)
            if (const Wireframe::Point& point = m_system.wireframe.points[corner];
                point.faces.size() > 2 || !m_system.surface(face).isPlane())
                probes.push_back({corner, 0, point.faces});
        return probes;
    }

    [[nodiscard]] bool isRimOfHole(const Wireframe::Edge& edge, int face) const
    {
        const int wall = otherFace(edge, face);
        const auto isMidway = [&](int point) { return m_system.wireframe.points[point].faces.size() == 2; };
        return edge.kind == Wireframe::Edge::Kind::Circle && m_system.surface(face).isPlane() &&
               m_system.surface(wall).hasAxis() && m_system.surface(wall).isRevolvedAbout(edge.circle) &&
               allOf(edge.points, isMidway);
    }

    int centreOf(const Wireframe::Edge& rim, int wall)
    {
        const int centre = m_system.addPoint(rim.circle.origin);
        const Vec3 axis = rim.circle.direction;
        const Triad square = m_system.part.triadOn(axis);
        m_system.add({m_system.between(rim.points.front(), centre, axis)});
        for (const Vec3& direction : {square[1], square[2]})
            m_system.add({m_system.ofPoint(centre, direction) - m_system.ofFace(wall, direction)});
        return centre;
    }

    void keep(const Probe& probe, const EdgeDistance& gap, int face)
    {
        const Wireframe::Edge& edge = m_system.wireframe.edges[gap.edge];
        const int wall = otherFace(edge, face);
        const Surface& surface = m_system.surface(wall);
        const Vec3 from = m_system.points[probe.point];
        const double room = gap.distance - probe.radius;
        Constraint constraint{.weight = weightOfLength(m_system.part, room),
                              .kind = ConstraintKind::Soft,
                              .room = room,
                              .faces = {probe.faces.front() == face ? probe.faces.back() : probe.faces.front(), wall}};

        const bool wideRound = edge.kind == Wireframe::Edge::Kind::Circle && m_system.surface(face).isPlane() &&
                               surface.hasAxis() &&
                               distance(edge.circle.origin, m_system.points[edge.points.front()]) > gap.distance;
        if (gap.square && wideRound) {
            // A radial clearance changes with both the move of the circle's centre and the growth of its radius.
            const Vec3 toward = unit(gap.offset);
            const Vec3 outward = unit(edge.circle.radialTo(m_system.points[edge.points.front()]));
            const Expression growth = m_system.ofPoint(edge.points.front(), outward) - m_system.ofFace(wall, outward);
            constraint.expression = m_system.ofFace(wall, toward) - m_system.ofPoint(probe.point, toward) +
                                    growth * (dot(toward, from - edge.circle.origin) > 0 ? 1 : -1);
        } else {
            const int near = maxBy(edge.points, [&](int point) { return -distance(m_system.points[point], from); });
            const bool straight = gap.square && edge.kind == Wireframe::Edge::Kind::Line;
            Vec3 toward = straight ? unit(gap.offset) : m_system.part.frame.at(mainAxisOf(gap.offset));
            toward = dot(toward, gap.offset) < 0 ? -toward : toward;
            constraint.expression = m_system.between(probe.point, near, toward);
        }
        m_system.add(constraint);
    }

    ConstraintSystem& m_system;
};

} // namespace

void addSoftClearanceConstraints(ConstraintSystem& system)
{
    Clearances clearances(system);
    for (const int face : indicesOf(system.wireframe.carriers))
        if ((system.surface(face).isPlane() || system.surface(face).isCylinder()) &&
            !allOf(system.wireframe.pointsOfFace(face), [&](int point) { return system.isPointFrozen(point); }))
            clearances.addWithin(face);
}

} // namespace cognate
