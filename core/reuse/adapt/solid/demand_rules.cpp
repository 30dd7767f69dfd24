#include "core/reuse/adapt/solid/rules.h"

#include <map>

namespace cognate {
namespace {

Vec3 turnedAbout(const Vec3& v, const Vec3& axis, double angle)
{
    return axis * dot(v, axis) + across(v, axis) * std::cos(angle) + cross(axis, v) * std::sin(angle);
}

class DemandRules {
public:
    DemandRules(Equations& equations, const Demands& demands) : m_eq(equations), m_demands(demands) {}

    EndPoints add()
    {
        for (const Wishes* wishes : {&m_demands.preferences, &m_demands.wishes})
            for (const Wish& wish : *wishes)
                if (wish.dimension.type == DimensionType::Angle && wish.changes())
                    turn(wish);
        EndPoints ends;
        for (const int wish : indicesOf(m_demands.wishes))
            ends.push_back(addWish(m_demands.wishes[wish], {.motive = Motive::Wish, .wish = wish}));
        for (const Wish& wish : m_demands.preferences)
            addWish(wish, {.price = 2 * price::relation, .motive = Motive::Habit});
        for (const int size : indicesOf(m_demands.heldSizes))
            addWish({m_demands.heldSizes[size], m_demands.heldSizes[size].value},
                    {.motive = Motive::Size, .wish = size});
        keepRadii();
        lockFeatures();
        return ends;
    }

private:
    [[nodiscard]] Indices facesOf(const Indices& fileFaces) const
    {
        return sortedUnique(mapped(fileFaces, [&](int face) { return m_eq.part.graph.fileFaces[face].merged; }));
    }

    void turn(const Wish& wish)
    {
        const Dimension& angle = wish.dimension;
        for (const int face : facesOf(angle.to.fileFaces.empty() ? angle.from.fileFaces : angle.to.fileFaces)) {
            Surface turned = m_eq.surface(face);
            if (turned.isPlane()) {
                turned.axis = {angle.to.point,
                               turnedAbout(turned.axis.direction, angle.direction, degrees(wish.change()))};
            } else if (turned.isCone()) {
                // About the middle of the face, which gives the solver a near start.
                const double height = turned.axis.heightOf(m_eq.part.graph.faces[face].centroid);
                const double halfAngle = turned.halfAngle + degrees(wish.change()) / 2;
                turned.axis.origin = turned.axis.at(height * (1 - std::tan(turned.halfAngle) / std::tan(halfAngle)));
                turned.halfAngle = halfAngle;
            }
            m_eq.turned[face] = turned;
        }
    }

    /// A new point that goes where the end's faces go.
    int follow(const DimensionEnd& end)
    {
        if (end.fileFaces.empty()) {
            const auto key = std::array{sortKey(end.point.x), sortKey(end.point.y), sortKey(end.point.z)};
            return m_datums.contains(key) ? m_datums[key] : m_datums[key] = m_eq.addPoint(end.point);
        }
        const int point = m_eq.addPoint(end.point);
        const Indices faces = facesOf(end.fileFaces);
        const int curved = maxBy(faces, [&](int face) { return m_eq.surface(face).kind; });
        const bool carried = end.kind == DimensionEnd::Kind::Axis || m_eq.surface(curved).kind == SurfaceKind::Freeform;
        std::vector<Vec3> held;
        for (const int face : faces) {
            if (carried) {
                for (const Vec3& freedom : m_eq.freedomsOf(face))
                    if (end.kind == DimensionEnd::Kind::Axis || face == curved) {
                        m_eq.add({m_eq.ofPoint(point, freedom) - m_eq.ofFace(face, freedom)});
                        held.push_back(freedom);
                    }
            } else {
                m_eq.add({m_eq.height(point, face)});
                held.push_back(m_eq.surface(face).normalAt(end.point));
            }
        }
        // Where it could slide, it keeps its place round a curved face, or beside the nearest corner of a flat one.
        const int corner = maxBy(m_eq.scaffold.pointsOfFace(curved),
                                 [&](int other) { return -distance(m_eq.points[other], end.point); });
        for (const Vec3& free : directionsSquareTo(held)) {
            const bool round = !carried && !m_eq.surface(curved).isPlane() &&
                               perpendicular(free, m_eq.surface(curved).axis.direction, 0.1);
            m_eq.add({m_eq.ofPoint(point, free) - (round ? m_eq.ofFace(curved, free) : m_eq.ofPoint(corner, free))});
        }
        return point;
    }

