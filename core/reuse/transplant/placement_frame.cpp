#include "core/reuse/transplant/placement_frame.h"

namespace cognate::pieces {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A face that goes three quarters round its axis counts as a whole hole, boss or shaft.
constexpr double nearlyFullTurn = 1.5 * pi;

std::vector<Join> bordersOf(const FaceGraph& graph, int face)
{
    return filtered(graph.joins,
                    [&](const Join& join) { return join.sides[0].face == face || join.sides[1].face == face; });
}

} // namespace

PlacementFrame frameOn(const Sample& spot, const Vec3& along)
{
    const Vec3 level = across(unit(along), spot.normal);
    return {spot.point, norm(level) > tolerance::angle ? unit(level) : anyPerpendicular(spot.normal), spot.normal};
}

Vec3 leadingDirection(const FaceGraph& graph, int face)
{
    const Surface& surface = graph.faces[face].surface;
    if (surface.isCylinder() || surface.isCone())
        return surface.axis.direction;
    Vec3 longest;
    for (const Join& join : bordersOf(graph, face)) {
        const Vec3 chord = (join.points.back() - join.points.front()) * (join.sides[0].face == face ? 1 : -1);
        if (sameSize(norm(chord), join.length) && clearlyAbove(norm(chord), norm(longest)))
            longest = chord;
    }
    return unit(longest);
}

Vec3 centreOfFace(const FaceGraph& graph, int face)
{
    const Face& whole = graph.faces[face];
    const Vec3 along = leadingDirection(graph, face);
    if (whole.surface.isPlane() && norm(along) == 0) {
        for (const Join& join : bordersOf(graph, face))
            if (const Surface& rim = graph.faces[join.sideOpposite(face).face].surface;
                !join.sideOf(face).innerLoop && rim.hasAxis() && whole.surface.isRevolvedAbout(rim.axis))
                return rim.axis.at(rim.axis.heightOf(whole.centroid));
    }
    if (!whole.surface.isPlane() || norm(along) == 0)
        return whole.centroid;
    Vec3 centre = whole.centroid;
    for (const Vec3& side : {along, cross(whole.surface.axis.direction, along)})
        centre += side * (graph.extent({face}, side).middle() - dot(centre, side));
    return centre;
}

std::vector<Snap> snapsOn(const FaceGraph& graph, int face)
{
    std::vector<Snap> snaps;
    const Surface& surface = graph.faces[face].surface;
    for (const Join& join : bordersOf(graph, face)) {
        const Surface& wall = graph.faces[join.sideOpposite(face).face].surface;
        if (!join.sideOf(face).innerLoop || !wall.hasAxis())
            continue;
        const Vec3 point = wall.axis.at(wall.axis.heightOf(join.points.front()));
        // A rounded corner of a pocket has an axis too, but is no hole.
        const bool round = graph.sweptAngle({join.sideOpposite(face).face}, wall.axis) > nearlyFullTurn;
        const auto isHere = [&](const Snap& known) { return distance(known.point, point) < tolerance::length; };
        if (round && !anyOf(snaps, isHere))
            snaps.push_back({Snap::Kind::Axis, point});
    }
    const Vec3 centre = centreOfFace(graph, face);
    if (!surface.hasAxis() || graph.sweptAngle({face}, surface.axis) < nearlyFullTurn)
        snaps.push_back({Snap::Kind::FaceCentre, surface.kind == SurfaceKind::Freeform
                                                     ? centre
                                                     : centre - surface.normalAt(centre) * surface.heightOf(centre)});
    return snaps;
}

Mesh placedIn(Mesh mesh, const PlacementFrame& frame, double scale)
{
    for (Mesh::Patch& patch : mesh.faces)
        patch.vertices = mapped(patch.vertices, [&](const Mesh::Vertex& vertex) {
            return meshVertexAt({frame.at(vertex.point() * scale), frame.direction(vertex.normal())});
        });
    for (Mesh::Polyline& edge : mesh.edges)
        edge = mapped(edge, [&](const Mesh::Point& point) { return meshPointAt(frame.at(toVec3(point) * scale)); });
    mesh.parts.clear();
    return mesh;
}

Mesh::Vertex meshVertexAt(const Sample& sample)
{
    const auto pack = [](double value) { return static_cast<std::int8_t>(std::lround(value * 127)); };
    return {meshPointAt(sample.point), {pack(sample.normal.x), pack(sample.normal.y), pack(sample.normal.z), 0}};
}

} // namespace cognate::pieces
