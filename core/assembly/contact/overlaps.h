#pragma once

#include "core/assembly/contact/encounter.h"

namespace cognate {

struct Overlaps {
    std::vector<Contact> meant;
    std::optional<Contact> unexplained; ///< An unsolved contact at the first overlap that is not meant.
    Interference interference;          ///< All of those together.
};

/// Detects interference between two bodies, and turns the kinds that designers model on purpose into contacts.
///
/// No Boolean is computed. Near each pair of close faces a point is constructed just under both surfaces, and it proves
/// an overlap if both bodies contain it. A ball that is sunk into its seat or raceway, and a screw or a pin in a
/// smaller coaxial hole, give the contact that was meant. The result
/// is empty if the bodies penetrate each other by no more than the tolerance.
Overlaps overlapsOf(const Encounter& encounter);

} // namespace cognate
