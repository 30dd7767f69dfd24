#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

namespace cognate {

/// Gives the features of one body the names that designers of moulded and printed parts have for them, where their
/// shape and their neighbours leave no doubt of their purpose: nut traps, screw bosses, lips and snap hooks.
void nameByPurpose(Features& features, const BlendSuppressedGraph& unblended);

} // namespace cognate
