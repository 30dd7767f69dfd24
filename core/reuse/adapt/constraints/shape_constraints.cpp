#include "core/reuse/adapt/constraints/constraints.h"

#include <set>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// Faces are kept tangent where the sine between their normals is below this, which is about 1°.
constexpr double tangentSine = 0.02;

using EdgeKind = Wireframe::Edge::Kind;

bool isFreeform(const ConstraintSystem& system, int face)
{
    return system.surface(face).kind == SurfaceKind::Freeform;
}

void keepOnFaces(ConstraintSystem& system, int point)
{
    const Wireframe::Point& own = system.wireframe.points[point];
    for (const int face : own.faces) {
        const Surface& surface = system.surface(face);
        const bool onAxis = surface.hasAxis() && surface.axis.distanceTo(own.at) < tolerance::length;
        if (!isFreeform(system, face) && !onAxis) {
            system.add({.expression = system.height(point, face), .faces = {face, face}});
            continue;
        }
        for (const Vec3& freedom : system.freedomsOf(face)) {
            Expression slip = system.ofPoint(point, freedom) - system.ofFace(face, freedom);
            slip.constant =
                system.turned[face] ? dot(surface.axis.origin - system.turned[face]->axis.origin, freedom) : 0;
            system.add({.expression = slip, .faces = {face, face}});
        }
    }
}

void keepTangent(ConstraintSystem& system, int point, const std::array<int, 2>& faces)
{
    const Surface& a = system.surface(faces[0]);
    const Surface& b = system.surface(faces[1]);
    const Vec3 at = system.points[point];
    const auto isOnAxis = [&](const Surface& surface) {
        return surface.hasAxis() && surface.axis.distanceTo(at) < tolerance::length;
    };
    if (isFreeform(system, faces[0]) || isFreeform(system, faces[1]) || (a.isPlane() && b.isPlane()) || isOnAxis(a) ||
        isOnAxis(b) || !parallel(a.normalAt(at), b.normalAt(at), tangentSine))
        return;
    // A slender cone merely comes near to being tangent to the cylinder or the cone that it continues.
    if ((a.isCone() || b.isCone()) && a.kind != SurfaceKind::Torus && b.kind != SurfaceKind::Torus && a.hasAxis() &&
        b.hasAxis() && coaxial(a.axis, b.axis))
        return;
    const auto bendRadius = [&](const Surface& surface) {
        if (surface.isPlane())
            return system.part.size();
        return surface.isCone() ? surface.axis.distanceTo(at) : surface.radius;
    };
    const Vec3 normal = a.normalAt(at);
    const double sense = dot(normal, b.normalAt(at)) < 0 ? -1 : 1;
    const Triad square = system.part.triadOn(normal);
    for (const Vec3& direction : {square[1], square[2]}) {
        const Expression kink =
            system.normal(point, faces[0], direction) - system.normal(point, faces[1], direction) * sense;
        system.add({.expression = kink * std::min(bendRadius(a), bendRadius(b)), .faces = faces});
    }
}

/// The points of a circle keep their angles, or they would slide round it instead of moving the faces.
void keepAngles(ConstraintSystem& system, const Wireframe::Edge& edge)
{
    const auto rank = [&](int face) {
        return isFreeform(system, face) ? -1
                                        : static_cast<int>(!system.surface(face).isPlane()) +
                                              2 * static_cast<int>(!system.surface(face).isPlane() &&
                                                                   system.surface(face).isRevolvedAbout(edge.circle));
    };
    const int face = maxBy(edge.faces, rank);
    if (isFreeform(system, face))
        return;
    for (const int point : std::span(edge.points).subspan(1, edge.points.size() - (edge.isClosed() ? 1 : 2))) {
        const Vec3 tangent = unit(cross(edge.circle.direction, system.points[point] - edge.circle.origin));
        Expression slide = system.ofPoint(point, tangent) - system.ofFace(face, tangent);
        if (system.surface(face).kind == SurfaceKind::Torus)
            slide = slide - system.majorRadius(face) *
                                dot(tangent, unit(system.surface(face).axis.radialTo(system.points[point])));
        // The vertex of a full circle may be a corner too, and then has to go where its faces meet.
        const bool helper = system.wireframe.points[point].faces.size() <= 2;
        system.add(
            {slide, edge.isClosed() && helper ? weight::hard : weight::detail, ConstraintKind::Shape, 0, edge.faces});
    }
}

/// A seam has the same surface on both sides, so no intersection fixes where it runs, and it needs constraints of its
/// own.
void keepSeam(ConstraintSystem& system, const Wireframe::Edge& edge)
{
    const int face = edge.faces[0];
    const int first = edge.points.front();
    for (const int point : edge.points) {
        if (edge.kind == EdgeKind::Circle)
            system.add({.expression = system.between(first, point, edge.circle.direction), .faces = edge.faces});
        if (const Surface& surface = system.surface(face); surface.hasAxis() || surface.kind == SurfaceKind::Sphere) {
            const Vec3 around = unit(cross(surface.axis.direction, system.points[point] - surface.axis.origin));
            system.add({system.ofPoint(point, around) - system.ofFace(face, around), weight::detail,
                        ConstraintKind::Shape, 0, edge.faces});
        }
    }
    if (edge.kind == EdgeKind::Line && system.surface(face).isCylinder())
        for (const Vec3& freedom : system.freedomsOf(face))
            system.add({.expression = system.between(first, edge.points.back(), freedom), .faces = edge.faces});
}

/// A curve on a freeform face can be carried along the face's ruling, but not reshaped.
void keepOnRuledFace(ConstraintSystem& system, const Wireframe::Edge& edge, const Vec3& ruling)
{
    const int first = edge.points.front();
    if (edge.kind != EdgeKind::Line ||
        !parallel(unit(system.points[edge.points.back()] - system.points[first]), ruling))
        for (const int point : edge.points)
            system.add({.expression = system.between(first, point, ruling), .faces = edge.faces});
}

} // namespace

void addShapeConstraints(ConstraintSystem& system)
{
    for (const int point : indicesOf(system.wireframe.points))
        keepOnFaces(system, point);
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
    }
}

void addTangencyConstraints(ConstraintSystem& system)
{
    std::set<std::array<int, 3>> tangents;
    for (const Wireframe::Edge& edge : system.wireframe.edges) {
        for (const int point : edge.points)
            if (!edge.isSeam() && edge.kind != EdgeKind::Pole &&
                tangents.insert({point, std::min(edge.faces[0], edge.faces[1]), std::max(edge.faces[0], edge.faces[1])})
                    .second)
                keepTangent(system, point, edge.faces);
    }
}

} // namespace cognate
