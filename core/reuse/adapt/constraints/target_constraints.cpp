#include "core/reuse/adapt/constraints/constraints.h"

#include <map>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A preferred value outweighs a symmetry, but not a common axis.
constexpr double preferenceWeight = 2 * weight::relation;
/// A radius that was neither set nor freed outweighs every other soft constraint.
constexpr double keptRadiusWeight = 3 * weight::coaxial;
/// A freed radius, or the major radius of a torus, gives way about as easily as the longest edge.
constexpr double freeRadiusWeight = 1;
/// A direction runs round a curved face if its cosine with the axis is below this.
constexpr double aroundAxisCosine = 0.1;
/// Directions that are within this sine of a common line or plane do not fix a point in a further direction.
constexpr double independentSine = 0.05;
/// A cylinder follows a coaxial one whose radius differs by less than this share of its own.
constexpr double thinWallShare = 0.3;

Vec3 turnedAbout(const Vec3& v, const Vec3& axis, double angle)
{
    return axis * dot(v, axis) + across(v, axis) * std::cos(angle) + cross(axis, v) * std::sin(angle);
}

class TargetConstraints {
public:
    TargetConstraints(ConstraintSystem& system, const ResizeRequest& request) : m_system(system), m_request(request) {}

    EndPoints add()
    {
        for (const TargetDimensions* targets : {&m_request.preferences, &m_request.targets})
            for (const TargetDimension& target : *targets)
                if (target.dimension.type == DimensionType::Angle && target.changes())
                    turn(target);
        EndPoints ends;
        for (const int target : indicesOf(m_request.targets))
            ends.push_back(addTarget(m_request.targets[target], {.kind = ConstraintKind::Target, .target = target}));
        for (const TargetDimension& target : m_request.preferences)
            addTarget(target, {.weight = preferenceWeight, .kind = ConstraintKind::Soft});
        for (const int size : indicesOf(m_request.heldSizes))
            addTarget({m_request.heldSizes[size], m_request.heldSizes[size].value},
                      {.kind = ConstraintKind::Size, .target = size});
        keepRadii();
        lockFeatures();
        return ends;
    }

private:
    [[nodiscard]] Indices facesOf(const Indices& fileFaces) const
    {
        return sortedUnique(mapped(fileFaces, [&](int face) { return m_system.part.graph.fileFaces[face].merged; }));
    }

    void turn(const TargetDimension& target)
    {
        const Dimension& angle = target.dimension;
        for (const int face : facesOf(angle.to.fileFaces.empty() ? angle.from.fileFaces : angle.to.fileFaces)) {
            Surface turned = m_system.surface(face);
            if (turned.isPlane()) {
                turned.axis = {angle.to.point,
                               turnedAbout(turned.axis.direction, angle.direction, degrees(target.change()))};
            } else if (turned.isCone()) {
                // The cone opens about the middle of the face, which starts the solver near the solution.
                const double height = turned.axis.heightOf(m_system.part.graph.faces[face].centroid);
                const double halfAngle = turned.halfAngle + degrees(target.change()) / 2;
                turned.axis.origin = turned.axis.at(height * (1 - std::tan(turned.halfAngle) / std::tan(halfAngle)));
                turned.halfAngle = halfAngle;
            }
            m_system.turned[face] = turned;
        }
    }

    /// Adds a point that is constrained to move with the faces of a dimension's end.
    int addEndPoint(const DimensionEnd& end)
    {
        if (end.fileFaces.empty()) {
            const auto key = std::array{sortKey(end.point.x), sortKey(end.point.y), sortKey(end.point.z)};
            return m_datums.contains(key) ? m_datums[key] : m_datums[key] = m_system.addPoint(end.point);
        }
        const int point = m_system.addPoint(end.point);
        const Indices faces = facesOf(end.fileFaces);
        const int curved = maxBy(faces, [&](int face) { return m_system.surface(face).kind; });
        const bool carried =
            end.kind == DimensionEnd::Kind::Axis || m_system.surface(curved).kind == SurfaceKind::Freeform;
        std::vector<Vec3> held;
        for (const int face : faces) {
            if (carried) {
                for (const Vec3& freedom : m_system.freedomsOf(face))
                    if (end.kind == DimensionEnd::Kind::Axis || face == curved) {
                        m_system.add({m_system.ofPoint(point, freedom) - m_system.ofFace(face, freedom)});
                        held.push_back(freedom);
                    }
            } else {
                m_system.add({m_system.height(point, face)});
                held.push_back(m_system.surface(face).normalAt(end.point));
            }
        }
        // Where it could slide, it keeps its place round a curved face, or beside the nearest corner of a flat one.
        const int corner = maxBy(m_system.wireframe.pointsOfFace(curved),
                                 [&](int other) { return -distance(m_system.points[other], end.point); });
        for (const Vec3& free : directionsSquareTo(held)) {
            const bool round = !carried && !m_system.surface(curved).isPlane() &&
                               perpendicular(free, m_system.surface(curved).axis.direction, aroundAxisCosine);
            m_system.add({m_system.ofPoint(point, free) -
                          (round ? m_system.ofFace(curved, free) : m_system.ofPoint(corner, free))});
        }
        return point;
    }

