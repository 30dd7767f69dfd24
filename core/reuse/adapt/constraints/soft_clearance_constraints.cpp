#include "core/reuse/adapt/constraints/constraints.h"

#include <set>

namespace cognate {
namespace {

/// A corner or the centre of a round hole, from which the room to other edges of a face is measured.
struct Probe {
    int point = 0;
    double radius = 0;
    Indices faces;
};

struct Sighting {
    int edge = -1;
    Vec3 offset;         ///< To the nearest point of the edge.
    bool square = false; ///< That point is not an end.
    double distance = std::numeric_limits<double>::infinity();
};

Sighting sight(const ConstraintSystem& eq, const Vec3& from, int index)
{
    const Wireframe::Edge& edge = eq.wireframe.edges[index];
    Sighting nearest{.edge = index};
    for (size_t step = 1; step < edge.points.size(); ++step) {
        const Vec3 start = eq.points[edge.points[step - 1]];
        const Vec3 end = eq.points[edge.points[step]];
        const double share = dot(from - start, end - start) / std::max(dot(end - start, end - start), 1e-18);
        Vec3 foot = start + (end - start) * std::clamp(share, 0.0, 1.0);
        bool square = share > -1e-6 && share < 1 + 1e-6;
        if (edge.kind == Wireframe::Edge::Kind::Circle) {
            const Vec3 radial = unit(edge.circle.radialTo(from));
            const auto isBefore = [&](const Vec3& a, const Vec3& b) {
                return dot(cross(a, b), edge.circle.direction) > -1e-9;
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

class Clearances {
public:
    explicit Clearances(ConstraintSystem& system) : m_system(system) {}

    void addWithin(int face)
    {
        for (const Probe& probe : probesOf(face)) {
            // The nearest on each side, so that a feature both follows one edge and is kept off the opposite one.
            std::array<Sighting, 6> nearest;
            for (const int edge : m_system.wireframe.edgesOfFace[face]) {
                const Wireframe::Edge& seen = m_system.wireframe.edges[edge];
                if (seen.isSeam() || contains(probe.faces, otherFace(seen, face)))
                    continue;
                const Sighting sighting = sight(m_system, m_system.points[probe.point], edge);
                const int axis = mainAxisOf(sighting.offset);
                Sighting& best =
                    nearest.at(2 * axis + (dot(sighting.offset, m_system.part.frame.at(axis)) > 0 ? 1 : 0));
                if (sighting.distance < best.distance - 1e-6 ||
                    (sighting.square && sighting.distance < best.distance + 1e-6))
                    best = sighting;
            }
            for (const Sighting& sighting : nearest)
                if (sighting.edge >= 0 && sighting.distance > probe.radius + tolerance::length)
                    keep(probe, sighting, face);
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
                     [&](int axis) { return std::abs(dot(v, m_system.part.frame.at(axis))) + 1e-6 * axis; });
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

    void keep(const Probe& probe, const Sighting& sighting, int face)
    {
        const Wireframe::Edge& edge = m_system.wireframe.edges[sighting.edge];
        const int wall = otherFace(edge, face);
        const Surface& surface = m_system.surface(wall);
        const Vec3 from = m_system.points[probe.point];
        const double room = sighting.distance - probe.radius;
        Constraint constraint{.weight = weightOfLength(m_system.part, room),
                              .kind = ConstraintKind::Soft,
                              .room = room,
                              .faces = {probe.faces.front() == face ? probe.faces.back() : probe.faces.front(), wall}};

        const bool wideRound = edge.kind == Wireframe::Edge::Kind::Circle && m_system.surface(face).isPlane() &&
                               surface.hasAxis() &&
                               distance(edge.circle.origin, m_system.points[edge.points.front()]) > sighting.distance;
        if (sighting.square && wideRound) {
            // Along the radius: as far as the circle's centre moves, and as far as it grows.
            const Vec3 toward = unit(sighting.offset);
            const Vec3 outward = unit(edge.circle.radialTo(m_system.points[edge.points.front()]));
            const Expression growth = m_system.ofPoint(edge.points.front(), outward) - m_system.ofFace(wall, outward);
            constraint.expression = m_system.ofFace(wall, toward) - m_system.ofPoint(probe.point, toward) +
                                    growth * (dot(toward, from - edge.circle.origin) > 0 ? 1 : -1);
        } else {
            const int near = maxBy(edge.points, [&](int point) { return -distance(m_system.points[point], from); });
            const bool straight = sighting.square && edge.kind == Wireframe::Edge::Kind::Line;
            Vec3 toward = straight ? unit(sighting.offset) : m_system.part.frame.at(mainAxisOf(sighting.offset));
            toward = dot(toward, sighting.offset) < 0 ? -toward : toward;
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
        if (system.surface(face).isPlane() || system.surface(face).isCylinder())
            clearances.addWithin(face);
}

} // namespace cognate
