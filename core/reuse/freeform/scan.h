#pragma once

#include "core/reuse/freeform/height_field.h"
#include "core/reuse/transplant/placement_frame.h"

#include <QString>

namespace cognate::pieces {

/// A rectangle on a surface, given by its middle. It lies level with the surface under it.
struct Window {
    Vec3 centre;
    Vec3 along; ///< Roughly the direction of its width; zero for any.
    double width = 0;
    double length = 0;

    [[nodiscard]] bool isSet() const { return width > 0 && length > 0; }
    bool operator==(const Window&) const = default;
};

constexpr int automaticGrid = 0;
constexpr int coarsestGrid = 16;
constexpr int finestGrid = 257;

/// A piece of a surface, sampled as heights above a plane.
struct Scan {
    PlacementFrame plane;
    HeightField surface;
    HeightField base; ///< The surface without the feature, fitted to the border.
    std::vector<QString> warnings;

    static auto fields(auto& self) { return std::tie(self.plane, self.surface, self.base, self.warnings); }
};

/// Heights on the finest grid, NaN where there is no surface.
struct HeightSamples {
    PlacementFrame plane;
    HeightField heights;
    bool exact = false; ///< False for triangles and points, whose roughness is no detail to be kept.
};

/// Fits the base and resamples the heights, with `grid` nodes along the longer side, or on the coarsest grid that holds
/// the detail. Throws an Error if there is next to no surface.
Scan scanOf(const HeightSamples& heightSamples, int grid = automaticGrid);

/// Throws the Error for a surface that has two heights at one place.
[[noreturn]] void refuseFold();

} // namespace cognate::pieces
