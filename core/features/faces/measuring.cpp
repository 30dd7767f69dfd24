#include "core/features/faces/measuring.h"

namespace cognate {
namespace {

/// A face leans at least this far from a direction to serve as a wall to measure from.
constexpr double leastWallSlope = degrees(47);
/// A frame of less weight replaces one of more only if its rectangle is smaller by this factor.
constexpr double clearlyTighter = 0.93;
/// Trying more frames has not been seen to find a tighter one.
constexpr size_t mostFramesTried = 9;

struct FrameCandidate {
    Vec3 direction;
    double weight = 0;
};

/// The direction across a taper, if the weightiest candidates are its two sides. They must be sorted by weight.
std::optional<Vec3> middleOfTaper(const std::vector<FrameCandidate>& candidates)
{
    constexpr double widestTaper = degrees(53); // The sides of a regular triangle or hexagon differ by more.
    for (const FrameCandidate& other : candidates) {
        const FrameCandidate& first = candidates.front();
        const double taper = angleBetween(first.direction, -other.direction);
        if (sameSize(first.weight, other.weight) && taper > tolerance::angle && taper < widestTaper)
            return unit(first.direction - other.direction);
    }
    return std::nullopt;
}

/// The directions across `direction` that a draughtsman might measure in, the likeliest first: square to the flat
/// walls and to the faces that they run into, along straight edges, and from one round end to the other.
std::vector<Vec3> widthDirections(const BlendSuppressedGraph& unblended, const Indices& faces, const Vec3& direction)
{
    std::vector<FrameCandidate> candidates;
    const auto offerWall = [&](const Face& face) {
        if (face.surface.isPlane() && std::abs(dot(face.surface.axis.direction, direction)) < std::cos(leastWallSlope))
            candidates.push_back({face.surface.axis.direction, face.area});
    };
    const Vec3 centre = unblended.graph().centroid(faces);
    for (const int index : faces) {
        const Face& face = unblended.face(index);
        offerWall(face);
        for (const Link& link : unblended.links(index))
            if (link.isOuter()) {
                offerWall(unblended.face(link.to));
                candidates.push_back({link.chord, tolerance::relative * link.length});
            }
        if (const Vec3 offset = face.centroid - centre; !face.surface.isPlane())
            candidates.push_back({offset, tolerance::relative * norm(across(offset, direction))});
    }
    // The two sides of a taper are equally large, and neither is the frame: the line midway between them is.
    sortBy(candidates, [](const FrameCandidate& candidate) { return -sortKey(candidate.weight); });
    if (const auto middle = middleOfTaper(candidates))
        candidates.insert(candidates.begin(), {*middle});

    std::vector<Vec3> directions;
    for (const FrameCandidate& candidate : candidates) {
        const Vec3 level = across(candidate.direction, direction);
        const auto isKnown = [&](const Vec3& known) {
            return parallel(known, unit(level)) || perpendicular(known, unit(level));
        };
        if (norm(level) > tolerance::concentric && directions.size() < mostFramesTried && !anyOf(directions, isKnown))
            directions.push_back(unit(level));
    }
    return directions.empty() ? std::vector{anyPerpendicular(direction)} : directions;
}

/// The angle by which the walls lean, if most of their area leans alike.
double draftOf(const FaceGraph& graph, const Indices& faces, const Vec3& direction)
{
    constexpr double mostOfTheWalls = 0.83;
    const auto leanOf = [&](int index) {
        const Face& face = graph.faces[index];
        return face.samples.empty() ? pi : std::asin(std::min(1.0, std::abs(dot(face.samples[0].normal, direction))));
    };
    const Indices walls = filtered(faces, [&](int face) { return leanOf(face) < tolerance::draft; });
    if (walls.empty())
        return 0;
    const double draft = leanOf(maxBy(walls, [&](int face) { return graph.faces[face].area; }));
    const Indices alike = filtered(walls, [&](int face) { return std::abs(leanOf(face) - draft) < tolerance::angle; });
    const bool goesRound = alike.size() > 1 || graph.faces[alike.front()].surface.isCone();
    return draft > 2 * tolerance::angle && goesRound && graph.area(alike) > mostOfTheWalls * graph.area(walls) ? draft
                                                                                                               : 0;
}

} // namespace

void measureAlong(Feature& feature, const BlendSuppressedGraph& unblended, const Vec3& direction)
{
    std::optional<std::pair<double, double>> sides;
    for (const Vec3& u : widthDirections(unblended, feature.faces, direction)) {
        const double a = unblended.extent(feature.faces, u).length();
        const double b = unblended.extent(feature.faces, cross(direction, u)).length();
        if (!sides || a * b < clearlyTighter * sides->first * sides->second)
            sides = {std::max(a, b), std::min(a, b)};
    }
    const Interval depth = unblended.extent(feature.faces, direction);
    // The centroid, unlike the middle of the box, does not hang on which of two equal walls was measured from.
    feature.axis = {across(unblended.graph().centroid(feature.faces), direction) + direction * depth.middle(),
                    direction};
    std::tie(feature.sizes.length, feature.sizes.width) = *sides;
    feature.sizes.depth = depth.length();
    feature.sizes.draft = draftOf(unblended.graph(), feature.faces, direction);
    if (feature.profile == Profile::Hexagonal)
        feature.sizes.acrossFlats = feature.sizes.width;
    feature.boxVolume = feature.sizes.length * feature.sizes.width * depth.length();
}

void measureAbout(Feature& feature, const BlendSuppressedGraph& unblended, const Axis& axis)
{
    const FaceGraph& graph = unblended.graph();
    Interval depth = unblended.extent(feature.faces, axis.direction);
    double radius = std::max(radiiAbout(graph, feature.faces, axis).high, 0.0);
    for (const int index : feature.faces) {
        const Surface& surface = unblended.surface(index);
        if (surface.kind != SurfaceKind::Sphere && surface.kind != SurfaceKind::Torus)
            continue;
        // The equator and the poles lie between the samples. A rim that faces a pole has cut that pole off.
        const double middle = dot(surface.axis.origin, axis.direction);
        const Interval own = graph.extent({index}, axis.direction);
        if (!surface.hollow && own.strictlyHolds(middle) && surface.isRevolvedAbout(axis))
            radius = std::max(radius, surface.majorRadius + surface.radius);
        const double centroid = dot(unblended.face(index).centroid, axis.direction);
        for (const double sense : {-1.0, 1.0})
            if (surface.kind == SurfaceKind::Sphere && surface.isRevolvedAbout(axis) &&
                allOf(unblended.links(index),
                      [&](const Link& link) { return (dot(link.point, axis.direction) - centroid) * sense < 0; }) &&
                unblended.withBlends({index}).size() == 1)
                depth.add(middle + sense * surface.radius);
    }
    feature.axis = {axis.at(depth.middle() - dot(axis.origin, axis.direction)), axis.direction};
    feature.sizes.diameter = 2 * radius;
    feature.sizes.depth = depth.length();
    feature.sizes.draft = draftOf(graph, feature.faces, axis.direction);
    feature.boxVolume = 4 * radius * radius * depth.length();
}

Interval radiiAbout(const FaceGraph& graph, const Indices& faces, const Axis& axis)
{
    Interval radii;
    for (const int index : faces) {
        const Face& face = graph.faces[index];
        // The stored radius is exact, where points of an edge are only within its tolerance.
        if (face.surface.isCylinder() && face.surface.isRevolvedAbout(axis))
            radii.add(face.surface.radius);
        else
            for (const Sample& sample : face.samples)
                radii.add(axis.distanceTo(sample.point));
    }
    return radii;
}

Vec3 meanNormal(const Face& face)
{
    if (face.surface.isPlane())
        return face.surface.axis.direction;
    Vec3 sum;
    for (const Sample& sample : face.samples)
        sum += sample.normal / sizeOf(face.samples);
    return sum;
}

} // namespace cognate
