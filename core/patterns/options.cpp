#include "core/patterns/options.h"

namespace cognate {
namespace {

/// The paper uses this spread for coarse and fine patterns alike.
constexpr double paperSpread = 0.3;

} // namespace

DistanceOptions DistanceOptions::withGeometry(double ofSize) const
{
    DistanceOptions options = *this;
    options.sizeWeight = ofSize;
    options.faceCountWeight = 1 - ofSize;
    return options;
}

MiningOptions MiningOptions::paper()
{
    return {.alignedRelation = false,
            .definiteOnly = false,
            .countDesigns = false,
            .distance = {.requireSameType = false, .requireAlikeGeometry = false},
            .fineSpread = paperSpread,
            .stopAtFirstTooWide = true,
            .informationAbove = 4};
}

} // namespace cognate
