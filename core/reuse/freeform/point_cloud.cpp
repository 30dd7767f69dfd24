#include "core/reuse/freeform/point_cloud.h"

#include "core/base/error.h"
#include "core/base/least_squares.h"
#include "core/reuse/transplant/target_face.h"

#include <QCoreApplication>

#include <map>

namespace cognate::pieces {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A window's centre must be nearer to a point than its half diagonal divided by this.
constexpr double cloudCentreDivisor = 3;
/// Points are gathered up to this many half diagonals from the centre, so that the corners have neighbours.
constexpr double gatheringFactor = 1.2;
/// The radius at which a point is drawn, in spacings. A spacing is the median distance to a point's fourth neighbour.
constexpr double shownPointRadius = 0.8;
/// Points within about this many spacings of each other belong to one sheet.
constexpr double linkDistance = 2.5;
/// The radius of the local fit, in spacings.
constexpr double fitRadius = 2;
/// Points that stray more than this many spacings from their local plane lie on two sheets.
constexpr double sheetThickness = 1;

/// The share of the nodes that may have two sheets before the surface counts as folded.
constexpr double foldedNodes = 0.01;
constexpr int mostShownPoints = 40'000;

double spacingOf(const PointCloud& cloud)
{
    std::vector<double> spacings;
    for (size_t i = 0; i < cloud.size(); i += cloud.size() / 61 + 1) {
        std::vector<double> gaps = mapped(cloud, [&](const Vec3& point) { return distance(point, cloud[i]); });
        std::erase(gaps, 0.0);
        if (gaps.size() > 3) {
            std::nth_element(gaps.begin(), gaps.begin() + 3, gaps.end());
            spacings.push_back(gaps[3]);
        }
    }
    std::sort(spacings.begin(), spacings.end());
    return spacings.empty() ? 1 : spacings[spacings.size() / 2];
}

/// The points that are connected to `start`, found by a flood fill over voxels.
PointCloud sheetThrough(const PointCloud& points, const Vec3& start, double spacing)
{
    using Voxel = std::array<long, 3>;
    const auto voxelOf = [&](const Vec3& point) {
        const Vec3 scaled = point / (linkDistance * spacing);
        return Voxel{std::lround(scaled.x), std::lround(scaled.y), std::lround(scaled.z)};
    };
    std::map<Voxel, PointCloud> left;
    for (const Vec3& point : points)
        left[voxelOf(point)].push_back(point);
    PointCloud sheet;
    for (std::vector front{voxelOf(start)}; !front.empty();) {
        const Voxel voxel = front.back();
        front.pop_back();
        for (int i = 0; i < 27; ++i)
            if (const auto next =
                    left.extract({voxel[0] + i % 3 - 1, voxel[1] + i / 3 % 3 - 1, voxel[2] + i / 9 - 1})) {
                append(sheet, next.mapped());
                front.push_back(next.key());
            }
    }
    return sheet;
}

std::array<Vec3, 3> axesOf(const PointCloud& points)
{
    const Vec3 mean = meanOf(points);
    return principalDirections(mapped(points, [&](const Vec3& point) { return point - mean; }));
}

/// At each node, the height of the plane that best fits the points around it. They are given in the grid's frame.
HeightField fittedHeights(const PointCloud& points, HeightField grid, double spacing)
{
    const double radius = fitRadius * spacing;
    const auto bucketOf = [&](double x, double y) {
        return std::pair(std::lround(x / radius), std::lround(y / radius));
    };
    std::map<std::pair<long, long>, PointCloud> buckets;
    for (const Vec3& point : points)
        buckets[bucketOf(point.x, point.y)].push_back(point);

    int folded = 0;
    std::vector<Vec3> rows;
    std::vector<double> heights;
    grid = grid.with([&](double x, double y) {
        rows.clear();
        heights.clear();
        double nearest = radius;
        const auto [column, row] = bucketOf(x, y);
        for (int i = 0; i < 9; ++i)
            if (const auto bucket = buckets.find({column + i % 3 - 1, row + i / 3 - 1}); bucket != buckets.end())
                for (const Vec3& point : bucket->second)
                    if (const double gap = norm({point.x - x, point.y - y}); gap < radius) {
                        const double weight = std::pow(1 - gap * gap / (radius * radius), 2);
                        rows.push_back(Vec3{(point.x - x) / radius, (point.y - y) / radius, 1} * weight);
                        heights.push_back(point.z * weight);
                        nearest = std::min(nearest, gap);
                    }
        if (rows.size() < 4 || nearest > spacing)
            return std::numeric_limits<double>::quiet_NaN();
        const Vec3 plane = solveLeastSquares(rows, heights);
        const double stray =
            sumOf(indicesOf(rows), [&](int i) { return std::pow(dot(rows[i], plane) - heights[i], 2); });
        folded += stray > std::pow(sheetThickness * spacing, 2) * sumOf(rows, [](const Vec3& v) { return v.z * v.z; })
                      ? 1
                      : 0;
        return plane.z;
    });
    if (folded > foldedNodes * sizeOf(grid.heights))
        refuseFold();
    return grid;
}

} // namespace