    [[nodiscard]] std::vector<Vec3> directionsSquareTo(const std::vector<Vec3>& held) const
    {
        const Vec3 first = held.front();
        const Vec3 second = maxBy(held, [&](const Vec3& v) { return norm(cross(first, v)); });
        if (parallel(first, second, independentSine)) {
            const Triad square = m_system.part.triadOn(first);
            return {square[1], square[2]};
        }
        const Vec3 third = unit(cross(first, second));
        return allOf(held, [&](const Vec3& v) { return perpendicular(v, third, independentSine); })
                   ? std::vector{third}
                   : std::vector<Vec3>();
    }

    std::array<int, 2> addTarget(const TargetDimension& target, Constraint constraint)
    {
        const Dimension& dimension = target.dimension;
        const Expression change{.constant = target.change()};
        std::array<int, 2> ends{};
        if (dimension.type == DimensionType::Distance) {
            ends = {addEndPoint(dimension.from), addEndPoint(dimension.to)};
            constraint.expression = m_system.between(ends[0], ends[1], dimension.direction) - change;
            m_system.add(constraint);
        } else if (dimension.type == DimensionType::Radius) {
            for (const int face : facesOf(dimension.from.fileFaces)) {
                constraint.expression = m_system.radius(face) - change;
                m_system.add(constraint);
                m_driven[face] = target.change();
            }
        }
        return ends;
    }

    /// Finds a coaxial cylinder with a target radius that lies so close to `face` that the wall or groove between them
    /// matters more than the face's own radius.
    [[nodiscard]] std::optional<int> leaderOf(int face) const
    {
        const Surface& own = m_system.surface(face);
        const FaceGraph& graph = m_system.part.graph;
        std::optional<int> leader;
        double nearest = thinWallShare * own.radius;
        for (const auto& [other, change] : m_driven) {
            const Surface& driven = m_system.surface(other);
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
        const Indices freed = facesOf(m_request.freedFaces);
        const Indices locked = facesOf(m_request.lockedFaces);
        for (const int face : indicesOf(m_system.wireframe.carriers)) {
            const Surface& surface = m_system.surface(face);
            if (surface.kind == SurfaceKind::Torus)
                m_system.add({m_system.majorRadius(face), freeRadiusWeight, ConstraintKind::Soft});
            if (surface.radius == 0)
                continue;
            const bool free = contains(freed, face);
            if (contains(locked, face))
                m_system.add({m_system.radius(face), weight::hard, ConstraintKind::Lock, 0, {face, face}});
            else if (m_driven.contains(face))
                continue;
            else if (m_request.strict && !free)
                m_system.add({m_system.radius(face), weight::hard, ConstraintKind::Radius, 0, {face, face}});
            else if (const std::optional<int> leader = leaderOf(face))
                m_system.add({m_system.radius(face) - m_system.radius(*leader), weight::coaxial, ConstraintKind::Soft});
            else
                m_system.add({m_system.radius(face), free ? freeRadiusWeight : keptRadiusWeight, ConstraintKind::Soft});
        }
    }

    /// All points of a locked feature move as one, but a through hole still goes through.
    void lockFeatures()
    {
        const Indices locked = facesOf(m_request.lockedFaces);
        for (const Feature& feature : m_system.part.tree.features) {
            const Indices faces = filtered(feature.faces, [&](int face) { return contains(locked, face); });
            if (faces.empty())
                continue;
            const bool passage =
                feature.through && feature.type != FeatureType::Slot && feature.type != FeatureType::Notch;
            const Triad axes = passage ? triadFrom(feature.axis.direction, anyPerpendicular(feature.axis.direction))
                                       : m_system.part.frame;
            const int first = m_system.wireframe.pointsOfFace(faces.front()).front();
            for (const int face : faces)
                for (const int point : m_system.wireframe.pointsOfFace(face))
                    for (const Vec3& axis : std::span(axes).subspan(passage ? 1 : 0))
                        m_system.add({m_system.between(first, point, axis),
                                      weight::hard,
                                      ConstraintKind::Lock,
                                      0,
                                      {face, face}});
        }
    }

    ConstraintSystem& m_system;
    const ResizeRequest& m_request;
    std::map<int, double> m_driven;
    std::map<std::array<long, 3>, int> m_datums;
};

} // namespace

EndPoints addTargetConstraints(ConstraintSystem& system, const ResizeRequest& request)
{
    return TargetConstraints(system, request).add();
}

} // namespace cognate
