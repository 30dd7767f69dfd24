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
    // Which of some equal parts went with which is a matter of chance, so those that occur once have the say.
    const std::vector<Indices> uses = query.usesOfDefinitions();
    const auto weightOf = [&](int i) {
        return std::pow(sizeOf(uses[query.components[pairs[i].first].definition]), -1.5);
    };
    const auto offsets = mapped(indicesOf(pairs), [&](int i) { return (onto[i] - ontoCentre) * weightOf(i); });
    // The two directions in which the query's parts spread most, and the way in which the target's go along with each.
    const auto spread = principalDirections(offsets);
    const auto counterpartOf = [&](const Vec3& direction) {
        Vec3 sum;
        for (const int i : indicesOf(pairs))
            sum += (from[i] - fromCentre) * (dot(offsets[i], direction) * weightOf(i));
        return norm(sum) > 1e-9 ? sum : direction;
    };
    return laying(frameAlong(counterpartOf(spread[2]), counterpartOf(spread[1])), fromCentre,
                  frameAlong(spread[2], spread[1]), ontoCentre);
}

} // namespace cognate
