#include "core/features/tree/layouts.h"

#include "core/base/grouping.h"
#include "core/base/least_squares.h"

#include <optional>

namespace cognate {
namespace {

using Points = std::vector<Vec3>;

/// The distinct positions of the points along a direction, rising.
std::vector<double> stationsOf(const Points& points, const Vec3& direction)
{
    const auto along = [&](int i) { return dot(points[i], direction); };
    return mapped(equalGroups(indicesOf(points), along, placeTolerance, [](int, int) { return true; }),
                  [&](const Indices& group) { return along(group.front()); });
}

double shortestStep(const std::vector<double>& stations)
{
    double shortest = std::numeric_limits<double>::infinity();
    for (size_t i = 1; i < stations.size(); ++i)
        shortest = std::min(shortest, stations[i] - stations[i - 1]);
    return shortest;
}

/// Directions that may run along the rows of a grid or across a mirror: from an outermost point to its nearest ones.
Points rowDirections(const Points& points, const Vec3& centre)
{
    constexpr size_t nearestTried = 6;
    const Vec3 corner = maxBy(points, [&](const Vec3& point) { return distance(point, centre); });
    Points steps = filtered(mapped(points, [&](const Vec3& point) { return point - corner; }),
                            [](const Vec3& step) { return norm(step) > placeTolerance; });
    sortBy(steps, norm);
    if (steps.size() > nearestTried)
        std::erase_if(steps, [longest = norm(steps[nearestTried - 1])](const Vec3& step) {
            return norm(step) > longest + placeTolerance;
        });
    return mapped(steps, unit);
}

std::optional<ArrayLayout> asGrid(const Points& points, const Axis& middle, const Vec3& normal)
{
    for (const Vec3& row : rowDirections(points, middle.origin)) {
        const auto columns = stationsOf(points, row);
        const auto rows = stationsOf(points, cross(normal, row));
        if (columns.size() * rows.size() != points.size())
            continue;
        // Four in a square are as often drawn as a bolt circle, so they get both sizes.
        const bool square = points.size() == 4 && std::abs(shortestStep(columns) - shortestStep(rows)) < placeTolerance;
        return ArrayLayout{Layout::Grid, middle, std::min(shortestStep(columns), shortestStep(rows)),
                           square ? 2 * distance(points.front(), middle.origin) : 0,
                           std::max(shortestStep(columns), shortestStep(rows))};
    }
    return std::nullopt;
}

std::optional<ArrayLayout> asCircle(const std::vector<Axis>& members, const Points& points, const Vec3& normal)
{
    const Axis axis{centreOfCircle(points, normal), normal};
    const double radius = axis.distanceTo(points.front());
    const double tilt = std::abs(dot(members.front().direction, normal));
    const bool turned = allOf(members, [&](const Axis& member) {
        return std::abs(axis.distanceTo(member.origin) - radius) < placeTolerance &&
               std::abs(std::abs(dot(member.direction, normal)) - tilt) < sampledDirectionWithin;
    });
    if (!turned)
        return std::nullopt;

    const Vec3 u = unit(axis.radialTo(points.front()));
    auto arcs = mapped(points, [&](const Vec3& p) {
        return radius * std::atan2(dot(p - axis.origin, cross(normal, u)), dot(p - axis.origin, u));
    });
    std::sort(arcs.begin(), arcs.end());
    arcs.push_back(arcs.front() + 2 * pi * radius);
    const double step = shortestStep(arcs);
    const int equalSteps =
        countOf(indicesOf(points), [&](int i) { return arcs[i + 1] - arcs[i] < step + 2 * placeTolerance; });
    // Any three points lie on a circle, and so do the corners of any rectangle: few must also be evenly spaced.
    const bool even = equalSteps >= sizeOf(points) - (sizeOf(points) > 3 ? 1 : 0);
    if (!even && sizeOf(points) < 5)
        return std::nullopt;
    return ArrayLayout{Layout::Circle, axis, 2 * radius * std::sin(step / radius / 2), 2 * radius};
}

bool isMirroredAcross(const Points& points, const Vec3& centre, const Vec3& normal)
{
    Points sorted = points;
    const Vec3 along = anyPerpendicular(normal);
    const auto key = [&](const Vec3& point) { return dot(point, along); };
    sortBy(sorted, key);
    return allOf(points, [&](const Vec3& point) {
        const Vec3 image = point - normal * (2 * dot(point - centre, normal));
        auto other = std::partition_point(sorted.begin(), sorted.end(),
                                          [&](const Vec3& p) { return key(p) < key(image) - placeTolerance; });
        for (; other != sorted.end() && key(*other) < key(image) + placeTolerance; ++other)
            if (distance(*other, image) < placeTolerance)
                return true;
        return false;
    });
}

/// The directions in which a mirror through `centre` could lie across the points. It must map the furthest point to
/// one as far, or else hold it.
Points mirrorNormals(const Points& points, const Vec3& centre)
{
    const Vec3 furthest = maxBy(points, [&](const Vec3& point) { return distance(point, centre); });
    const auto spread = principalDirections(mapped(points, [&](const Vec3& point) { return point - centre; }));
    Points normals{spread[1], spread[2]};
    for (const Vec3& point : points)
        if (distance(point, furthest) > placeTolerance &&
            distance(point, centre) > distance(furthest, centre) - placeTolerance)
            normals.push_back(unit(point - furthest));
    return normals;
}

ArrayLayout arrangementOfPair(const Axis& a, const Axis& b, const Axis& middle)
{
    const Vec3 step = unit(b.origin - a.origin);
    const Vec3 image = a.direction - step * (2 * dot(a.direction, step));
    if (parallel(a.direction, b.direction) && perpendicular(step, a.direction, sampledDirectionWithin))
        return {Layout::Line, middle, distance(a.origin, b.origin)};
    return {parallel(image, b.direction, sampledDirectionWithin) ? Layout::Mirror : Layout::None, middle,
            distance(a.origin, b.origin)};
}

} // namespace

ArrayLayout arrangementOf(const std::vector<Axis>& members)
{
    if (members.size() < 2)
        return {};
    const Points points = mapped(members, &Axis::origin);
    const Axis middle{meanOf(points), members.front().direction};
    if (members.size() == 2)
        return arrangementOfPair(members[0], members[1], middle);

    const auto [normal, athwart, lengthwise] =
        principalDirections(mapped(points, [&](const Vec3& point) { return point - middle.origin; }));
    const bool aligned = allOf(members, [&](const Axis& member) {
        return parallel(member.direction, middle.direction, sampledDirectionWithin);
    });
    if (stationsOf(points, normal).size() == 1) {
        if (stationsOf(points, athwart).size() == 1)
            return aligned ? ArrayLayout{Layout::Line, middle, shortestStep(stationsOf(points, lengthwise))}
                           : ArrayLayout{};
        if (const auto grid = aligned ? asGrid(points, middle, normal) : std::nullopt)
            return *grid;
        if (const auto circle = asCircle(members, points, normal))
            return *circle;
    }
    const bool mirrored = anyOf(mirrorNormals(points, middle.origin),
                                [&](const Vec3& n) { return isMirroredAcross(points, middle.origin, n); });
    return {mirrored ? Layout::Mirror : Layout::None, middle};
}

bool surround(const std::vector<Vec3>& points, const Axis& axis)
{
    const double radius = axis.distanceTo(points.front());
    return radius > placeTolerance && axis.distanceTo(meanOf(points)) < placeTolerance &&
           allOf(points, [&](const Vec3& point) { return std::abs(axis.distanceTo(point) - radius) < placeTolerance; });
}

} // namespace cognate
