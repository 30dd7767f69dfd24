#pragma once

#include "core/assembly/contact/encounter.h"

namespace cognate {

/// The contacts that overlaps stand for: a ball that is sunk into its seat or raceway, or a screw or a pin in a smaller
/// hole. Any other overlap gives one that is unsolved. None if the bodies share no volume.
std::vector<Contact> overlapContacts(const Encounter& encounter);

} // namespace cognate
