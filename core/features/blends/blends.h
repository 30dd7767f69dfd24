#pragma once

#include "core/features/feature.h"
#include "core/features/thresholds.h"
#include "core/model/face_graph.h"

namespace cognate {

/// A face that only eases an edge or a corner.
struct Blend {
    int face = 0;
    FeatureType type = FeatureType::Fillet; ///< Or Chamfer; or Other for a step so low that it is no feature.
    bool hollow = false;                    ///< It fills a concave edge.
    double size = 0; ///< The radius of a fillet, the leg of a chamfer, or 0 for a patch at a corner.
    /// The joins to the faces that would meet but for the blend, on its one side and on its other. A patch has none.
    std::array<Indices, 2> sides;
};

/// Finds fillets, chamfers and the patches at their corners. Faces of `textures` are never blends, and every body keeps
/// at least one face that is none.
std::vector<Blend> findBlends(const FaceGraph& graph, const Features& textures);

} // namespace cognate
