#include "core/reuse/freeform/clearance.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/features/description.h"

#include <QCoreApplication>

namespace cognate::pieces {
namespace {

struct ClearanceText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

// Unless its comment derives it, each value below was chosen by trial.

/// A rounding allowance, so that a ray through an edge hits at least one of its triangles.
constexpr double triangleEdgeSlack = 1e-9;
/// The share of a wall that a feature may use up. Between the nodes it can be a little deeper than at them.
constexpr double usableWall = 0.97;
/// The share to which a curved base may squeeze a cell of the grid.
constexpr double tightestSqueeze = 0.05;
constexpr int nodesPerTile = 64;

struct Bounds {
    std::array<Interval, 3> ranges;

    void add(const Vec3& point)
    {
        ranges[0].add(point.x);
        ranges[1].add(point.y);
        ranges[2].add(point.z);
    }
    [[nodiscard]] bool meets(const Bounds& other) const
    {
        return allOf(std::array{0, 1, 2}, [&](int i) { return ranges.at(i).overlap(other.ranges.at(i)) >= 0; });
    }
};

struct Obstacle {
    std::array<Vec3, 3> corners;
    Bounds bounds;
    int face = 0;

    /// The distance along a line to the triangle, if that faces against `normal`, as the back of a wall and a ceiling
    /// do.
    [[nodiscard]] std::optional<double> hitBy(const Axis& line, const Vec3& normal) const
    {
        const Vec3 facing = cross(corners[1] - corners[0], corners[2] - corners[0]);
        if (dot(unit(facing), normal) > -tolerance::angle)
            return std::nullopt;
        const double along = dot(corners[0] - line.origin, facing) / dot(line.direction, facing);
        for (int i = 0; i < 3; ++i)
            if (dot(cross(corners.at((i + 1) % 3) - corners.at(i), line.at(along) - corners.at(i)), facing) <
                -triangleEdgeSlack)
                return std::nullopt;
        return along;
    }
};

std::vector<Obstacle> obstaclesIn(const Mesh& mesh, const Bounds& room)
{
    std::vector<Obstacle> obstacles;
    for (const int face : indicesOf(mesh.faces))
        for (const auto& [a, b, c] : mesh.faces[face].triangles) {
            const Mesh::Vertices& vertices = mesh.faces[face].vertices;
            Obstacle obstacle{.corners = {vertices[a].point(), vertices[b].point(), vertices[c].point()}, .face = face};
            for (const Vec3& corner : obstacle.corners)
                obstacle.bounds.add(corner);
            if (obstacle.bounds.meets(room))
                obstacles.push_back(obstacle);
        }
    return obstacles;
}

bool folds(const Drape& laid)
{
    const int columns = laid.heights.columns;
    for (const int node : indicesOf(laid.nodes))
        for (const int before : {node % columns > 0 ? node - 1 : -1, node - columns})
            if (before >= 0) {
                const Vec3 step = laid.nodes[node].point - laid.nodes[before].point;
                const Vec3 spreading =
                    (laid.nodes[node].normal - laid.nodes[before].normal) * laid.heights.heights[node];
                if (dot(step + spreading, step) < tightestSqueeze * dot(step, step))
                    return true;
            }
    return false;
}

} // namespace

void requireClearance(const Drape& laid, const Mesh& target, double gain, const TessellationError& tessellation)
{
    const auto depthAt = [&](int node) { return std::abs(laid.heights.heights[node]) / usableWall; };
    const auto lineAt = [&](int node) {
        return Axis{laid.nodes[node].point, laid.nodes[node].normal * (laid.heights.heights[node] < 0 ? -1 : 1)};
    };
    const auto roomOf = [&](int first, int last) {
        Bounds room;
        for (int node = first; node < last; ++node) {
            room.add(lineAt(node).at(-tessellation.error));
            room.add(lineAt(node).at(depthAt(node) + tessellation.error));
        }
        return room;
    };

    const int count = sizeOf(laid.nodes);
    const std::vector<Obstacle> obstacles = obstaclesIn(target, roomOf(0, count));
    double fitting = 1; // The share of the gain that there is room for.
    bool inward = false;
    for (int first = 0; first < count; first += nodesPerTile) {
        const int last = std::min(first + nodesPerTile, count);
        const Bounds room = roomOf(first, last);
        for (const Obstacle& obstacle : obstacles)
            for (int node = first; node < last && obstacle.bounds.meets(room); ++node) {
                const Axis line = lineAt(node);
                const std::optional<double> hit = obstacle.hitBy(line, laid.nodes[node].normal);
                if (!hit || *hit < -tessellation.error || *hit > depthAt(node) + tessellation.error)
                    continue;
                const double free =
                    *hit + (tessellation.correction
                                ? tessellation.correction(obstacle.face, {line.at(*hit), line.direction})
                                : 0);
                if (free > 0 && free < fitting * depthAt(node)) {
                    fitting = free / depthAt(node);
                    inward = laid.heights.heights[node] < 0;
                }
            }
    }
    qCDebug(logging::reuse) << "clearance against" << obstacles.size() << "triangles allows" << fitting << "of the gain"
                            << gain;
    if (fitting < 1)
        throw Error(
            (inward ? ClearanceText::tr(
                          "With a gain of %1 the embossing breaks through the wall. Keep the gain between 0 and %2.")
                    : ClearanceText::tr("With a gain of %1 the embossing runs into another face of the part. Keep "
                                        "the gain between 0 and %2."))
                .arg(formatNumber(gain), formatNumber(std::trunc(gain * fitting * 100) / 100)));
    if (folds(laid))
        throw Error(ClearanceText::tr(
            "The embossing is higher than the face is curved, so its surface would fold over itself. Lower the gain."));
}

} // namespace cognate::pieces
