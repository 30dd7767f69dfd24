#include "core/shape/overall_size.h"

#include "core/base/least_squares.h"

#include <map>

namespace cognate {
namespace {

/// The normals that most area shares.
std::vector<Vec3> commonNormals(const Triangles& triangles)
{
    constexpr size_t most = 7;
    std::map<std::array<long, 3>, Vec3> sums;
    for (const Triangle& triangle : triangles) {
        const Vec3 n = triangle.normal * (dot(triangle.normal, {0.53, 0.31, 0.79}) < 0 ? -1 : 1);
        sums[{std::lround(n.x * 200), std::lround(n.y * 200), std::lround(n.z * 200)}] += n * triangle.area;
    }
    auto normals = mapped(sums, [](const auto& entry) { return entry.second; });
    sortBy(normals, [](const Vec3& sum) { return -norm(sum); });
    normals.resize(std::min(normals.size(), most));
    return mapped(normals, unit);
}

} // namespace

std::array<double, 3> overallSize(const Triangles& centred, const std::vector<Vec3>& corners)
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

    // The least surface, as the volume says nothing of a flat sheet.
    const auto surfaceOf = [](const std::array<double, 3>& s) { return s[0] * s[1] + s[1] * s[2] + s[2] * s[0]; };
    std::array<double, 3> best{1e30, 1e30, 1e30};
    for (const Vec3& first : directions) {
        const double height = extent(first);
        for (const Vec3& other : directions)
            if (const Vec3 second = unit(across(other, first)); !parallel(first, other, 0.1))
                if (const std::array sides{height, extent(second), extent(cross(first, second))};
                    clearlyAbove(surfaceOf(best), surfaceOf(sides)))
                    best = sides;
    }
    std::sort(best.begin(), best.end(), std::greater());
    return best;
}

} // namespace cognate
