#include "core/model/loops.h"

#include "core/base/least_squares.h"
#include "core/model/face_adjacency.h"

#include <unordered_map>

namespace cognate {
namespace {

/// A loop is outer if its radius is over this share of the widest loop's. Chosen by trial.
constexpr double leastRimRatio = 0.77;

std::vector<Indices> connectedLoops(const Indices& joins, const Pairs& ends)
{
    std::unordered_map<int, int> firstJoinAt;
    Pairs links;
    for (const int join : joins)
        for (const int vertex : {ends[join].first, ends[join].second})
            links.emplace_back(join, firstJoinAt.try_emplace(vertex, join).first->second);
    return connectedGroups(joins, links);
}

double radiusOfLoop(const FaceGraph& graph, const Indices& loop)
{
    std::vector<Vec3> points;
    for (const int join : loop)
        append(points, graph.joins[join].points);
    const Vec3 centre = meanOf(points);
    return distance(maxBy(points, [&](const Vec3& point) { return distance(point, centre); }), centre);
}

/// Sums `measure` over the loop's segments, taken with the face on their left and relative to the surface's axis.
template <class Measure>
double sumAlong(const FaceGraph& graph, int face, const Indices& loop, Measure measure)
{
    const Axis& axis = graph.faces[face].surface.axis;
    return sumOf(loop, [&](int index) {
        const Join& join = graph.joins[index];
        double sum = 0;
        for (size_t i = 1; i < join.points.size(); ++i) {
            const Vec3 from = axis.radialTo(join.points[i - 1]);
            const Vec3 to = axis.radialTo(join.points[i]);
            sum += measure(dot(cross(from, to), axis.direction), dot(from, to));
        }
        return join.sides[0].face == face ? sum : -sum;
    });
}

/// Picks a face's outer loops. On a plane that is the loop that encloses the most area. On a cylinder, cone or torus it
/// is every loop that winds round the axis. Where neither rule applies, the largest loops are taken.
Indices outerLoops(const FaceGraph& graph, int face, const std::vector<Indices>& loops)
{
    const Surface& surface = graph.faces[face].surface;
    Indices all = indicesOf(loops);
    if (loops.size() < 2)
        return all;
    if (surface.isPlane())
        return {maxBy(all, [&](int loop) {
            return std::abs(sumAlong(graph, face, loops[loop], [](double area, double) { return area; }));
        })};
    if (surface.hasAxis()) {
        Indices rims = filtered(all, [&](int loop) {
            return std::abs(sumAlong(graph, face, loops[loop], [](double y, double x) { return std::atan2(y, x); })) >
                   pi;
        });
        if (!rims.empty())
            return rims;
    }
    // A freeform tube or a ball with two flats has two rims of like size.
    const auto radii = mapped(loops, [&](const Indices& loop) { return radiusOfLoop(graph, loop); });
    const double widest = *std::max_element(radii.begin(), radii.end());
    return filtered(all, [&](int loop) { return radii[loop] > leastRimRatio * widest; });
}

} // namespace

void findLoops(FaceGraph& graph, const Pairs& ends)
{
    const FaceAdjacency adjacency(graph);
    for (const int face : indicesOf(graph.faces)) {
        const std::vector<Indices> loops = connectedLoops(adjacency.joinsAt(face), ends);
        const Indices outer = outerLoops(graph, face, loops);
        for (const int loop : indicesOf(loops))
            for (const int join : loops[loop])
                for (Join::Side& side : graph.joins[join].sides)
                    if (side.face == face) {
                        side.loop = loop;
                        side.innerLoop = !contains(outer, loop);
                    }
    }
}

} // namespace cognate
