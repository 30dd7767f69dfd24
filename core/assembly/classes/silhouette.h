#pragma once

#include "core/model/mesh.h"

namespace cognate {

/// The radial extent of a part about an axis, at each height and in each direction, sampled along the mesh's edges.
struct Silhouette {
    Silhouette(const Mesh& mesh, const Axis& axis);

    double length = 0;
    double radius = 0;
    bool bored = true;              ///< Nothing lies on the axis.
    std::vector<Interval> byHeight; ///< The distances from the axis in each of some slices of equal thickness.
    /// The distances from the axis in each of some narrow sectors. A sector without material has an empty interval.
    std::vector<Interval> bySector;

    /// Counts the teeth on the outside or in the bore. Returns 0 if they are no deeper than the corners of a polygon.
    [[nodiscard]] int teeth() const;
    /// The same for the bore alone.
    [[nodiscard]] int teethInBore() const;
    /// The share of a turn that has material.
    [[nodiscard]] double closure() const;
    /// Whether the part, seen along the axis, is a plain ring that may have a slit.
    [[nodiscard]] bool isAnnular() const;
    /// The radius of the bore where it is narrowest.
    [[nodiscard]] double boreRadius() const;
};

} // namespace cognate
