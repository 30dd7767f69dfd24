#pragma once

#include "core/assembly/contact/encounter.h"

namespace cognate {

/// The contacts of a pin or a screw in a clearance hole. If the bodies touch nowhere, as the halves of a printed hinge
/// do not, the faces that keep the pin from sliding out count too. Each has a gap.
std::vector<Contact> looseFitsOf(const Encounter& encounter, const std::vector<Contact>& touching);

} // namespace cognate
