#include "core/shape/triangles.h"

#include <unordered_set>

namespace cognate {
namespace {

/// The corners of a very large mesh are thinned to one per cell, with this many cells per radius of gyration.
constexpr double coarseCellsPerRadius = 60;
/// Other meshes get cells so small that in effect only coincident corners merge.
constexpr double fineCellsPerRadius = 50'000;

} // namespace

Triangles centredTriangles(const Mesh& mesh)
{
    Triangles triangles;
    Vec3 moment;
    for (const Mesh::Patch& patch : mesh.faces)
        for (const auto& [a, b, c] : patch.triangles) {
            const std::array corners{patch.vertices[a].point(), patch.vertices[b].point(), patch.vertices[c].point()};
            const Vec3 doubled = cross(corners[1] - corners[0], corners[2] - corners[0]);
            if (norm(doubled) > tolerance::degenerate) {
                triangles.push_back({corners, unit(doubled), norm(doubled) / 2});
                moment += triangles.back().middle() * triangles.back().area;
            }
        }
    const Vec3 centroid = moment / std::max(sumOf(triangles, &Triangle::area), tolerance::leastDivisor);
    for (Triangle& triangle : triangles)
        for (Vec3& corner : triangle.corners)
            corner = corner - centroid;
    return triangles;
}

std::vector<Vec3> spreadVectors(const Triangles& triangles)
{
    // The midpoints of a triangle's sides integrate any quadratic over it exactly.
    const double total = sumOf(triangles, &Triangle::area);
    std::vector<Vec3> vectors;
    for (const Triangle& triangle : triangles)
        for (int side = 0; side < 3; ++side)
            vectors.push_back((triangle.corners.at(side) + triangle.corners.at((side + 1) % 3)) *
                              (std::sqrt(triangle.area / total / 3) / 2));
    return vectors;
}

double gyrationRadius(const Triangles& triangles)
{
    return std::sqrt(sumOf(spreadVectors(triangles), [](const Vec3& v) { return dot(v, v); }));
}

std::vector<Vec3> cornersOf(const Triangles& triangles)
{
    constexpr size_t manyTriangles = 50'000;
    const double cell =
        gyrationRadius(triangles) / (triangles.size() > manyTriangles ? coarseCellsPerRadius : fineCellsPerRadius);
    const auto index = [&](double value) { return static_cast<std::uint64_t>(std::llround(value / cell)) & 0x1FFFFF; };
    std::unordered_set<std::uint64_t> seen;
    std::vector<Vec3> corners;
    for (const Triangle& triangle : triangles)
        for (const Vec3& corner : triangle.corners)
            if (seen.insert(index(corner.x) << 42 | index(corner.y) << 21 | index(corner.z)).second)
                corners.push_back(corner);
    return corners;
}

} // namespace cognate
