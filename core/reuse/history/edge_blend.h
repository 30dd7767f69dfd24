#pragma once

#include "core/reuse/history/target.h"

namespace cognate::history {

/// A face that a Fillet or a Chamfer step can make from a sharp edge, or the patch that such a step leaves at a corner.
struct EdgeBlend {
    int face = 0;
    bool isFillet = true;
    bool hollow = false;    ///< It adds material to a concave edge.
    double size = 0;        ///< The radius or the leg.
    double leg = 0;         ///< How far the sharp edge lies from the blend's borders.
    Indices supports;       ///< The faces that would meet but for the blend.
    std::vector<Vec3> edge; ///< Points of the sharp edge, away from its ends. A patch has none.

    [[nodiscard]] bool isPatch() const { return edge.empty(); }
};

using EdgeBlends = std::vector<EdgeBlend>;

/// The fillets and chamfers of a tree, except those that need a sweep of their own: chamfers with unequal legs, and
/// blends on freeform faces.
EdgeBlends edgeBlendsOf(const Target& target, const PartLayout& part);

/// The blends without those on some faces, and without the patches that are then left on their own.
EdgeBlends withoutFaces(EdgeBlends blends, const Indices& faces, const PartLayout& part);

} // namespace cognate::history
