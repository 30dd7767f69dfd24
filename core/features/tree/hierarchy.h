#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

namespace cognate {

/// Gives each of one body's features the parent that it sits on, unless it has one already.
Features withParents(Features features, const BlendSuppressedGraph& unblended);

} // namespace cognate
