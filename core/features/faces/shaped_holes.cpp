#include "core/features/faces/shaped_holes.h"

#include "core/base/least_squares.h"

namespace cognate {
namespace {

/// Drawing programs make a circle of four cubic arcs, which stray from it by 0.03% of its radius.
constexpr double splineCircleError = 0.0031;
/// Flats that leave less of a circle than this make a slot of it.
constexpr double leastBoreSweep = degrees(167);
/// The flat of a D-bore stays at least this share of the radius from the axis.
constexpr double deepestFlat = 0.37;

void makeHole(Feature& cut, Style style, const Vec3& centre, double radius)
{
    cut.type = FeatureType::Hole;
    cut.profile = Profile::Circular;
    cut.style = style;
    cut.axis.origin += across(centre - cut.axis.origin, cut.axis.direction);
    cut.sizes = {.diameter = 2 * radius, .depth = cut.sizes.depth};
}

void readAsSplineCircle(Feature& cut, const FaceGraph& graph, const Sweep& sweep)
{
    std::vector<Vec3> points;
    for (const int wall : sweep.walls)
        append(points, mapped(graph.faces[wall].samples, &Sample::point));
    const Axis axis{centreOfCircle(points, sweep.direction), sweep.direction};
    const Interval radii = radiiAbout(graph, sweep.walls, axis);
    // The arcs' ends lie on the circle that was meant, and the rest just outside it.
    if (radii.length() < splineCircleError * radii.high)
        makeHole(cut, Style::Plain, axis.origin, radii.low);
}

} // namespace

void readAsShapedHole(Feature& cut, const BlendSuppressedGraph& unblended, const Sweep& sweep)
{
    const FaceGraph& graph = unblended.graph();
    const Indices flats = filtered(sweep.walls, [&](int wall) { return unblended.surface(wall).isPlane(); });
    const Indices curved = filtered(sweep.walls, [&](int wall) { return !unblended.surface(wall).isPlane(); });
    if (curved.empty())
        return;
    if (flats.empty())
        return readAsSplineCircle(cut, graph, sweep);
    const Surface& bore = unblended.surface(curved.front());
    if (!bore.isCylinder() || !bore.hollow || unblended.bySurface(curved).size() > 1 ||
        graph.sweptAngle(curved, bore.axis) < leastBoreSweep)
        return;

    const auto offsets = mapped(unblended.bySurface(flats), [&](const Indices& pieces) {
        return unblended.surface(pieces.front()).heightOf(bore.axis.origin);
    });
    const double reach = radiiAbout(graph, flats, bore.axis).high;
    const bool flatsAreChords = reach < bore.radius + tolerance::concentric;
    if (flatsAreChords && offsets.size() <= 2 &&
        allOf(offsets, [&](double offset) { return offset > deepestFlat * bore.radius; })) {
        makeHole(cut, Style::DBore, bore.axis.origin, bore.radius);
        cut.sizes.acrossFlats = offsets.front() + (offsets.size() == 2 ? offsets.back() : bore.radius);
        return;
    }
    // Two tangents rise to a point, which may be cut off. At 30° from the upright, the point is two radii out.
    constexpr double tangentWithin = 0.071;
    constexpr double furthestPoint = 2.03;
    const int tangents =
        countOf(offsets, [&](double offset) { return std::abs(offset / bore.radius - 1) < tangentWithin; });
    if (!flatsAreChords && tangents >= 2 && offsets.size() <= 3 && reach < furthestPoint * bore.radius &&
        graph.sweptAngle(curved, bore.axis) > moreThanHalfATurn)
        makeHole(cut, Style::Teardrop, bore.axis.origin, bore.radius);
}

} // namespace cognate
