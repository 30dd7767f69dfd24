#include "core/model/placement.h"
#include "core/reuse/adapt/constraints/constraints.h"

#include <map>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A preferred value outweighs a symmetry, but not a common axis.
constexpr double preferenceWeight = 2 * weight::relation;
/// Radians within which a face already points the way it should. Over a metre that is a hundredth of a micron.
constexpr double sameBearing = 1e-8;
/// A direction runs round a curved face if its cosine with the axis is below this.
constexpr double aroundAxisCosine = 0.1;
/// Directions that are within this sine of a common line or plane do not fix a point in a further direction.
constexpr double independentSine = 0.05;

class TargetConstraints {
public:
    TargetConstraints(ConstraintSystem& system, const ResizeRequest& request) : m_system(system), m_request(request) {}

    EndPoints add()
    {
        for (const TargetDimensions* targets : {&m_request.preferences, &m_request.targets})
            for (const TargetDimension& target : *targets)
                if (target.dimension.type == DimensionType::Angle && target.changes())
                    turn(target);
        for (const WantedSurface& wanted : m_request.surfaces)
            turnToward(wanted);
        EndPoints ends;
        for (const int target : indicesOf(m_request.targets))
            ends.push_back(addTarget(m_request.targets[target], {.kind = ConstraintKind::Target, .target = target}));
        for (const TargetDimension& target : m_request.preferences)
            addTarget(target, {.weight = preferenceWeight, .kind = ConstraintKind::Soft});
        for (const int size : indicesOf(m_request.heldSizes))
            addTarget({m_request.heldSizes[size], m_request.heldSizes[size].value},
                      {.kind = ConstraintKind::Size, .target = size});
        for (const WantedSurface& wanted : m_request.surfaces)
            addSurface(wanted, {.kind = ConstraintKind::Target}, {});
        const int drift = m_system.addPoint({});
        for (const WantedSurface& wanted : m_request.preferredSurfaces)
            addSurface(wanted, {.weight = preferenceWeight, .kind = ConstraintKind::Soft}, drift);
        return ends;
    }

private:
    [[nodiscard]] Indices facesOf(const Indices& fileFaces) const { return m_system.part.facesOf(fileFaces); }

    /// A cone opens about the middle of its face, which starts the solver near the solution.
    [[nodiscard]] Surface opened(int face, double halfAngle) const
    {
        Surface cone = m_system.surface(face);
        const double height = cone.axis.heightOf(m_system.part.graph.faces[face].centroid);
        cone.axis.origin = cone.axis.at(height * (1 - std::tan(cone.halfAngle) / std::tan(halfAngle)));
        cone.halfAngle = halfAngle;
        return cone;
    }

    void turn(const TargetDimension& target)
    {
        const Dimension& angle = target.dimension;
        for (const int face : facesOf(angle.to.fileFaces.empty() ? angle.from.fileFaces : angle.to.fileFaces)) {
            Surface turned = m_system.surface(face);
            if (turned.isPlane()) {
                turned.axis = {angle.to.point,
                               turnAbout({{}, angle.direction}, degrees(target.change())).turn(turned.axis.direction)};
            } else if (turned.isCone()) {
                turned = opened(face, turned.halfAngle + degrees(target.change()) / 2);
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
            }
        }
        return ends;
    }

    /// Gives a plane the direction, and a cone the opening, of the surface that it should lie on.
    void turnToward(const WantedSurface& wanted)
    {
        const Surface& now = m_system.surface(wanted.face);
        const bool differs = now.isPlane() ? !parallel(now.axis.direction, wanted.surface.axis.direction, sameBearing)
                                           : std::abs(now.halfAngle - wanted.surface.halfAngle) > sameBearing;
        if (!differs || !(now.isPlane() || now.isCone()))
            return;
        if (now.isCone())
            m_system.turned[wanted.face] = opened(wanted.face, wanted.surface.halfAngle);
        else
            m_system.turned[wanted.face] = Surface{now.kind, {now.axis.origin, wanted.surface.axis.direction}};
    }

    /// `drift` is a point whose motion is added to that of the wanted surface.
    void addSurface(const WantedSurface& wanted, Constraint constraint, std::optional<int> drift)
    {
        const int face = wanted.face;
        const Surface now = m_system.turned[face].value_or(m_system.part.surfaceAt(face));
        constraint.faces = {face, face};
        const auto require = [&](const Expression& change, double amount) {
            constraint.expression = change - Expression{.constant = amount};
            m_system.add(constraint);
        };
        for (const Vec3& freedom : m_system.freedomsOf(face)) {
            // The origin of a plane or the apex of a slender cone says little about where the face lies.
            const Vec3 middle = m_system.part.graph.faces[face].centroid;
            const double shift = now.isPlane() ? -wanted.surface.heightOf(now.axis.origin)
                                 : isSlenderCone(m_system.surface(face))
                                     ? dot(now.axis.radialTo(middle) - wanted.surface.axis.radialTo(middle), freedom)
                                     : dot(wanted.surface.axis.origin - now.axis.origin, freedom);
            require(m_system.ofFace(face, freedom) - (drift ? m_system.ofPoint(*drift, freedom) : Expression()), shift);
        }
        if (m_system.surface(face).radius > 0)
            require(m_system.radius(face), wanted.surface.radius - now.radius);
        if (isSlenderCone(m_system.surface(face))) {
            const Vec3 at = m_system.part.graph.faces[face].centroid;
            const Vec3 axis = now.axis.direction;
            const auto radiusOf = [&](const Surface& cone) {
                return cone.axis.heightOf(at) * std::tan(cone.halfAngle);
            };
            const double slope = std::tan(now.halfAngle);
            require(m_system.radius(face) -
                        (m_system.ofFace(face, axis) - (drift ? m_system.ofPoint(*drift, axis) : Expression())) * slope,
                    radiusOf(wanted.surface) - radiusOf(now));
        }
        if (m_system.surface(face).kind == SurfaceKind::Torus)
            require(m_system.majorRadius(face), wanted.surface.majorRadius - now.majorRadius);
    }

    ConstraintSystem& m_system;
    const ResizeRequest& m_request;
    std::map<std::array<long, 3>, int> m_datums;
};

} // namespace

EndPoints addTargetConstraints(ConstraintSystem& system, const ResizeRequest& request)
{
    return TargetConstraints(system, request).add();
}

} // namespace cognate
