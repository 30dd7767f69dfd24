#include "core/reuse/intent/edge_distances.h"

#include "core/base/error.h"
#include "core/base/least_squares.h"

#include <QCoreApplication>

#include <optional>

namespace cognate {
namespace {

struct EdgeDistanceText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

/// Two edges fix a place well enough if they differ in direction by this much.
constexpr double leastEdgeAngle = degrees(29);
/// A face is taken for a blend if it is this many times longer than it is wide.
constexpr double slenderBlend = 3;

bool standsSquareOn(const Surface& wall, const Surface& floor)
{
    return wall.isPlane() && perpendicular(wall.axis.direction, floor.axis.direction, tolerance::draft);
}

/// The flat wall at one edge of a face: the face beyond the edge, or the one behind a fillet or a chamfer there.
std::optional<int> wallAt(const FaceGraph& graph, const Join& join, int face)
{
    const Surface& floor = graph.faces[face].surface;
    const int beyond = join.sideOpposite(face).face;
    if (standsSquareOn(graph.faces[beyond].surface, floor))
        return beyond;
    const Vec3 along = unit(join.points.back() - join.points.front());
    if (slenderBlend * graph.faces[beyond].area < join.length * join.length)
        for (const Join& next : graph.joins)
            if (const int wall = next.sideOpposite(beyond).face;
                next.sideOf(beyond).face == beyond && standsSquareOn(graph.faces[wall].surface, floor) &&
                perpendicular(graph.faces[wall].surface.axis.direction, along))
                return wall;
    return {};
}

/// Distances count toward the face's centroid.
ReferenceEdge meetingOf(const FaceGraph& graph, int face, int side)
{
    const Surface& floor = graph.faces[face].surface;
    const Surface& wall = graph.faces[side].surface;
    if (!floor.isPlane() || !wall.isPlane() || parallel(floor.axis.direction, wall.axis.direction, tolerance::tangent))
        throw Error(EdgeDistanceText::tr("A distance is taken on a flat face, from another flat face that stands on "
                                         "it or ends it."));
    const Vec3 middle = graph.faces[face].centroid;
    const Vec3 away = unit(across(wall.axis.direction, floor.axis.direction));
    const double reach = wall.heightOf(middle) / dot(away, wall.axis.direction);
    return {side, {middle - away * reach, reach < 0 ? -away : away}};
}

/// Distances count into the face, which lies to the left of its border. The centroid of an L can be on the other side.
ReferenceEdge edgeAlong(const FaceGraph& graph, const Join& join, int face, int wall)
{
    ReferenceEdge edge = meetingOf(graph, face, wall);
    const Vec3 chord = (join.points.back() - join.points.front()) * (join.sides[0].face == face ? 1 : -1);
    if (dot(cross(graph.faces[face].surface.axis.direction, chord), edge.line.direction) < 0)
        edge.line.direction = -edge.line.direction;
    return edge;
}

} // namespace

ReferenceEdge edgeBetween(const FaceGraph& graph, int face, int side)
{
    for (const Join& join : graph.joins)
        if (join.sideOf(face).face == face && wallAt(graph, join, face) == side)
            return edgeAlong(graph, join, face, side);
    return meetingOf(graph, face, side);
}

std::vector<ReferenceEdge> referenceEdgesOf(const FaceGraph& graph, int face, const Vec3& point)
{
    if (!graph.faces[face].surface.isPlane())
        return {};
    std::vector<std::pair<double, ReferenceEdge>> found;
    for (const Join& join : graph.joins) {
        if (join.sideOf(face).face != face || join.sideOf(face).innerLoop)
            continue;
        if (const std::optional<int> wall = wallAt(graph, join, face)) {
            const ReferenceEdge edge = edgeAlong(graph, join, face, *wall);
            const Vec3 chord = join.points.back() - join.points.front();
            const Axis run{join.points.front(), unit(chord)};
            const double past = std::max({0.0, -run.heightOf(point), run.heightOf(point) - norm(chord)});
            if (edge.distanceOf(point) > tolerance::length)
                found.emplace_back(edge.distanceOf(point) + past, edge);
        }
    }
    sortBy(found, [](const auto& one) { return sortKey(one.first); });
    std::vector<ReferenceEdge> edges;
    for (const auto& [nearness, edge] : found)
        if (edges.empty() ||
            (edges.size() == 1 && !parallel(edge.line.direction, edges[0].line.direction, std::sin(leastEdgeAngle))))
            edges.push_back(edge);
    return edges;
}

Vec3 moveToDistances(const Vec3& point, const std::vector<EdgeDistanceTarget>& targets)
{
    const auto directions = mapped(targets, [](const EdgeDistanceTarget& one) { return one.edge.line.direction; });
    if (targets.size() > 2 || (targets.size() == 2 && parallel(directions[0], directions[1], tolerance::tangent)))
        throw Error(EdgeDistanceText::tr("Give distances from one edge, or from two that are not parallel."));
    return solveLeastSquares(directions, mapped(targets, [&](const EdgeDistanceTarget& one) {
                                 return one.distance - one.edge.distanceOf(point);
                             }));
}

} // namespace cognate
