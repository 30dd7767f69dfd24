#pragma once

#include "core/features/blends/blends.h"
#include "core/model/face_adjacency.h"

#include <optional>

namespace cognate {

/// Parts made for 3D printing step the floors of their counterbores and nut traps by a layer or two, so that the
/// printer can bridge them. Gives the riser of such a step as a blend of type `Other`: seen through, the levels are one
/// floor.
std::optional<Blend> bridgingRiserAt(const FaceGraph& graph, const FaceAdjacency& adjacency, int face);

} // namespace cognate
