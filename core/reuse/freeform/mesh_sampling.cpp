#include "core/reuse/freeform/mesh_sampling.h"

#include "core/base/error.h"
#include "core/reuse/freeform/base_surface.h"
#include "core/reuse/transplant/target_face.h"
#include "core/shape/comparison/triangle_tree.h"

#include <QCoreApplication>

#include <map>

namespace cognate::pieces {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A triangle whose normal has a smaller cosine with the view is seen edge-on, and covers no node.
constexpr double edgeOnCosine = 1e-4;
/// A rounding allowance, so that a node on an edge belongs to at least one of its triangles.
constexpr double barycentricSlack = 1e-9;
/// Chosen faces fold if their undersides have more than this many times `foldedShare` of their area.
constexpr double undersideAreaFactor = 10;
/// The grid lies just inside the faces' outline, so that rounding does not decide whether its outermost nodes hit.
constexpr double insetFactor = 0.9997;
/// A triangle whose normal leans further from upright than this cosine is an underside, not just a steep wall.
constexpr double underside = -0.087;
/// Flanks steeper than this cosine, where a surface turns out of sight, are left out at its outline.
constexpr double flank = 0.42;
/// The share of the nodes that may have two heights, as along a wall that the triangles make lean a little.
constexpr double foldedShare = 0.002;
/// How far from the mesh a window's centre may be, as a share of the window.
constexpr double centreTolerance = 0.25;
constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

struct SampledTriangle {
    std::array<Mesh::Point, 3> corners;
    int face = 0;