HeightSamples sampleCloud(const PointCloud& cloud, Window window)
{
    const Vec3 middle = meanOf(cloud);
    const double spacing = spacingOf(cloud);
    const auto nearestTo = [&](const auto& gapOf) {
        return maxBy(cloud, [&](const Vec3& point) { return -gapOf(point); });
    };

    PointCloud sheet = cloud;
    Vec3 start;
    if (window.isSet()) {
        start = nearestTo([&](const Vec3& point) { return distance(point, window.centre); });
        const double reach = std::hypot(window.width, window.length) / 2;
        if (distance(start, window.centre) > reach / cloudCentreDivisor)
            throw Error(QCoreApplication::translate(
                            "Pieces", "The point %1 is not on the part. Choose a point on one of its faces.")
                            .arg(pointText(window.centre)));
        sheet = sheetThrough(
            filtered(cloud, [&](const Vec3& point) { return distance(point, start) < gatheringFactor * reach; }), start,
            spacing);
    }
    const std::array<Vec3, 3> axes = axesOf(sheet);
    if (!window.isSet())
        start = nearestTo([&](const Vec3& point) { return Axis{middle, axes[0]}.distanceTo(point); });
    PlacementFrame plane = frameOn({start, dot(axes[0], start - middle) < 0 ? -axes[0] : axes[0]},
                                   norm(window.along) > 0 ? window.along : axes[2]);

    if (!window.isSet()) {
        Interval x;
        Interval y;
        for (const Vec3& point : sheet) {
            x.add(plane.local(point).x);
            y.add(plane.local(point).y);
        }
        window = {plane.at({x.middle(), y.middle()}), {}, std::max(x.length(), spacing), std::max(y.length(), spacing)};
    }
    plane.origin += across(window.centre - plane.origin, plane.up);
    return {plane, fittedHeights(mapped(sheet, [&](const Vec3& point) { return plane.local(point); }),
                                 gridOver(window.width, window.length, finestGrid), spacing)};
}

Mesh meshOf(const PointCloud& cloud)
{
    const double share = 1.0 * mostShownPoints / sizeOf(cloud);
    PointCloud shown;
    for (const int index : indicesOf(cloud))
        if (std::fmod(index * std::numbers::phi, 1.0) < share)
            shown.push_back(cloud[index]);
    const double radius = shownPointRadius * spacingOf(shown);

    Mesh::Patch patch;
    for (const Vec3& point : shown) {
        const int first = sizeOf(patch.vertices);
        for (const Vec3& corner : {Vec3{1, 1, 1}, Vec3{1, -1, -1}, Vec3{-1, 1, -1}, Vec3{-1, -1, 1}})
            patch.vertices.add(meshVertexAt({point + unit(corner) * radius, unit(corner)}));
        for (const auto& [a, b, c] :
             {std::array{0, 1, 2}, std::array{0, 3, 1}, std::array{0, 2, 3}, std::array{1, 3, 2}})
            patch.triangles.add({first + a, first + b, first + c});
    }
    return {.faces = {std::move(patch)}};
}

} // namespace cognate::pieces
