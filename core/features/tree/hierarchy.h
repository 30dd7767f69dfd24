#pragma once

#include "core/features/faces/blend_suppressed_graph.h"

namespace cognate {

/// Gives each of one body's features the parent that it sits on.
Features withParents(Features features, const BlendSuppressedGraph& unblended);

} // namespace cognate
