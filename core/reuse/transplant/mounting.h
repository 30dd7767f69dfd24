#pragma once

#include "core/reuse/transplant/cells.h"
#include "core/reuse/transplant/placement_frame.h"

#include <optional>

namespace cognate::pieces {

/// One way to see a region: as sitting on one of the surfaces around it.
struct Mounting {
    PlacementFrame frame;
    Indices cells;        ///< Those that make the region.
    double explained = 0; ///< The share of its faces that bound material above the seat or air below it.
    double enclosed = 0;  ///< The share that bounds any of `cells`.
    double footprint = 0; ///< An area.
};

/// The seating that explains most of the region; among equals the one that agrees with `approach`, and then the one
/// with the largest footprint. `flipped` takes the best on the other side of the wall.
std::optional<Mounting> bestMounting(const AnalysedModel& source, const Enclosure& enclosure, const Vec3& approach,
                                     bool flipped);

} // namespace cognate::pieces
