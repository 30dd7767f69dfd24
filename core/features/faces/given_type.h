#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

namespace cognate {

/// Measures faces as the type that the user says they are.
Feature measuredAs(FeatureType type, const Indices& faces, const BlendSuppressedGraph& unblended);

} // namespace cognate
