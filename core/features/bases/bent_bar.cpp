// A bent bar is one section swept along a curved path. Round stock is known by its radius alone, which all its faces
// share, so its ends may be ground or pointed. Any other section is known by its two equal end faces, between which
// every side runs on smoothly. A flat bar is left to be read as a sheet or an extruded outline.

#include "core/base/least_squares.h"
#include "core/features/bases/base.h"
#include "core/features/bases/wall_thickness.h"
#include "core/features/description_length.h"
#include "core/features/faces/sweep.h"

#include <map>
#include <set>

namespace cognate {
namespace {

constexpr double leastBarShare = 0.63;  ///< Of the body's area, in the sides of the bar.
constexpr double shortestBar = 2.7;     ///< Against the width of its section.
constexpr double fewestCoilTurns = 1.7; ///< With fewer it is a bent bar, such as a split ring.
constexpr double coilRoundness = 0.071; ///< By this share the distance of a coil's wire from its axis may vary.

bool isSmooth(int /*from*/, const Link& link)
{
    return link.convexity == Convexity::Smooth;
}

bool isTubular(const Surface& surface)
{
    return surface.isCylinder() || surface.kind == SurfaceKind::Torus || surface.kind == SurfaceKind::Freeform;
}

/// The axis with a direction that the points lie most evenly around, and their distances from it.
std::pair<Axis, Interval> circleAlong(const Vec3& direction, const std::vector<Vec3>& points)
{
    const Axis axis{centreOfCircle(points, direction), direction};
    Interval radii;
    for (const Vec3& point : points)
        radii.add(axis.distanceTo(point));
    return {axis, radii};
}

/// Gives the bar the sizes of a coil spring if its centre line winds round a cylinder. Few points of that line are
/// known, so the axis is improved from each principal direction by a pattern search.
void measureAsCoil(Feature& bar, const FaceGraph& graph, const Indices& wire)
{
    std::vector<Vec3> centres;
    for (const int face : wire)
        for (const Sample& sample : graph.faces[face].samples)
            centres.push_back(sample.point - sample.normal * (bar.sizes.diameter / 2));
    const Vec3 mean = meanOf(centres);
    for (const Vec3& start : principalDirections(mapped(centres, [&](const Vec3& point) { return point - mean; }))) {
        auto best = circleAlong(start, centres);
        for (double step = degrees(20); step > tolerance::angle;) {
            const Vec3 direction = best.first.direction;
            const Vec3 u = anyPerpendicular(direction);
            const auto tried =
                mapped(std::array{u, -u, cross(direction, u), cross(u, direction)},
                       [&](const Vec3& aside) { return circleAlong(unit(direction + aside * step), centres); });
            const auto next = maxBy(tried, [](const auto& fit) { return -fit.second.length(); });
            if (clearlyAbove(best.second.length(), next.second.length()))
                best = next;
            else
                step /= 2;
        }
        const auto& [axis, radii] = best;
        const double turns = bar.sizes.length / (2 * pi * radii.middle());
        if (radii.length() > coilRoundness * radii.high || turns < fewestCoilTurns)
            continue;
        const Interval heights = graph.extent(bar.faces, axis.direction);
        bar.axis = {axis.at(heights.middle() - dot(axis.origin, axis.direction)), axis.direction};
        bar.sizes.circleDiameter = 2 * radii.middle();
        bar.sizes.depth = heights.length();
        return;
    }
}

/// The flat faces that close the sides, and have no other outer neighbours than those and their chamfers.
Indices endsOf(const Claims& claims, const Indices& sides)
{
    const std::set<int> isSide(sides.begin(), sides.end());
    return filtered(claims.freeFaces(), [&](int face) {
        const auto& links = claims.unblended().links(face);
        return !isSide.contains(face) && claims.unblended().surface(face).isPlane() && !links.empty() &&
               allOf(links,
                     [&](const Link& link) { return link.inner || (link.isConvex() && isSide.contains(link.to)); });
    });
}

Base barOf(const Claims& claims, Indices sides, Profile profile)
{
    const int stretches = sizeOf(sides);
    append(sides, endsOf(claims, sides));
    Feature bar{.type = FeatureType::Primary, .profile = profile, .style = Style::Swept, .faces = sides};
    measureAlong(bar, claims.unblended(), plausibleSweeps(claims.unblended(), sides).front().direction);
    return {.features = {bar}, .cost = cost::bentBar + std::sqrt(stretches), .promise = claims.graph().area(sides)};
}

std::optional<Base> roundBar(const Claims& claims, const BlendSuppressedGraph& asDrawn, const Indices& allFaces)
{
    const FaceGraph& graph = claims.graph();
    const auto largestRun = [&](bool hollow) {
        const Indices faces = filtered(allFaces, [&](int face) {
            return isTubular(asDrawn.surface(face)) && asDrawn.surface(face).hollow == hollow;
        });
        const auto runs = asDrawn.groups(faces, [&](int from, const Link& link) {
            return isSmooth(from, link) && sameThickness(asDrawn.surface(from).radius, asDrawn.surface(link.to).radius);
        });
        return runs.empty() ? Indices() : maxBy(runs, [&](const Indices& run) { return sortKey(graph.area(run)); });
    };
    const Indices outside = largestRun(false);
    // A straight bar is a cylinder, and a closed ring is revolved.
    if (outside.empty() || (outside.size() == 1 && asDrawn.surface(outside[0]).hasAxis() &&
                            (asDrawn.surface(outside[0]).isCylinder() ||
                             graph.sweptAngle(outside, asDrawn.surface(outside[0]).axis) > 2 * pi - tolerance::angle ||
                             asDrawn.links(outside[0]).empty())))
        return std::nullopt;
    const auto radiusOf = [&](const Indices& run) {
        return asDrawn.surface(maxBy(run, [&](int face) { return graph.faces[face].area; })).radius;
    };
    const auto lengthOf = [&](const Indices& run) { return graph.area(run) / (2 * pi * radiusOf(run)); };
    Indices sides = outside;
    const Indices bore = largestRun(true);
    const bool isTube =
        !bore.empty() && radiusOf(bore) < radiusOf(outside) && sameThickness(lengthOf(bore), lengthOf(outside));
    if (isTube)
        append(sides, bore);
    if (graph.area(sides) < leastBarShare * graph.area(allFaces) ||
        lengthOf(outside) < shortestBar * 2 * radiusOf(outside))
        return std::nullopt;

    Base base = barOf(claims, sides, isTube ? Profile::Annular : Profile::Circular);
    Feature& bar = base.features.front();
    bar.sizes = {.diameter = 2 * radiusOf(outside),
                 .length = lengthOf(outside),
                 .thickness = isTube ? radiusOf(outside) - radiusOf(bore) : 0};
    measureAsCoil(bar, graph, outside);
    return base;
}

std::optional<Base> polygonalBar(const Claims& claims, const BlendSuppressedGraph& asDrawn, int end)
{
    const FaceGraph& graph = claims.graph();
    const auto rim = filtered(claims.unblended().links(end), [](const Link& link) { return !link.inner; });
    if (rim.empty() || !allOf(rim, std::mem_fn(&Link::isConvex)))
        return std::nullopt;
    const Vec3 normal = asDrawn.surface(end).axis.direction;
    const Sweep start = sweepAlong(graph, sortedUnique(mapped(rim, &Link::to)), normal);
    const Profile profile = ringProfile(claims.unblended(), start);
    if (!start.rest.empty() || profile == Profile::Rectangular || profile == Profile::Circular)
        return std::nullopt;

    const Indices sides = asDrawn.grow(start.walls, isSmooth);
    const Indices ends = endsOf(claims, sides);
    const double perimeter = sumOf(rim, &Link::length);
    const bool isBent = !allOf(sides, [&](int face) { return isWallAlong(graph.faces[face], normal); });
    const double length = graph.area(sides) / perimeter;
    if (!isBent || ends.size() != 2 || !sameThickness(graph.faces[ends[0]].area, graph.faces[ends[1]].area) ||
        graph.area(sides) < leastBarShare * graph.area(claims.faces()) || length < shortestBar * graph.size({end}))
        return std::nullopt;

    Base base = barOf(claims, sides, profile);
    Feature section{.profile = profile, .faces = {end}};
    measureAlong(section, claims.unblended(), normal);
    base.features.front().sizes = {
        .length = length, .width = section.sizes.width, .acrossFlats = section.sizes.acrossFlats};
    return base;
}

} // namespace

Bases proposeBentBar(const Claims& claims, const BlendSuppressedGraph& asDrawn)
{
    // The search for an end takes quadratic time, and a bar has few faces.
    constexpr size_t mostFacesOfABar = 200;
    const Indices allFaces = filtered(asDrawn.grow(claims.faces(), [](int, const Link&) { return true; }),
                                      [&](int face) { return claims.isFree(face); });
    if (auto bar = roundBar(claims, asDrawn, allFaces))
        return {std::move(*bar)};
    if (allFaces.size() <= mostFacesOfABar)
        for (const int face : claims.freeFaces())
            if (auto bar = asDrawn.surface(face).isPlane() ? polygonalBar(claims, asDrawn, face) : std::nullopt)
                return {std::move(*bar)};
    return {};
}

} // namespace cognate
