#pragma once

#include "core/features/faces/claims.h"

namespace cognate {

/// Slots of one depth that cross share one floor, and so look like one cut. Gives them apart, with the floor in the
/// largest, or nothing if the faces are no such slots.
Features readAsCrossingSlots(const BlendSuppressedGraph& unblended, const Indices& faces);

} // namespace cognate
