#include "core/assembly/match/overlay_pose.h"

#include "core/base/least_squares.h"
#include "core/shape/comparison/frames.h"

namespace cognate {
namespace {

/// A part's weight is its number of instances to this power. Chosen by trial.
constexpr double repeatWeightExponent = -1.5;
/// A shorter vector is rounding, and gives no direction.
constexpr double leastSpread = 1e-9;

} // namespace

Placement poseOfMatch(const Assembly& query, const Assembly& target, const Pairs& pairs)
{
    const auto onto = mapped(pairs, [&](const auto& pair) { return query.components[pair.first].centroid; });
    const auto from = mapped(pairs, [&](const auto& pair) { return target.components[pair.second].centroid; });
    const Vec3 ontoCentre = meanOf(onto);
    const Vec3 fromCentre = meanOf(from);
    // Equal parts may have been paired in any order, so parts that occur once weigh most.
    const std::vector<Indices> uses = query.usesOfDefinitions();
    const auto weightOf = [&](int i) {
        return std::pow(sizeOf(uses[query.components[pairs[i].first].definition]), repeatWeightExponent);
    };
    const auto offsets = mapped(indicesOf(pairs), [&](int i) { return (onto[i] - ontoCentre) * weightOf(i); });
    // The frames come from the two directions in which the query's centroids spread most, and from the directions in
    // the target that correlate with them.
    const auto spread = principalDirections(offsets);
    const auto counterpartOf = [&](const Vec3& direction) {
        Vec3 sum;
        for (const int i : indicesOf(pairs))
            sum += (from[i] - fromCentre) * (dot(offsets[i], direction) * weightOf(i));
        return norm(sum) > leastSpread ? sum : direction;
    };
    return laying(frameAlong(counterpartOf(spread[2]), counterpartOf(spread[1])), fromCentre,
                  frameAlong(spread[2], spread[1]), ontoCentre);
}

} // namespace cognate
