#pragma once

#include "core/base/collections.h"

#include <array>
#include <optional>

namespace cognate {

/// A point with whole coordinates, on which all geometric tests are exact.
struct GridPoint {
    /// Coordinates run from 0 to this. The test for a circle then still fits in 128 bits.
    static constexpr std::int64_t most = 1 << 26;

    std::int64_t x = 0;
    std::int64_t y = 0;

    bool operator==(const GridPoint&) const = default;
};

/// Returns the constrained Delaunay triangulation of the region that some closed loops bound, with each triangle
/// anticlockwise. The loops may run either way. Returns nothing if they cross or touch, or if two points coincide.
std::optional<std::vector<std::array<int, 3>>> triangulateRegion(const std::vector<GridPoint>& points,
                                                                 const std::vector<Indices>& loops);

} // namespace cognate
