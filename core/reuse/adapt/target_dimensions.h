#pragma once

#include "core/reuse/adapt/adapter.h"

namespace cognate {

/// The resize request for the values that the user has typed. Throws an Error for an unknown dimension or an impossible
/// value.
ResizeRequest resizeRequestOfSettings(const DimensionedPart& part, const AdaptationRequest& request);

/// The resize request for the query's dimensions, largest faces first, as amended by the user. The report gets the
/// pairs, and the query's dimensions that have no counterpart. Throws an Error for a wrong amendment, or if the parts
/// have too little in common.
ResizeRequest resizeRequestOfQuery(const PartLayout& query, const DimensionedPart& candidate,
                                   const AdaptationRequest& request, Adaptation& report);

} // namespace cognate
