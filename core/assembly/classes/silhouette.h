#pragma once

#include "core/model/mesh.h"

namespace cognate {

/// How a part looks from an axis: how far it reaches at each height and in each direction.
struct Silhouette {
    Silhouette(const Mesh& mesh, const Axis& axis);

    double length = 0;
    double radius = 0;
    bool bored = true;               ///< Nothing lies on the axis.
    std::vector<Interval> byHeight;  ///< The distances from the axis in each of some slices of equal thickness.
    std::vector<Interval> byBearing; ///< The same, in narrow sectors. Empty where there is no material.

    /// How often the outline, or the bore's, rises and falls in one turn, if it does so more than a polygon's would.
    [[nodiscard]] int teeth() const;
    /// The share of a turn that has material.
    [[nodiscard]] double closure() const;
    /// Whether it looks like a plain ring from above, but for a slit.
    [[nodiscard]] bool isAnnular() const;
    /// The radius of the bore where it is narrowest.
    [[nodiscard]] double boreRadius() const;
};

} // namespace cognate
