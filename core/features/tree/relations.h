#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

namespace cognate {

/// Sets the relations between siblings.
void relateSiblings(Features& features, const BlendSuppressedGraph& unblended);

/// Sets what each feature sits on, and turns the axes of through cuts toward that face.
void findContexts(Features& features, const BlendSuppressedGraph& unblended);

} // namespace cognate
