#include "core/reuse/adapt/constraints/constraints.h"

#include <set>

namespace cognate {
namespace {

using EdgeKind = Wireframe::Edge::Kind;

bool isFreeform(const ConstraintSystem& eq, int face)
{
    return eq.surface(face).kind == SurfaceKind::Freeform;
}

void keepOnFaces(ConstraintSystem& eq, int point)
{
    const Wireframe::Point& own = eq.wireframe.points[point];
    for (const int face : own.faces) {
        const Surface& surface = eq.surface(face);
        const bool onAxis = surface.hasAxis() && surface.axis.distanceTo(own.at) < tolerance::length;
        if (!isFreeform(eq, face) && !onAxis) {
            eq.add({.expression = eq.height(point, face), .faces = {face, face}});
            continue;
        }
        for (const Vec3& freedom : eq.freedomsOf(face)) {
            Expression slip = eq.ofPoint(point, freedom) - eq.ofFace(face, freedom);
            slip.constant = eq.turned[face] ? dot(surface.axis.origin - eq.turned[face]->axis.origin, freedom) : 0;
            eq.add({.expression = slip, .faces = {face, face}});
        }
    }
}

void keepTangent(ConstraintSystem& eq, int point, const std::array<int, 2>& faces)
{
    const Surface& a = eq.surface(faces[0]);
    const Surface& b = eq.surface(faces[1]);
    const Vec3 at = eq.points[point];
    const auto isOnAxis = [&](const Surface& surface) {
        return surface.hasAxis() && surface.axis.distanceTo(at) < tolerance::length;
    };
    if (isFreeform(eq, faces[0]) || isFreeform(eq, faces[1]) || (a.isPlane() && b.isPlane()) || isOnAxis(a) ||
        isOnAxis(b) || !parallel(a.normalAt(at), b.normalAt(at), 0.02))
        return;
    const auto bendRadius = [&](const Surface& surface) {
        if (surface.isPlane())
            return eq.part.size();
        return surface.isCone() ? surface.axis.distanceTo(at) : surface.radius;
    };
    const Vec3 normal = a.normalAt(at);
    const double sense = dot(normal, b.normalAt(at)) < 0 ? -1 : 1;
    const Triad square = eq.part.triadOn(normal);
    for (const Vec3& direction : {square[1], square[2]}) {
        const Expression kink = eq.normal(point, faces[0], direction) - eq.normal(point, faces[1], direction) * sense;
        eq.add({.expression = kink * std::min(bendRadius(a), bendRadius(b)), .faces = faces});
    }
}

/// The points of a circle keep their angles, or they would slide round it instead of moving the faces.
void keepAngles(ConstraintSystem& eq, const Wireframe::Edge& edge)
{
    const auto rank = [&](int face) {
        return isFreeform(eq, face) ? -1
                                    : static_cast<int>(!eq.surface(face).isPlane()) +
                                          2 * static_cast<int>(!eq.surface(face).isPlane() &&
                                                               eq.surface(face).isRevolvedAbout(edge.circle));
    };
    const int face = maxBy(edge.faces, rank);
    if (isFreeform(eq, face))
        return;
    for (const int point : std::span(edge.points).subspan(1, edge.points.size() - (edge.isClosed() ? 1 : 2))) {
        const Vec3 tangent = unit(cross(edge.circle.direction, eq.points[point] - edge.circle.origin));
        Expression slide = eq.ofPoint(point, tangent) - eq.ofFace(face, tangent);
        if (eq.surface(face).kind == SurfaceKind::Torus)
            slide = slide - eq.majorRadius(face) * dot(tangent, unit(eq.surface(face).axis.radialTo(eq.points[point])));
        // The vertex of a full circle may be a corner too, and then has to go where its faces meet.
        const bool helper = eq.wireframe.points[point].faces.size() <= 2;
        eq.add(
            {slide, edge.isClosed() && helper ? weight::hard : weight::detail, ConstraintKind::Shape, 0, edge.faces});
    }
}

/// An edge within one surface has no second one to say where it runs.
void keepSeam(ConstraintSystem& eq, const Wireframe::Edge& edge)
{
    const int face = edge.faces[0];
    const int first = edge.points.front();
    for (const int point : edge.points) {
        if (edge.kind == EdgeKind::Circle)
            eq.add({.expression = eq.between(first, point, edge.circle.direction), .faces = edge.faces});
        if (const Surface& surface = eq.surface(face); surface.hasAxis() || surface.kind == SurfaceKind::Sphere) {
            const Vec3 around = unit(cross(surface.axis.direction, eq.points[point] - surface.axis.origin));
            eq.add({eq.ofPoint(point, around) - eq.ofFace(face, around), weight::detail, ConstraintKind::Shape, 0,
                    edge.faces});
        }
    }
    if (edge.kind == EdgeKind::Line && eq.surface(face).isCylinder())
        for (const Vec3& freedom : eq.freedomsOf(face))
            eq.add({.expression = eq.between(first, edge.points.back(), freedom), .faces = edge.faces});
}

/// A curve on a freeform face can be carried along the face's ruling, but not reshaped.
void keepOnRuledFace(ConstraintSystem& eq, const Wireframe::Edge& edge, const Vec3& ruling)
{
    const int first = edge.points.front();
    if (edge.kind != EdgeKind::Line || !parallel(unit(eq.points[edge.points.back()] - eq.points[first]), ruling))
        for (const int point : edge.points)
            eq.add({.expression = eq.between(first, point, ruling), .faces = edge.faces});
}

} // namespace

void addShapeConstraints(ConstraintSystem& system)
{
    for (const int point : indicesOf(system.wireframe.points))
        keepOnFaces(system, point);
    std::set<std::array<int, 3>> tangents;
    for (const Wireframe::Edge& edge : system.wireframe.edges) {
        if (edge.kind == EdgeKind::Pole)
            continue;
        if (edge.kind == EdgeKind::Circle)
            keepAngles(system, edge);
        if (edge.isSeam())
            keepSeam(system, edge);
        for (const int face : edge.faces)
            if (const Vec3 ruling = system.wireframe.carriers[face].ruling; ruling != Vec3{})
                keepOnRuledFace(system, edge, ruling);
        for (const int point : edge.points)
            if (!edge.isSeam() &&
                tangents.insert({point, std::min(edge.faces[0], edge.faces[1]), std::max(edge.faces[0], edge.faces[1])})
                    .second)
                keepTangent(system, point, edge.faces);
    }
}

} // namespace cognate
