#pragma once

#include "core/reuse/transplant/cells.h"
#include "core/reuse/transplant/placement_frame.h"

#include <optional>

namespace cognate::pieces {

/// One way to see a region: as sitting on one of the surfaces around it.
struct Mounting {
    PlacementFrame frame;
    int host = 0;         ///< The file face that it sits on.
    Indices cells;        ///< The enclosure's cells that make up the region.
    double explained = 0; ///< The share of its area that bounds material above the surface or air below it.
    double enclosed = 0;  ///< The share that bounds any of `cells`.
    double footprint = 0; ///< The area in which the region meets the surface.
};

/// The mounting that explains most of the region; among equals the one that agrees with `approach`, and then the one
/// with the largest footprint. `flipped` takes the best on the other side of the wall.
std::optional<Mounting> bestMounting(const AnalysedModel& source, const Enclosure& enclosure, const Vec3& approach,
                                     bool flipped);

} // namespace cognate::pieces
