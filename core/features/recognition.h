#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"

namespace cognate {

/// Recovers the extended feature tree from geometry alone. Neither the pose nor the order of the faces matters.
FeatureTree recogniseFeatures(const FaceGraph& graph);

/// The trees of the few shortest readings of a model with one body, in that order. The first is the one above.
std::vector<FeatureTree> readingsOf(const FaceGraph& graph);

} // namespace cognate
