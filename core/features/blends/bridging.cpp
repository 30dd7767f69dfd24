#include "core/features/blends/bridging.h"

namespace cognate {

std::optional<Blend> bridgingRiserAt(const FaceGraph& graph, const FaceAdjacency& adjacency, int face)
{
    constexpr double highestRiser = 0.83; // Millimetres: four printed layers.
    constexpr double longestRiser = 17;   // Millimetres: the counterbore of an M10 screw.
    constexpr double shortestRiser = 3.1; // Against its height.
    constexpr double flattestRiser = degrees(25.8);
    const Face& riser = graph.faces[face];
    if (!riser.surface.isPlane() || riser.area > highestRiser * longestRiser)
        return std::nullopt;

    const auto beyond = [&](int from, int join) { return graph.joins[join].sideOpposite(from).face; };
    const auto isFloor = [&](int level) {
        const Indices joins = adjacency.joinsAt(level);
        return graph.faces[level].area < longestRiser * longestRiser && anyOf(joins, [&](int join) {
                   return graph.joins[join].convexity == Convexity::Concave &&
                          !graph.joins[join].sideOf(level).innerLoop;
               });
    };
    const Indices joins = adjacency.joinsAt(face);
    for (const int rim : joins) {
        const Surface& upper = graph.faces[beyond(face, rim)].surface;
        const Vec3 up = upper.axis.direction;
        if (graph.joins[rim].convexity != Convexity::Convex || graph.joins[rim].sideOpposite(face).innerLoop ||
            !upper.isPlane() || parallel(up, riser.surface.axis.direction, flattestRiser))
            continue;
        const double height = graph.extent({face}, up).length();
        if (height > highestRiser || riser.area < shortestRiser * height * height || !isFloor(beyond(face, rim)))
            continue;

        Blend blend{.face = face, .type = FeatureType::Other};
        bool betweenWalls = true;
        for (const int join : joins) {
            const Surface& other = graph.faces[beyond(face, join)].surface;
            if (other.isPlane() && sameDirection(other.axis.direction, up))
                blend.sides.at(graph.joins[join].convexity == Convexity::Convex ? 0 : 1).push_back(join);
            else
                betweenWalls &= graph.joins[join].convexity != Convexity::Convex || other.hollow;
        }
        if (betweenWalls && !blend.sides[1].empty())
            return blend;
    }
    return std::nullopt;
}

} // namespace cognate