    [[nodiscard]] Vec3 corner(int index) const { return toVec3(corners.at(index)); }
    [[nodiscard]] Vec3 areaVector() const { return cross(corner(1) - corner(0), corner(2) - corner(0)) / 2; }
};

using SampledTriangles = std::vector<SampledTriangle>;

SampledTriangles trianglesOfFaces(const Mesh& mesh, const Indices& faces)
{
    SampledTriangles triangles;
    for (const int face : faces)
        for (const auto& [a, b, c] : mesh.faces[face].triangles) {
            const Mesh::Vertices& vertices = mesh.faces[face].vertices;
            triangles.push_back({{vertices[a].position, vertices[b].position, vertices[c].position}, face});
        }
    return triangles;
}

std::array<Interval, 2> extentOn(const PlacementFrame& plane, const SampledTriangle& triangle)
{
    std::array<Interval, 2> extent;
    for (int corner = 0; corner < 3; ++corner) {
        const Vec3 local = plane.local(triangle.corner(corner));
        extent[0].add(local.x);
        extent[1].add(local.y);
    }
    return extent;
}

/// The triangles over a rectangle that can be reached from a point without crossing an underside.
SampledTriangles connectedTriangles(const SampledTriangles& all, const PlacementFrame& plane, double width,
                                    double length, const Vec3& start)
{
    const SampledTriangles near = filtered(all, [&](const SampledTriangle& triangle) {
        const auto [x, y] = extentOn(plane, triangle);
        return x.overlap({-width / 2, width / 2}) >= 0 && y.overlap({-length / 2, length / 2}) >= 0;
    });
    const auto isUnderside = [&](int triangle) { return dot(unit(near[triangle].areaVector()), plane.up) < underside; };
    std::map<Mesh::Point, Indices> trianglesAt;
    Indices reached;
    double nearest = std::numeric_limits<double>::infinity();
    for (const int index : indicesOf(near)) {
        const SampledTriangle& triangle = near[index];
        for (const Mesh::Point& corner : triangle.corners)
            trianglesAt[corner].push_back(index);
        const auto [x, y] = extentOn(plane, triangle);
        const Vec3 local = plane.local(start);
        const double gap =
            std::abs(dot(start - triangle.corner(0), unit(triangle.areaVector()))) +
            std::hypot(local.x - std::clamp(local.x, x.low, x.high), local.y - std::clamp(local.y, y.low, y.high));
        if (gap < nearest && dot(unit(triangle.areaVector()), plane.up) > -underside) {
            nearest = gap;
            reached = {index};
        }
    }
    std::vector<bool> seen(near.size());
    for (size_t i = 0; i < reached.size(); ++i) {
        seen[reached[i]] = true;
        if (!isUnderside(reached[i]))
            for (const Mesh::Point& corner : near[reached[i]].corners)
                for (const int next : std::exchange(trianglesAt[corner], {}))
                    if (!seen[next]) {
                        seen[next] = true;
                        reached.push_back(next);
                    }
    }
    return mapped(reached, [&](int triangle) { return near[triangle]; });
}

/// Calls `visit(node, height)` for the nodes under a triangle.
template <class Visit>
void rasterise(const SampledTriangle& triangle, const PlacementFrame& plane, const HeightField& grid, Visit visit)
{
    const Vec3 a = plane.local(triangle.corner(0));
    const Vec3 b = plane.local(triangle.corner(1)) - a;
    const Vec3 c = plane.local(triangle.corner(2)) - a;
    const double area = cross(b, c).z;
    if (std::abs(area) <= edgeOnCosine * norm(cross(b, c)))
        return;
    const auto [x, y] = extentOn(plane, triangle);
    const auto nodeAt = [](double position, double side, int nodes) {
        return static_cast<int>(std::clamp((position / side + 0.5) * (nodes - 1), 0.0, nodes - 1.0));
    };
    for (int row = nodeAt(y.low, grid.length, grid.rows); row <= nodeAt(y.high, grid.length, grid.rows); ++row)
        for (int column = nodeAt(x.low, grid.width, grid.columns); column <= nodeAt(x.high, grid.width, grid.columns);
             ++column) {
            const Vec3 offset = Vec3{grid.x(column), grid.y(row)} - a;
            const double s = cross(offset, c).z / area;
            const double t = cross(b, offset).z / area;
            if (std::min({s, t, 1 - s - t}) > -barycentricSlack)
                visit(row * grid.columns + column, a.z + s * b.z + t * c.z);
        }
}

struct Layers {
    MeshHeightSamples top;
    std::vector<bool> steep;
    std::vector<bool> folded;
};

/// Rasterises triangles into a depth buffer over a plane. It keeps the highest upward-facing triangle at each node, and
/// marks the nodes where that is steep, or where the surface has more than one height.
Layers layersOf(const SampledTriangles& triangles, const PlacementFrame& plane, double width, double length)
{
    const HeightField grid = gridOver(width, length, finestGrid, unknown);
    const size_t nodes = grid.heights.size();
    Layers layers{{{plane, grid}, Indices(nodes)}, std::vector<bool>(nodes), std::vector<bool>(nodes)};
    std::vector<double>& top = layers.top.heightSamples.heights.heights;
    std::vector<double> lowest(nodes, unknown);
    std::vector<double> highest(nodes, unknown);
    for (const SampledTriangle& triangle : triangles) {
        const double facing = dot(unit(triangle.areaVector()), plane.up);
        rasterise(triangle, plane, grid, [&](int node, double height) {
            highest[node] = std::fmax(highest[node], height);
            if (facing <= 0)
                return;
            lowest[node] = std::fmin(lowest[node], height);
            if (!(top[node] >= height)) {
                top[node] = height;
                layers.top.faces[node] = triangle.face;
                layers.steep[node] = facing < flank;
            }
        });
    }
    for (const int node : indicesOf(top))
        layers.folded[node] = highest[node] - lowest[node] > grid.stepX();
    return layers;
}

MeshHeightSamples singleLayer(Layers layers)
{
    if (countOf(layers.folded, std::identity()) > foldedShare * sizeOf(layers.folded))
        refuseFold();
    HeightField& heights = layers.top.heightSamples.heights;
    HeightField gentle = heights;
    for (const int node : indicesOf(gentle.heights))
        gentle.heights[node] = layers.steep[node] ? unknown : gentle.heights[node];
    const std::vector<bool> outside = outsideOf(gentle);
    for (const int node : indicesOf(outside))
        heights.heights[node] = outside[node] ? unknown : heights.heights[node];
    return std::move(layers.top);
}

/// The mean normal of the surface that is seen over a rectangle.
Vec3 meanNormal(const SampledTriangles& triangles, const PlacementFrame& plane, double width, double length)
{
    const Layers layers = layersOf(triangles, plane, width, length);
    const HeightField& heights = layers.top.heightSamples.heights;
    Vec3 sum;
    for (int row = 0; row < heights.rows; ++row)
        for (int column = 0; column < heights.columns; ++column)
            if (const Vec3 normal = heights.normalAt(column, row); normal.z > 0)
                sum += normal / normal.z;
    return norm(sum) > 0 ? plane.direction(unit(sum)) : plane.up;
}

} // namespace

