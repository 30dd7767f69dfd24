#pragma once

#include "core/assembly/contact/contact_body.h"
#include "core/assembly/contact/contact_options.h"

namespace cognate {

/// How two bodies meet, in the frame of the first. File faces are numbered as in each solid.
struct Meeting {
    std::vector<Contact> contacts;
    Interference interference;
    Gearing gearing;
};

/// `pose` places the second body, which should be the smaller. Both must have facets.
///
/// An R-tree of triangles gives the pairs of faces that are near each other. Overlaps are looked for first (see
/// overlapsOf()). Then each pair of analytic faces is tested on its exact surfaces, for mating (a surface contact) or
/// tangency (a curve or point contact), and each pair of freeform faces on its triangles. Faces on one surface make one
/// contact, and an analytic face never mates with a freeform one. If there is no such contact, the bodies may work
/// together across a gap. If they do not, an overlap is unsolved, and last of all a touch of edges or vertices counts.
Meeting meetingOf(const ContactBody& first, const ContactBody& second, const Placement& pose,
                  const ContactOptions& options);

} // namespace cognate
