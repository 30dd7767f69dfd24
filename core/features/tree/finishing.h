#pragma once

#include "core/features/blends/blend_suppressed_graph.h"
#include "core/features/feature_tree.h"

namespace cognate {

/// Drops the features that have no faces left, puts the rest in reading order, and works out relations and contexts.
/// The order does not depend on the pose or on the order of the faces.
FeatureTree finishTree(Features features, const BlendSuppressedGraph& unblended);

} // namespace cognate