    [[nodiscard]] std::vector<Vec3> directionsSquareTo(const std::vector<Vec3>& held) const
    {
        const Vec3 first = held.front();
        const Vec3 second = maxBy(held, [&](const Vec3& v) { return norm(cross(first, v)); });
        if (parallel(first, second, 0.05)) {
            const Triad square = m_eq.part.triadOn(first);
            return {square[1], square[2]};
        }
        const Vec3 third = unit(cross(first, second));
        return allOf(held, [&](const Vec3& v) { return perpendicular(v, third, 0.05); }) ? std::vector{third}
                                                                                         : std::vector<Vec3>();
    }

    std::array<int, 2> addWish(const Wish& wish, Rule rule)
    {
        const Dimension& dimension = wish.dimension;
        const Quantity change{.constant = wish.change()};
        std::array<int, 2> ends{};
        if (dimension.type == DimensionType::Distance) {
            ends = {follow(dimension.from), follow(dimension.to)};
            rule.quantity = m_eq.between(ends[0], ends[1], dimension.direction) - change;
            m_eq.add(rule);
        } else if (dimension.type == DimensionType::Radius) {
            for (const int face : facesOf(dimension.from.fileFaces)) {
                rule.quantity = m_eq.radius(face) - change;
                m_eq.add(rule);
                m_driven[face] = wish.change();
            }
        }
        return ends;
    }

    /// The driven cylinder that a coaxial one lies so close to that the wall or groove between them matters more than
    /// its own radius.
    [[nodiscard]] std::optional<int> leaderOf(int face) const
    {
        const Surface& own = m_eq.surface(face);
        const FaceGraph& graph = m_eq.part.graph;
        std::optional<int> leader;
        double nearest = 0.3 * own.radius;
        for (const auto& [other, change] : m_driven) {
            const Surface& driven = m_eq.surface(other);
            const double gap = std::abs(driven.radius - own.radius);
            if (own.isCylinder() && driven.isCylinder() && coaxial(own.axis, driven.axis) && gap < nearest &&
                graph.extent({face}, own.axis.direction).overlap(graph.extent({other}, own.axis.direction)) >
                    -gap - tolerance::length) {
                leader = other;
                nearest = gap;
            }
        }
        return leader;
    }

    void keepRadii()
    {
        const Indices freed = facesOf(m_demands.freedFaces);
        const Indices locked = facesOf(m_demands.lockedFaces);
        for (const int face : indicesOf(m_eq.scaffold.carriers)) {
            const Surface& surface = m_eq.surface(face);
            if (surface.kind == SurfaceKind::Torus)
                m_eq.add({m_eq.majorRadius(face), 1, Motive::Habit});
            if (surface.radius == 0)
                continue;
            const bool free = contains(freed, face);
            if (contains(locked, face))
                m_eq.add({m_eq.radius(face), price::never, Motive::Lock, 0, {face, face}});
            else if (m_driven.contains(face))
                continue;
            else if (m_demands.strict && !free)
                m_eq.add({m_eq.radius(face), price::never, Motive::Radius, 0, {face, face}});
            else if (const std::optional<int> leader = leaderOf(face))
                m_eq.add({m_eq.radius(face) - m_eq.radius(*leader), price::coaxial, Motive::Habit});
            else
                m_eq.add({m_eq.radius(face), free ? 1 : 3 * price::coaxial, Motive::Habit});
        }
    }

    /// All points of a locked feature move as one, but a through hole still goes through.
    void lockFeatures()
    {
        const Indices locked = facesOf(m_demands.lockedFaces);
        for (const Feature& feature : m_eq.part.tree.features) {
            const Indices faces = filtered(feature.faces, [&](int face) { return contains(locked, face); });
            if (faces.empty())
                continue;
            const bool passage =
                feature.through && feature.type != FeatureType::Slot && feature.type != FeatureType::Notch;
            const Triad axes =
                passage ? triadFrom(feature.axis.direction, anyPerpendicular(feature.axis.direction)) : m_eq.part.frame;
            const int first = m_eq.scaffold.pointsOfFace(faces.front()).front();
            for (const int face : faces)
                for (const int point : m_eq.scaffold.pointsOfFace(face))
                    for (const Vec3& axis : std::span(axes).subspan(passage ? 1 : 0))
                        m_eq.add({m_eq.between(first, point, axis), price::never, Motive::Lock, 0, {face, face}});
        }
    }

    Equations& m_eq;
    const Demands& m_demands;
    std::map<int, double> m_driven;
    std::map<std::array<long, 3>, int> m_datums;
};

} // namespace

EndPoints addDemands(Equations& equations, const Demands& demands)
{
    return DemandRules(equations, demands).add();
}

} // namespace cognate
