#include "core/assembly/match/overlay_pose.h"

#include "core/base/least_squares.h"
#include "core/shape/comparison/frames.h"

namespace cognate {

Placement poseOfMatch(const Assembly& query, const Assembly& target, const Pairs& pairs)
{
    const auto onto = mapped(pairs, [&](const auto& pair) { return query.components[pair.first].centroid; });
    const auto from = mapped(pairs, [&](const auto& pair) { return target.components[pair.second].centroid; });
    const Vec3 ontoCentre = meanOf(onto);
    const Vec3 fromCentre = meanOf(from);
    // The two directions in which the query's parts spread most, and the way in which the target's go along with each.
    const auto spread = principalDirections(mapped(onto, [&](const Vec3& point) { return point - ontoCentre; }));
    const auto counterpartOf = [&](const Vec3& direction) {
        Vec3 sum;
        for (const int i : indicesOf(pairs))
            sum += (from[i] - fromCentre) * dot(onto[i] - ontoCentre, direction);
        return norm(sum) > tolerance::length ? sum : direction;
    };
    return laying(frameAlong(counterpartOf(spread[2]), counterpartOf(spread[1])), fromCentre,
                  frameAlong(spread[2], spread[1]), ontoCentre);
}

} // namespace cognate
