#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

namespace cognate {

/// Hangs the skeleton's blends under the features that they round, one leaf for each kind and size.
void addBlendLeaves(Features& features, const BlendSuppressedGraph& unblended);

} // namespace cognate
