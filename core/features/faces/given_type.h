#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

namespace cognate {

/// Measures faces as the type and style that the user says they are. A plain hole gets the style that its steps show.
Feature measuredAs(FeatureType type, Style style, const Indices& faces, const BlendSuppressedGraph& unblended);

} // namespace cognate
