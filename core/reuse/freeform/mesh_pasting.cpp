#include "core/reuse/freeform/mesh_pasting.h"

#include "core/base/error.h"
#include "core/io/mesh_welding.h"
#include "core/reuse/freeform/clearance.h"
#include "core/reuse/transplant/target_face.h"
#include "core/shape/comparison/triangle_tree.h"

#include <QCoreApplication>

namespace cognate::pieces {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// Turns are counted from the x axis, unless the normal's cosine with it reaches this.
constexpr double nearlyAlongX = 0.9;
/// A vertex is displaced if it is nearer to the drape than a cell divided by the first of these, and no further from it
/// than the mesh is, give or take a cell divided by the second.
constexpr double cellsPerDrapeGap = 2;
constexpr double cellsPerGapSlack = 5;
/// How far from the mesh a point may be, as a share of its size.
constexpr double meshSiteTolerance = 0.01;
/// The longest edge under a feature, in cells of its grid.
constexpr double longestEdge = 1.5;
constexpr int normalSmoothings = 6;

using Corners = std::array<Mesh::Point, 3>;

/// The normals of triangles jump at their edges, which would tear the feature there.
void smoothNormals(Drape& laid)
{
    const int columns = laid.heights.columns;
    for (int pass = 0; pass < normalSmoothings; ++pass) {
        const std::vector<Sample> before = laid.nodes;
        for (int node = columns; node + columns < sizeOf(before); ++node)
            if (node % columns > 0 && node % columns < columns - 1)
                laid.nodes[node].normal = unit(before[node].normal + before[node - 1].normal + before[node + 1].normal +
                                               before[node - columns].normal + before[node + columns].normal);
    }
}

/// Tells for any point where it lies relative to a drape.
class Chart {
public:
    struct Place {
        Sample foot;
        double height = 0; ///< The relief's height at the foot.
        double gap = 0;    ///< The point's distance from the foot.
    };

    explicit Chart(const Drape& laid) : m_laid(laid), m_grid(laid.heights) {}

    [[nodiscard]] Place placeOf(const Vec3& point) const
    {
        constexpr int coarse = 4;
        Vec3 cell;
        double least = std::numeric_limits<double>::infinity();
        for (int j = 0; j <= coarse; ++j)
            for (int i = 0; i <= coarse; ++i) {
                const int column = i * (m_grid.columns - 1) / coarse;
                const int row = j * (m_grid.rows - 1) / coarse;
                if (const Vec3 offset = node(column, row).point - point; dot(offset, offset) < least) {
                    least = dot(offset, offset);
                    cell = {1.0 * column, 1.0 * row};
                }
            }
        for (int step = 0; step < 5; ++step) {
            const auto [column, row] = cornerOf(cell);
            const Vec3 u = node(column + 1, row).point - node(column, row).point;
            const Vec3 v = node(column, row + 1).point - node(column, row).point;
            const Vec3 miss = point - sampleAt(cell).point;
            cell = {std::clamp(cell.x + dot(miss, u) / dot(u, u), 0.0, m_grid.columns - 1.0),
                    std::clamp(cell.y + dot(miss, v) / dot(v, v), 0.0, m_grid.rows - 1.0)};
        }
        const Sample foot = sampleAt(cell);
        return {foot, m_grid.heightAt(m_grid.x(0) + cell.x * m_grid.stepX(), m_grid.y(0) + cell.y * m_grid.stepY()),
                distance(foot.point, point)};
    }

private:
    [[nodiscard]] const Sample& node(int column, int row) const { return m_laid.nodes[row * m_grid.columns + column]; }

    [[nodiscard]] std::pair<int, int> cornerOf(const Vec3& cell) const
    {
        return {std::min(static_cast<int>(cell.x), m_grid.columns - 2),
                std::min(static_cast<int>(cell.y), m_grid.rows - 2)};
    }

    [[nodiscard]] Sample sampleAt(const Vec3& cell) const
    {
        const auto [column, row] = cornerOf(cell);
        Sample sum;
        for (const int j : {row, row + 1})
            for (const int i : {column, column + 1}) {
                const double weight = (1 - std::abs(cell.x - i)) * (1 - std::abs(cell.y - j));
                sum.point += node(i, j).point * weight;
                sum.normal += node(i, j).normal * weight;
            }
        return {sum.point, unit(sum.normal)};
    }

