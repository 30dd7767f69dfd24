#include "core/assembly/classes/silhouette.h"

namespace cognate {
namespace {

constexpr int sliceCount = 64;
constexpr int bearingCount = 720;

int wavesIn(const std::vector<double>& radii)
{
    const auto [low, high] = std::ranges::minmax(radii);
    const double depth = high - low;
    int waves = 0;
    bool up = radii.back() > low + depth / 2;
    for (const double radius : radii)
        if (up ? radius < low + 0.37 * depth : radius > low + 0.63 * depth) {
            up = !up;
            waves += up ? 1 : 0;
        }
    const double polygonDepth = 1 - std::cos(pi / std::max(waves, 1));
    return depth > (1.7 * polygonDepth + 0.013) * high && depth < 0.43 * high ? waves : 0;
}

} // namespace

Silhouette::Silhouette(const Mesh& mesh, const Axis& axis) : byHeight(sliceCount), byBearing(bearingCount)
{
    const Interval heights = mesh.extent(axis.direction);
    length = std::max(heights.length(), 1e-9);
    const Vec3 u = anyPerpendicular(axis.direction);
    const Vec3 v = cross(axis.direction, u);
    const auto local = [&](const Vec3& p) {
        return Vec3{dot(p - axis.origin, u), dot(p - axis.origin, v), (dot(p, axis.direction) - heights.low) / length};
    };
    const auto addEdge = [&](const Vec3& from, const Vec3& to) {
        const double turn = angleBetween({from.x, from.y, 0}, {to.x, to.y, 0}) / (2 * pi);
        const int steps = 1 + static_cast<int>(2 * std::max(std::abs(to.z - from.z) * sliceCount, turn * bearingCount));
        for (int step = 0; step < steps; ++step) {
            const Vec3 point = from + (to - from) * (1.0 * step / steps);
            const double away = std::hypot(point.x, point.y);
            const double bearing = std::atan2(point.y, point.x) / (2 * pi) + 1;
            radius = std::max(radius, away);
            byHeight[std::clamp(static_cast<int>(point.z * sliceCount), 0, sliceCount - 1)].add(away);
            byBearing[static_cast<int>(bearing * bearingCount) % bearingCount].add(away);
        }
    };
    for (const Mesh::Patch& patch : mesh.faces)
        for (const auto& [i, j, k] : patch.triangles) {
            const std::array corners{local(patch.vertices[i].point()), local(patch.vertices[j].point()),
                                     local(patch.vertices[k].point())};
            int sidesTurningLeft = 0;
            for (int side = 0; side < 3; ++side) {
                const Vec3& from = corners.at(side);
                const Vec3& to = corners.at((side + 1) % 3);
                addEdge(from, to);
                constexpr Vec3 nearAxis{1.3e-3, 0.7e-3, 0}; // A vertex may lie on the axis itself.
                const double turn = cross(from - nearAxis, to - nearAxis).z;
                sidesTurningLeft += turn > 1e-12 ? 1 : turn < -1e-12 ? -1 : 0;
            }
            bored &= std::abs(sidesTurningLeft) < 3;
        }
}

int Silhouette::teeth() const
{
    if (closure() < 1)
        return 0;
    return std::max(wavesIn(mapped(byBearing, &Interval::high)),
                    bored ? wavesIn(mapped(byBearing, &Interval::low)) : 0);
}

double Silhouette::closure() const
{
    return 1.0 * countOf(byBearing, [](const Interval& radii) { return !radii.isEmpty(); }) / bearingCount;
}

bool Silhouette::isAnnular() const
{
    const double bore = boreRadius();
    const auto isFull = [&](const Interval& radii) { return radii.high > 0.97 * radius && radii.low < 1.03 * bore; };
    return countOf(byBearing, isFull) > 0.9 * bearingCount;
}

double Silhouette::boreRadius() const
{
    return bored ? std::ranges::min(mapped(byHeight, &Interval::low)) : 0;
}

} // namespace cognate
