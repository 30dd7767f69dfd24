#pragma once

#include "core/model/placement.h"
#include "core/reuse/edit/edited_part.h"

namespace cognate {

/// A feature that goes to another place, or that is copied there.
struct Relocation {
    Indices faces; ///< Of the graph.
    Vec3 axis;     ///< The direction in which it opens or rises.
    Placement motion;
    bool isCopy = false;
};

/// The faces that must go wherever a member goes: its children and blends, and a hole's nut traps or a trap's hole.
Indices rigidGroupOf(const PartLayout& part, const Member& member);

/// Moves and copies some features, and removes others.
///
/// Plain shifts are tried without Booleans first, which keeps every other face as it is. Otherwise each feature's own
/// solid is lifted, the part is closed where it was, and the solid is fitted to the part at its new place. Throws an
/// Error if a feature would leave the part, break out of its side, or run into another.
EditedPart relocated(const EditedPart& part, const std::vector<Relocation>& relocations,
                     const std::vector<Indices>& removed = {});

} // namespace cognate
