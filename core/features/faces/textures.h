#pragma once

#include "core/features/feature.h"
#include "core/model/face_adjacency.h"

namespace cognate {

/// Threads, gear teeth and knurls, each as one feature. They are found first, because their hundreds of small faces
/// would pass for as many slots, bosses and blends.
Features findTextures(const FaceGraph& graph);

// The two searches behind it. Each gives the faces that it is sure of, the axis, the style and the pitch or count.
Features findThreads(const FaceGraph& graph);
Features findTeeth(const FaceGraph& graph, const FaceAdjacency& adjacency, const Indices& faces);

} // namespace cognate
