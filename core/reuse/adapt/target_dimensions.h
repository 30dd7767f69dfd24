#pragma once

#include "core/reuse/adapt/adapter.h"

namespace cognate {

/// What the user has typed. Throws an Error for an unknown dimension or an impossible value.
ResizeRequest resizeRequestOfSettings(const DimensionedPart& part, const AdaptationRequest& request);

/// What the query asks for, the largest faces first, as amended by the user. The report gets the pairs, and the
/// query's dimensions that have no counterpart. Throws an Error also if the two have nothing in common.
ResizeRequest resizeRequestOfQuery(const PartLayout& query, const DimensionedPart& candidate,
                                   const AdaptationRequest& request, Adaptation& report);

} // namespace cognate
