#include "core/patterns/options.h"

namespace cognate {

DistanceOptions DistanceOptions::withGeometry() const
{
    DistanceOptions options = *this;
    options.sizeWeight = 0.5;
    options.faceCountWeight = 0.5;
    return options;
}

MiningOptions MiningOptions::paper()
{
    return {.alignedRelation = false,
            .distance = {.requireSameType = false},
            .fineSpread = 0.3,
            .stopAtFirstTooWide = true,
            .informationAbove = 4};
}

} // namespace cognate
