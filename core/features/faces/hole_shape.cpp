#include "core/features/faces/holes.h"
#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

/// A step that is narrower against its bore seats no head. It is a fit or a lead-in.
constexpr double narrowestCounterbore = 1.093;
/// Bores whose radii differ by less than this, in millimetres, were meant as one.
constexpr double lowestStep = 0.031;
/// A cone that comes this near to its axis, in millimetres, ends in a point.
constexpr double widestTip = 0.02;
/// A cone of a smaller half angle is a taper.
constexpr double steepestCountersink = degrees(17);

/// Whether the face is the bottom of the hole: it faces along the axis, and the hole does not go on through it.
bool closesHole(const BlendSuppressedGraph& unblended, int face, const Indices& hole, const Axis& axis)
{
    const Surface& surface = unblended.surface(face);
    if (surface.isPlane()) {
        const Indices levels = unblended.grow({face}, [&](int, const Link& link) {
            return link.convexity == Convexity::Smooth && unblended.surface(link.to).isPlane();
        });
        return !anyOf(levels, [&](int level) {
            return anyOf(unblended.links(level),
                         [&](const Link& link) { return link.isConvex() && contains(hole, link.to); });
        });
    }
    if (surface.kind == SurfaceKind::Sphere)
        return unblended.links(face).size() <= 2 &&
               allOf(unblended.links(face), [](const Link& link) { return link.loop == 0; });
    return surface.isCone() && radiiAbout(unblended.graph(), {face}, axis).low < widestTip;
}

/// A steep cone that widens the hole toward a mouth, as opposed to a drill tip or a drafted wall.
bool isCountersink(const BlendSuppressedGraph& unblended, int face, const Axis& axis)
{
    const Surface& cone = unblended.surface(face);
    if (!cone.isCone() || cone.halfAngle < steepestCountersink)
        return false;
    return radiiAbout(unblended.graph(), {face}, axis).low > widestTip &&
           !anyOf(unblended.links(face),
                  [&](const Link& link) { return link.isConcave() && unblended.surface(link.to).isPlane(); });
}

} // namespace

Feature describeHole(const BlendSuppressedGraph& unblended, const Indices& faces, const Axis& axis)
{
    const FaceGraph& graph = unblended.graph();
    const Indices walls = filtered(faces, [&](int face) { return isWallAlong(unblended.face(face), axis.direction); });
    const Indices floors = filtered(faces, [&](int face) { return closesHole(unblended, face, faces, axis); });

    // Floors, steps and cones all face the mouth.
    const double facing = sumOf(floors.empty() ? faces : floors, [&](int face) {
        return unblended.face(face).area * dot(meanNormal(unblended.face(face)), axis.direction);
    });
    Feature hole{.type = FeatureType::Hole, .profile = Profile::Circular, .through = floors.empty(), .faces = faces};
    measureAbout(hole, unblended, {axis.origin, axis.direction * (facing < 0 ? -1 : 1)});
    if (walls.empty()) {
        hole.style = Style::Countersink;
        // In thin sheet the cone runs out in a knife edge, which is then the bore.
        if (const Interval radii = radiiAbout(graph, faces, axis); hole.through && clearlyAbove(radii.high, radii.low))
            hole.sizes.outerDiameter = std::exchange(hole.sizes.diameter, 2 * radii.low);
        return hole;
    }

    const auto radiusOf = [&](int face) { return radiiAbout(graph, {face}, axis).high; };
    const int narrowest = maxBy(walls, [&](int face) { return -radiusOf(face); });
    const int widest = maxBy(walls, radiusOf);
    const Indices countersinks = filtered(faces, [&](int face) {
        return isCountersink(unblended, face, axis) &&
               clearlyAbove(radiusOf(face) - tolerance::concentric, radiusOf(narrowest));
    });
    const int bores = sizeOf(equalGroups(walls, radiusOf, lowestStep, [](int, int) { return true; }));
    if (bores == 2 && radiusOf(widest) > narrowestCounterbore * radiusOf(narrowest)) {
        hole.style = Style::Counterbore;
        hole.sizes.counterboreDepth = unblended.extent({widest}, axis.direction).length();
    } else if (bores > 1) {
        hole.style = Style::Stepped;
    } else if (!countersinks.empty()) {
        hole.style = Style::Countersink;
        hole.sizes.angle = 2 * unblended.surface(maxBy(countersinks, radiusOf)).halfAngle;
    }
    if (hole.style != Style::Plain) {
        hole.form = Form::Combined;
        hole.sizes.outerDiameter = hole.sizes.diameter;
    }
    hole.sizes.diameter = 2 * radiusOf(narrowest);
    // Drawings give the depth of the full diameter, without the drill's tip.
    const Indices withoutTip =
        filtered(faces, [&](int face) { return unblended.surface(face).isPlane() || !contains(floors, face); });
    hole.sizes.depth = unblended.extent(withoutTip, axis.direction).length();
    return hole;
}

} // namespace cognate