MeshHeightSamples sampleFaces(const Mesh& mesh, const Indices& fileFaces, const Vec3& along)
{
    const SampledTriangles own = trianglesOfFaces(mesh, fileFaces);
    Vec3 facing;
    for (const SampledTriangle& triangle : own)
        facing += triangle.areaVector();
    const auto areaOf = [](const SampledTriangle& triangle) { return norm(triangle.areaVector()); };
    const SampledTriangles undersides = filtered(own, [&](const SampledTriangle& triangle) {
        return dot(unit(triangle.areaVector()), unit(facing)) < underside;
    });
    if (norm(facing) <= -underside * sumOf(own, areaOf) ||
        sumOf(undersides, areaOf) > undersideAreaFactor * foldedShare * sumOf(own, areaOf))
        refuseFold();

    PlacementFrame plane = frameOn({{}, unit(facing)}, along);
    const Interval x = mesh.extent(plane.x, fileFaces);
    const Interval y = mesh.extent(plane.y(), fileFaces);
    plane.origin = plane.at({x.middle(), y.middle(), mesh.extent(plane.up, fileFaces).middle()});
    const double width = x.length() * insetFactor;
    const double length = y.length() * insetFactor;

    Layers layers = layersOf(own, plane, width, length);
    std::vector<double>& heights = layers.top.heightSamples.heights.heights;
    const std::vector<bool> outside = outsideOf(layers.top.heightSamples.heights);
    const Indices gaps =
        filtered(indicesOf(heights), [&](int node) { return std::isnan(heights[node]) && !outside[node]; });
    if (!gaps.empty()) {
        const Vec3 start =
            maxBy(own, [&](const SampledTriangle& triangle) { return dot(triangle.areaVector(), plane.up); }).corner(0);
        const Layers around =
            layersOf(connectedTriangles(trianglesOfFaces(mesh, indicesOf(mesh.faces)), plane, width, length, start),
                     plane, width, length);
        for (const int node : gaps) {
            heights[node] = around.top.heightSamples.heights.heights[node];
            layers.top.faces[node] = around.top.faces[node];
            layers.folded[node] = around.folded[node];
        }
    }
    return singleLayer(std::move(layers));
}

MeshHeightSamples sampleWindow(const Mesh& mesh, const Window& window)
{
    const TriangleTree::Foot foot = TriangleTree(mesh).footOf(window.centre);
    if (distance(foot.point, window.centre) > centreTolerance * std::max(window.width, window.length))
        throw Error(QCoreApplication::translate("Pieces",
                                                "The point %1 is not on the part. Choose a point on one of its faces.")
                        .arg(pointText(window.centre)));

    // The centre may lie on a flank of the feature, so the plane is levelled with what is found under it.
    const SampledTriangles all = trianglesOfFaces(mesh, indicesOf(mesh.faces));
    PlacementFrame plane = frameOn({foot.point, foot.normal}, window.along);
    const auto connected = [&] { return connectedTriangles(all, plane, window.width, window.length, foot.point); };
    for (int round = 0; round < 3; ++round)
        plane = frameOn({foot.point, meanNormal(connected(), plane, window.width, window.length)}, window.along);
    plane.origin += across(window.centre - foot.point, plane.up);
    return singleLayer(layersOf(connected(), plane, window.width, window.length));
}

} // namespace cognate::pieces
