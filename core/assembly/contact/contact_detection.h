#pragma once

#include "core/assembly/contact/contact_body.h"
#include "core/assembly/contact/contact_options.h"

namespace cognate {

/// Detects the contacts between two bodies, in the frame of the first. `pose` places the second, which should be the
/// smaller. Both must have facets. File faces are numbered as in each solid.
///
/// An R-tree of triangles gives the pairs of faces that are near each other. Interference is looked for first (see
/// overlapContacts()). Then each pair of analytic faces is tested on its exact surfaces, for mating (a surface contact)
/// or tangency (a curve or point contact), and each pair of freeform faces on its triangles. Only if nothing was found
/// does a touch of edges or vertices count. Faces on one surface make one contact. An analytic face never mates with a
/// freeform one, and every contact of a body that is not a closed solid is unsolved.
std::vector<Contact> findContacts(const ContactBody& first, const ContactBody& second, const Placement& pose,
                                  const ContactOptions& options);

} // namespace cognate
