#include "core/features/faces/given_type.h"

#include "core/features/bases/wall_thickness.h"
#include "core/features/faces/holes.h"
#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

int largestRoundFace(const Indices& faces, const BlendSuppressedGraph& unblended)
{
    return maxBy(faces,
                 [&](int face) { return std::pair(unblended.surface(face).hasAxis(), unblended.face(face).area); });
}

/// The thinnest wall behind the largest of the faces, or 0 if none of the others backs it.
double thicknessOf(const Indices& faces, const FaceGraph& graph)
{
    const int largest = maxBy(faces, [&](int face) { return graph.faces[face].area; });
    Interval walls;
    for (const int face : faces)
        if (const auto thickness = wallThickness(graph.faces[largest], graph.faces[face]))
            walls.add(*thickness);
    return walls.isEmpty() ? 0 : walls.low;
}

Feature measuredPlainly(FeatureType type, const Indices& faces, const BlendSuppressedGraph& unblended)
{
    const Surface& largest = unblended.surface(largestRoundFace(faces, unblended));
    const bool round = largest.hasAxis() &&
                       allOf(faces, [&](int face) { return unblended.surface(face).isRevolvedAbout(largest.axis); });
    if (type == FeatureType::Hole && round)
        return describeHole(unblended, faces, largest.axis);

    const Sweep sweep = maxBy(plausibleSweeps(unblended, faces), [](const Sweep& s) {
        return std::tuple(sortKey(s.explained), sortKey(s.closure), s.ends.empty());
    });
    Feature feature{.type = type, .faces = faces};
    feature.through = feature.isCut() && sweep.ends.empty() && sweep.rest.empty();
    if (sweep.rest.empty() && !feature.isBlend() && type != FeatureType::Other)
        feature.profile = ringProfile(unblended, sweep);
    const bool backwards =
        !sweep.ends.empty() && dot(meanNormal(unblended.face(sweep.ends.front())), sweep.direction) < 0;
    const Vec3 direction = backwards ? -sweep.direction : sweep.direction;
    if (round && feature.profile == Profile::Circular)
        measureAbout(feature, unblended, {largest.axis.origin, direction});
    else
        measureAlong(feature, unblended, direction);
    if (feature.isBlend())
        feature.sizes = {.radius = type == FeatureType::Fillet && largest.hasAxis() ? largest.radius : 0};
    return feature;
}

} // namespace

Feature measuredAs(FeatureType type, Style style, const Indices& faces, const BlendSuppressedGraph& unblended)
{
    const FaceGraph& graph = unblended.graph();
    Feature feature = measuredPlainly(type, faces, unblended);
    if (style != Style::Plain)
        feature.style = style;
    if (contains(std::array{Style::Sheet, Style::Shell, Style::Flange, Style::Hem, Style::Bend}, style))
        feature.sizes.thickness = thicknessOf(faces, graph);
    if (const int face = largestRoundFace(faces, unblended); unblended.surface(face).hasAxis()) {
        const Surface& round = unblended.surface(face);
        if (style == Style::Bend) {
            feature.sizes.angle = graph.sweptAngle({face}, round.axis);
            feature.sizes.radius = round.radius - (round.hollow ? 0 : feature.sizes.thickness);
        } else if (style == Style::Teardrop || style == Style::DBore) {
            feature.profile = Profile::Circular;
            feature.sizes = {.diameter = 2 * round.radius, .depth = feature.sizes.depth};
        }
    }
    return feature;
}

} // namespace cognate
