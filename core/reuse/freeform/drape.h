#pragma once

#include "core/reuse/freeform/height_field.h"
#include "core/reuse/transplant/placement_frame.h"

#include <QString>

#include <optional>

namespace cognate::pieces {

/// The point of a surface nearest to a point; none where a feature must not go.
using FootFinder = std::function<std::optional<Sample>(const Vec3&)>;

/// A relief laid on a surface like a cloth, so that lengths along it are kept.
struct Drape {
    HeightField heights;       ///< Scaled, and faded out at the border.
    std::vector<Sample> nodes; ///< On the surface, one for each height.
    std::vector<QString> warnings;

    [[nodiscard]] Vec3 raised(int node) const { return nodes[node].point + nodes[node].normal * heights.heights[node]; }
    [[nodiscard]] std::vector<Vec3> outline() const;
};

/// Lays a relief on the surface around a placement frame. It walks a geodesic through the frame's origin, and from each
/// of its nodes another at right angles, so lengths are kept along those lines and distort elsewhere on a doubly curved
/// surface. A rim that does not fit is trimmed, with a warning. Throws an Error if more than that does not fit.
Drape drape(const HeightField& relief, const FootFinder& footOf, const PlacementFrame& frame, double scale,
            double gain);

} // namespace cognate::pieces
