#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"

namespace cognate {

/// Recovers the extended feature tree from geometry alone. Neither the pose nor the order of the faces matters.
FeatureTree recogniseFeatures(const FaceGraph& graph);

} // namespace cognate
