#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

namespace cognate {

/// Makes one node of each run of engraved or raised letters, on a flat or a curved face. Letters are shallow, equally
/// deep, and of many irregular outlines. Nothing reads them, so a logo counts too.
void combineLettering(Features& features, const BlendSuppressedGraph& unblended);

} // namespace cognate
