#include "core/features/faces/holes.h"
#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

/// Whether the face is the bottom of the hole: it faces along the axis, and the hole does not go on through it.
bool closesHole(const Skeleton& skeleton, int face, const Indices& hole, const Axis& axis)
{
    const Surface& surface = skeleton.surface(face);
    if (surface.isPlane()) {
        const Indices levels = skeleton.grow({face}, [&](int, const Link& link) {
            return link.convexity == Convexity::Smooth && skeleton.surface(link.to).isPlane();
        });
        return !anyOf(levels, [&](int level) {
            return anyOf(skeleton.links(level),
                         [&](const Link& link) { return link.isConvex() && contains(hole, link.to); });
        });
    }
    if (surface.kind == SurfaceKind::Sphere)
        return skeleton.links(face).size() <= 2 &&
               allOf(skeleton.links(face), [](const Link& link) { return link.loop == 0; });
    return surface.isCone() && radiiAbout(skeleton.graph(), {face}, axis).low < 0.02;
}

/// A steep cone that widens the hole toward a mouth, as opposed to a drill tip or a drafted wall.
bool isCountersink(const Skeleton& skeleton, int face, const Axis& axis)
{
    const Surface& cone = skeleton.surface(face);
    if (!cone.isCone() || cone.halfAngle < degrees(17))
        return false;
    return radiiAbout(skeleton.graph(), {face}, axis).low > 0.02 && !anyOf(skeleton.links(face), [&](const Link& link) {
               return link.isConcave() && skeleton.surface(link.to).isPlane();
           });
}

} // namespace

Feature describeHole(const Skeleton& skeleton, const Indices& faces, const Axis& axis)
{
    const FaceGraph& graph = skeleton.graph();
    const Indices walls = filtered(faces, [&](int face) { return isWallAlong(skeleton.face(face), axis.direction); });
    const Indices floors = filtered(faces, [&](int face) { return closesHole(skeleton, face, faces, axis); });

    // Floors, steps and cones all face the mouth.
    const double facing = sumOf(floors.empty() ? faces : floors, [&](int face) {
        return skeleton.face(face).area * dot(meanNormal(skeleton.face(face)), axis.direction);
    });
    Feature hole{.type = FeatureType::Hole, .profile = Profile::Circular, .through = floors.empty(), .faces = faces};
    measureAbout(hole, skeleton, {axis.origin, axis.direction * (facing < 0 ? -1 : 1)});
    if (walls.empty()) {
        hole.style = Style::Countersink;
        return hole;
    }

    const int bores = sizeOf(skeleton.bySurface(walls));
    if (bores > 1)
        hole.style = bores == 2 ? Style::Counterbore : Style::Stepped;
    else if (anyOf(faces, [&](int face) { return isCountersink(skeleton, face, axis); }))
        hole.style = Style::Countersink;
    if (hole.style != Style::Plain) {
        hole.form = Form::Combined;
        hole.sizes.outerDiameter = hole.sizes.diameter;
    }
    const int narrowest = maxBy(walls, [&](int face) { return -radiiAbout(graph, {face}, axis).high; });
    hole.sizes.diameter = 2 * radiiAbout(graph, {narrowest}, axis).high;
    // Drawings give the depth of the full diameter, without the drill's tip.
    const Indices withoutTip =
        filtered(faces, [&](int face) { return skeleton.surface(face).isPlane() || !contains(floors, face); });
    hole.sizes.depth = graph.extent(skeleton.withBlends(withoutTip), axis.direction).length();
    return hole;
}

} // namespace cognate
