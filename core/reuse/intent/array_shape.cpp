#include "core/reuse/intent/array_shape.h"

#include "core/base/grouping.h"
#include "core/base/least_squares.h"
#include "core/features/tree/layouts.h"
#include "core/reuse/intent/members.h"

#include <span>

namespace cognate {
namespace {

ArrayShape::Run runAlong(const std::vector<Vec3>& centres, Vec3 direction)
{
    if (dot(direction, obliqueKeyDirection) < 0)
        direction = -direction;
    const auto along = [&](int member) { return dot(centres[member], direction); };
    auto stations = mapped(equalGroups(indicesOf(centres), along, placeTolerance, [](int, int) { return true; }),
                           [&](const Indices& line) { return along(line.front()); });
    std::sort(stations.begin(), stations.end());
    return {direction, stations};
}

bool hasHub(const PartLayout& part, const Axis& axis)
{
    return anyOf(part.graph.faces,
                 [&](const Face& face) { return face.surface.hasAxis() && coaxial(face.surface.axis, axis); });
}

/// The directions from a corner to its nearest neighbour, and to the nearest that is not in line with that one.
std::vector<Vec3> stepsFromACorner(const std::vector<Vec3>& centres)
{
    const Vec3 middle = meanOf(centres);
    const Vec3 corner = maxBy(centres, [&](const Vec3& centre) { return sortKey(distance(centre, middle)); });
    auto steps = filtered(mapped(centres, [&](const Vec3& centre) { return centre - corner; }),
                          [](const Vec3& step) { return norm(step) > placeTolerance; });
    sortBy(steps, [](const Vec3& step) { return sortKey(norm(step)); });
    std::vector<Vec3> directions;
    for (const Vec3& step : steps)
        if (directions.empty() || (directions.size() == 1 && norm(across(step, directions[0])) > placeTolerance))
            directions.push_back(unit(step));
    return directions;
}

void becomeCircle(ArrayShape& shape, const Axis& axis)
{
    shape.kind = ArrayShape::Kind::Circle;
    shape.axis = axis;
    shape.diameter = 2 * axis.distanceTo(shape.centres.front());
    shape.step = pi;
    for (const int a : indicesOf(shape.centres))
        for (int b = 0; b < a; ++b)
            shape.step =
                std::min(shape.step, angleBetween(axis.radialTo(shape.centres[a]), axis.radialTo(shape.centres[b])));
}

} // namespace

double ArrayShape::Run::pitch() const
{
    if (stations.size() < 2)
        return 0;
    const double mean = (stations.back() - stations.front()) / (sizeOf(stations) - 1);
    const auto isInStep = [&](int at) { return std::abs(stations[at] - stations[0] - at * mean) < placeTolerance; };
    return allOf(indicesOf(stations), isInStep) ? mean : 0;
}

int ArrayShape::Run::stationOf(const Vec3& point) const
{
    return maxBy(indicesOf(stations), [&](int at) { return -std::abs(dot(point, direction) - stations[at]); });
}

bool ArrayShape::isFullCircle() const
{
    return kind == Kind::Circle && std::abs(2 * pi / sizeOf(members) - step) * diameter / 2 < 2 * placeTolerance;
}

ArrayShape arrayShapeOf(const PartLayout& part, int feature)
{
    ArrayShape shape{.members = part.membersOf(feature)};
    const auto axes = mapped(shape.members, [&](int member) { return axisOf(part, part.members[member]); });
    shape.centres = mapped(axes, &Axis::origin);
    if (axes.size() < 2)
        return shape;
    // Parallel holes through walls of different thickness are still a row, as a drawing shows them.
    const Axis first = axes.front();
    if (allOf(axes, [&](const Axis& axis) { return parallel(axis.direction, first.direction); }) &&
        allOf(std::span(axes).subspan(1), [&](const Axis& axis) { return !coaxial(first, axis); }) &&
        part.tree.features[feature].isRound())
        for (Vec3& centre : shape.centres)
            centre = first.origin + first.radialTo(centre);

    const std::vector<Vec3> steps = stepsFromACorner(shape.centres);
    if (steps.empty())
        return shape;
    const Axis middle{meanOf(shape.centres), steps.size() == 2 ? unit(cross(steps[0], steps[1])) : first.direction};
    shape.runs = mapped(steps, [&](const Vec3& step) { return runAlong(shape.centres, step); });
    if (steps.size() == 1) {
        shape.kind = ArrayShape::Kind::Row;
    } else if (perpendicular(steps[0], steps[1]) &&
               shape.runs[0].stations.size() * shape.runs[1].stations.size() == axes.size()) {
        shape.kind = ArrayShape::Kind::Grid;
        sortBy(shape.runs, [](const ArrayShape::Run& run) {
            return std::tuple(-sizeOf(run.stations), -sortKey(run.stations.back() - run.stations.front()),
                              -sortKey(dot(run.direction, obliqueKeyDirection)));
        });
    } else {
        shape.runs.clear();
        if (const ArrayLayout found = arrangementOf(mapped(indicesOf(axes),
                                                           [&](int at) {
                                                               return Axis{shape.centres[at], axes[at].direction};
                                                           }));
            found.layout == Layout::Circle)
            becomeCircle(shape, found.axis);
    }
    if (shape.kind != ArrayShape::Kind::Circle && surround(shape.centres, middle) && hasHub(part, middle) &&
        (axes.size() > 2 || part.tree.features[feature].layout == Layout::Circle)) {
        ArrayShape circle = shape;
        becomeCircle(circle, middle);
        if (circle.isFullCircle())
            return circle;
    }
    return shape;
}

} // namespace cognate
