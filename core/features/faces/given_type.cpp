#include "core/features/faces/given_type.h"

#include "core/features/faces/holes.h"
#include "core/features/faces/sweep.h"

namespace cognate {

Feature measuredAs(FeatureType type, const Indices& faces, const BlendSuppressedGraph& unblended)
{
    const Surface& largest = unblended.surface(maxBy(
        faces, [&](int face) { return std::pair(unblended.surface(face).hasAxis(), unblended.face(face).area); }));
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

} // namespace cognate
