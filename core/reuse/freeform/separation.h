#pragma once

#include "core/reuse/freeform/scan.h"

namespace cognate::pieces {

/// A cut-off that stands for no filter: the base is the surface that was fitted to the border.
constexpr double byBaseSurface = 0;

struct Separation {
    HeightField base;    ///< Above the scan's plane.
    HeightField relief;  ///< Along the base's normals, over the base laid flat, and cropped to where it stands out.
    PlacementFrame home; ///< Where in the source the middle of the relief lay.

    /// Whether nothing stands out from the base.
    [[nodiscard]] bool isPlain() const;
};

/// Splits a scan into a base and the feature on it. With a cut-off, in millimetres, longer waves count as base too. The
/// relief is measured along the base's normals and unrolled by arc length along the base's two middle lines, which is
/// exact for a cylinder along either of them and approximate on a doubly curved base.
Separation separate(const Scan& scan, double cutoff = byBaseSurface);

/// Throws an Error if the separation is plain.
void requireFeature(const Separation& separation);

/// The weight of a relief at a place in a rectangle around the origin: 1 inside, and falling smoothly to 0 at the
/// border.
double fadeAt(double x, double y, double width, double length);

} // namespace cognate::pieces
