#pragma once

#include "core/assembly/contact/contact_body.h"
#include "core/assembly/contact/contact_options.h"

namespace cognate {

/// Where two bodies meet, in the frame of the first. `pose` places the second, which should be the smaller. Both must
/// have facets. File faces are numbered as in each solid.
std::vector<Contact> findContacts(const ContactBody& first, const ContactBody& second, const Placement& pose,
                                  const ContactOptions& options);

} // namespace cognate
