#include "core/features/faces/given_type.h"

#include "core/features/faces/holes.h"
#include "core/features/faces/sweep.h"

namespace cognate {

Feature measuredAs(FeatureType type, const Indices& faces, const Skeleton& skeleton)
{
    const Surface& largest = skeleton.surface(
        maxBy(faces, [&](int face) { return std::pair(skeleton.surface(face).hasAxis(), skeleton.face(face).area); }));
    const bool round = largest.hasAxis() &&
                       allOf(faces, [&](int face) { return skeleton.surface(face).isRevolvedAbout(largest.axis); });
    if (type == FeatureType::Hole && round)
        return describeHole(skeleton, faces, largest.axis);

    const Sweep sweep = maxBy(plausibleSweeps(skeleton, faces), [](const Sweep& s) {
        return std::tuple(sortKey(s.explained), sortKey(s.closure), s.ends.empty());
    });
    Feature feature{.type = type, .faces = faces};
    feature.through = feature.isCut() && sweep.ends.empty() && sweep.rest.empty();
    if (sweep.rest.empty() && !feature.isBlend() && type != FeatureType::Other)
        feature.profile = ringProfile(skeleton, sweep);
    const bool backwards =
        !sweep.ends.empty() && dot(meanNormal(skeleton.face(sweep.ends.front())), sweep.direction) < 0;
    const Vec3 direction = backwards ? -sweep.direction : sweep.direction;
    if (round && feature.profile == Profile::Circular)
        measureAbout(feature, skeleton, {largest.axis.origin, direction});
    else
        measureAlong(feature, skeleton, direction);
    if (feature.isBlend())
        feature.sizes = {.radius = type == FeatureType::Fillet && largest.hasAxis() ? largest.radius : 0};
    return feature;
}

} // namespace cognate
