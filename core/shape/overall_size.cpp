#include "core/shape/overall_size.h"

#include "core/base/least_squares.h"

#include <map>

namespace cognate {
namespace {

/// Normals are binned in this many steps per unit, which is about 0.3°.
constexpr double normalBins = 200;
/// Two directions must be this many radians apart to span a box's frame reliably.
constexpr double leastAxisAngle = 0.1;
/// The search starts from a box that any real one beats. It is finite, because clearlyAbove() fails on infinity.
constexpr double unboundedSide = 1e30;
/// Arcs are sampled about every 15°, so a cylinder that faces some direction has a sample within this angle of it.
constexpr double halfSampleStep = degrees(7.7);

/// Returns the few normal directions that carry the most area.
std::vector<Vec3> commonNormals(const Triangles& triangles)
{
    constexpr size_t most = 7;
    std::map<std::array<long, 3>, Vec3> sums;
    for (const Triangle& triangle : triangles) {
        const Vec3 n = triangle.normal * (dot(triangle.normal, obliqueKeyDirection) < 0 ? -1 : 1);
        sums[{std::lround(n.x * normalBins), std::lround(n.y * normalBins), std::lround(n.z * normalBins)}] +=
            n * triangle.area;
    }
    auto normals = mapped(sums, [](const auto& entry) { return entry.second; });
    sortBy(normals, [](const Vec3& sum) { return -norm(sum); });
    normals.resize(std::min(normals.size(), most));
    return mapped(normals, unit);
}

} // namespace

std::array<Vec3, 3> boxAxesOf(const Triangles& centred, const std::vector<Vec3>& corners)
{
    const auto extent = [&](const Vec3& direction) {
        Interval range;
        for (const Vec3& corner : corners)
            range.add(dot(corner, direction));
        return range.length();
    };
    std::vector<Vec3> directions = commonNormals(centred);
    for (const Vec3& axis : principalDirections(spreadVectors(centred)))
        directions.push_back(axis);

    // Minimise the box's surface area, because every box around a flat sheet has a volume of 0.
    const auto surfaceOf = [](const std::array<double, 3>& s) { return s[0] * s[1] + s[1] * s[2] + s[2] * s[0]; };
    std::array<double, 3> best{unboundedSide, unboundedSide, unboundedSide};
    std::array<Vec3, 3> axes = Placement().axes;
    for (const Vec3& first : directions) {
        const double height = extent(first);
        for (const Vec3& other : directions)
            if (const Vec3 second = unit(across(other, first)); !parallel(first, other, leastAxisAngle))
                if (const std::array sides{height, extent(second), extent(cross(first, second))};
                    clearlyAbove(surfaceOf(best), surfaceOf(sides))) {
                    best = sides;
                    axes = {first, second, cross(first, second)};
                }
    }
    return axes;
}

double trueExtent(const Mesh& mesh, const FaceGraph& graph, const Vec3& direction)
{
    Interval range = mesh.extent(direction);
    for (const Face& face : graph.faces) {
        const Surface& surface = face.surface;
        if (!surface.isCylinder() || surface.hollow || !perpendicular(surface.axis.direction, direction))
            continue;
        for (const double side : {-1.0, 1.0}) {
            const auto facesThatWay = [&](const Sample& s) {
                return sameDirection(s.normal, direction * side, halfSampleStep);
            };
            if (anyOf(face.samples, facesThatWay))
                range.add(dot(surface.axis.at(surface.axis.heightOf(face.centroid)), direction) +
                          side * surface.radius);
        }
    }
    return range.length();
}

} // namespace cognate
