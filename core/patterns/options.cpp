#include "core/patterns/options.h"

namespace cognate {
namespace {

/// The design-pattern paper gives size and face count this weight each.
constexpr double geometryWeight = 0.5;
/// The paper uses this spread for coarse and fine patterns alike.
constexpr double paperSpread = 0.3;

} // namespace

DistanceOptions DistanceOptions::withGeometry() const
{
    DistanceOptions options = *this;
    options.sizeWeight = geometryWeight;
    options.faceCountWeight = geometryWeight;
    return options;
}

MiningOptions MiningOptions::paper()
{
    return {.alignedRelation = false,
            .distance = {.requireSameType = false},
            .fineSpread = paperSpread,
            .stopAtFirstTooWide = true,
            .informationAbove = 4};
}

} // namespace cognate