    const Drape& m_laid;
    const HeightField& m_grid;
};

/// Halves edges until they are short near the drape. Whether an edge is halved depends on that edge alone, so the
/// triangles on its two sides agree and no crack opens.
void refine(const Corners& corners, const Chart& chart, double shortEnough, std::vector<Corners>& refined)
{
    int longest = -1;
    double most = shortEnough;
    for (int i = 0; i < 3; ++i) {
        const Vec3 from = toVec3(corners.at(i));
        const Vec3 to = toVec3(corners.at((i + 1) % 3));
        if (const double length = distance(from, to);
            length > most && length > shortEnough + chart.placeOf((from + to) / 2).gap) {
            longest = i;
            most = length;
        }
    }
    if (longest < 0)
        return refined.push_back(corners);
    const Mesh::Point& from = corners.at(longest);
    const Mesh::Point& to = corners.at((longest + 1) % 3);
    const Mesh::Point middle = meshPointAt((toVec3(from) + toVec3(to)) / 2);
    refine({from, middle, corners.at((longest + 2) % 3)}, chart, shortEnough, refined);
    refine({middle, to, corners.at((longest + 2) % 3)}, chart, shortEnough, refined);
}

PlacementFrame frameOnMesh(const Mesh& mesh, const TriangleTree& triangles, const Site& site)
{
    const std::array extents{mesh.extent({1, 0, 0}), mesh.extent({0, 1, 0}), mesh.extent({0, 0, 1})};
    const Vec3 point = site.centred ? Vec3{extents[0].middle(), extents[1].middle(), extents[2].middle()} : site.point;
    const TriangleTree::Foot foot = triangles.footOf(point);
    if (site.fileFace == anyFace &&
        distance(foot.point, point) >
            meshSiteTolerance * norm({extents[0].length(), extents[1].length(), extents[2].length()}))
        throw Error(QCoreApplication::translate("Pieces",
                                                "The point %1 is not on the part. Choose a point on one of its faces.")
                        .arg(pointText(point)));
    return frameOn({foot.point, foot.normal}, std::abs(foot.normal.x) < nearlyAlongX ? Vec3{1, 0, 0} : Vec3{0, 1, 0})
        .turned(site.turn);
}

} // namespace

ReshapedMesh pasteOnMesh(const HeightField& relief, const Mesh& target, const Site& site, double gain)
{
    const TriangleTree triangles(target);
    const PlacementFrame frame = frameOnMesh(target, triangles, site);
    const auto footOf = [&](const Vec3& point) {
        const TriangleTree::Foot foot = triangles.footOf(point);
        return std::optional(Sample{foot.point, foot.normal});
    };
    Drape laid = drape(relief, footOf, frame, site.scale, gain);
    smoothNormals(laid);
    requireClearance(laid, target, gain);

    const Chart chart(laid);
    const double cell = std::min(laid.heights.stepX(), laid.heights.stepY());
    std::vector<Corners> refined;
    for (const Mesh::Patch& patch : target.faces)
        for (const auto& [a, b, c] : patch.triangles)
            refine({patch.vertices[a].position, patch.vertices[b].position, patch.vertices[c].position}, chart,
                   longestEdge * cell, refined);

    const auto coneVolume = [&](const Corners& corners) {
        return dot(frame.local(toVec3(corners[0])),
                   cross(frame.local(toVec3(corners[1])), frame.local(toVec3(corners[2])))) /
               6;
    };
    std::vector<Mesh::Point> soup;
    double volumeChange = 0;
    for (Corners& corners : refined) {
        volumeChange -= coneVolume(corners);
        for (Mesh::Point& corner : corners) {
            const Chart::Place place = chart.placeOf(toVec3(corner));
            // The back of a thin wall is near the drape too, but further from it than the front is, and must not move.
            if (place.gap < cell / cellsPerDrapeGap &&
                distance(triangles.footOf(place.foot.point).point, place.foot.point) + cell / cellsPerGapSlack >
                    place.gap)
                corner = meshPointAt(toVec3(corner) + place.foot.normal * place.height);
            soup.push_back(corner);
        }
        volumeChange += coneVolume(corners);
    }
    return {weldedMesh(soup), frame, volumeChange, laid.warnings};
}

} // namespace cognate::pieces
