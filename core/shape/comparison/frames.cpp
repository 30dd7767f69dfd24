#include "core/shape/comparison/frames.h"

namespace cognate {
namespace {

/// Below this sine two directions are parallel, and do not span a frame.
constexpr double leastFrameSine = 1e-6;
/// A face is off the centre line if its centroid is this share of the part's size away from it. Chosen by trial.
constexpr double offCentreShare = 0.013;
/// A further direction gives a frame of its own if it has this share of the best one's area. Chosen by trial.
constexpr double rivalFrameShare = 0.47;

struct WeightedDirection {
    Vec3 direction;
    double area = 0;
};

/// Sums the areas by direction, the largest first.
std::vector<WeightedDirection> summedByDirection(std::vector<WeightedDirection> headings)
{
    constexpr size_t mostDirections = 48;
    sortBy(headings, [](const WeightedDirection& heading) { return -sortKey(heading.area); });
    std::vector<WeightedDirection> sums;
    for (const WeightedDirection& heading : headings) {
        const auto known = std::find_if(sums.begin(), sums.end(), [&](const WeightedDirection& sum) {
            return parallel(sum.direction, heading.direction);
        });
        if (known != sums.end())
            known->area += heading.area;
        else if (sums.size() < mostDirections)
            sums.push_back(heading);
    }
    sortBy(sums, [](const WeightedDirection& sum) { return -sortKey(sum.area); });
    return sums;
}

} // namespace

Frame frameAlong(const Vec3& first, const Vec3& second)
{
    const Vec3 x = unit(first);
    const Vec3 aside = across(unit(second), x);
    const Vec3 y = norm(aside) > leastFrameSine ? unit(aside) : anyPerpendicular(x);
    return {x, y, cross(x, y)};
}

Frame handed(Frame frame, bool mirror)
{
    if (mirror)
        frame[2] = -frame[2];
    return frame;
}

std::vector<Frame> quarterTurnsOf(const Frame& frame)
{
    const double hand = dot(cross(frame[0], frame[1]), frame[2]);
    const std::array directions{frame[0], frame[1], frame[2], -frame[0], -frame[1], -frame[2]};
    std::vector<Frame> turns;
    for (const Vec3& x : directions)
        for (const Vec3& y : directions)
            if (perpendicular(x, y))
                turns.push_back({x, y, cross(x, y) * hand});
    return turns;
}

std::vector<Frame> drawingFrames(const FaceGraph& graph, const Indices& faces)
{
    constexpr size_t mostFrames = 4;
    std::vector<WeightedDirection> headings;
    for (const int index : faces)
        if (const Face& face = graph.faces[index]; face.surface.isPlane() || face.surface.hasAxis())
            headings.push_back({face.surface.axis.direction, face.area});
    if (headings.empty())
        return {};
    headings = summedByDirection(std::move(headings));
    const Vec3 first = headings.front().direction;

    auto seconds = filtered(headings, [&](const WeightedDirection& h) { return perpendicular(h.direction, first); });
    // All normals and axes are parallel, as on a flange, so off-centre faces set the second direction.
    if (seconds.empty()) {
        const Vec3 centre = graph.centroid(faces);
        const double least = offCentreShare * graph.size(faces);
        for (const int index : faces)
            if (const Vec3 offset = across(graph.faces[index].centroid - centre, first); norm(offset) > least)
                seconds.push_back({unit(offset), graph.faces[index].area});
        seconds = summedByDirection(std::move(seconds));
    }

    std::vector<Frame> frames;
    for (const WeightedDirection& second : seconds)
        if (frames.size() < mostFrames && second.area > rivalFrameShare * seconds.front().area &&
            !anyOf(frames, [&](const Frame& frame) { return parallel(frame[2], second.direction); }))
            frames.push_back(frameAlong(first, second.direction));
    if (frames.empty())
        frames.push_back(frameAlong(first, {}));
    return frames;
}

Placement laying(const Frame& from, const Vec3& fromPoint, const Frame& onto, const Vec3& ontoPoint, double scale)
{
    const Placement outOfFrame = inverseOf({.axes = from});
    const Placement intoFrame{.axes = onto};
    Placement placement{.axes = outOfFrame.axes, .scale = scale};
    for (Vec3& axis : placement.axes)
        axis = intoFrame.turn(axis);
    placement.shift = ontoPoint - placement(fromPoint);
    return placement;
}

Placement inverseOf(const Placement& placement)
{
    const auto& [u, v, w] = placement.axes;
    Placement inverse{.axes = {{{u.x, v.x, w.x}, {u.y, v.y, w.y}, {u.z, v.z, w.z}}}, .scale = 1 / placement.scale};
    inverse.shift = -inverse(placement.shift);
    return inverse;
}

Placement operator*(const Placement& outer, const Placement& inner)
{
    return {{outer.turn(inner.axes[0]), outer.turn(inner.axes[1]), outer.turn(inner.axes[2])},
            outer.scale * inner.scale,
            outer(inner.shift)};
}

Surface placed(Surface surface, const Placement& placement)
{
    surface.axis = {placement(surface.axis.origin), placement.turn(surface.axis.direction)};
    surface.radius *= placement.scale;
    surface.majorRadius *= placement.scale;
    return surface;
}

} // namespace cognate
