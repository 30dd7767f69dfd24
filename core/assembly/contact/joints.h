#pragma once

#include "core/assembly/breakdown.h"
#include "core/assembly/contact/contact_options.h"

namespace cognate {

/// The joints between all uses, in rising order of their numbers. Two solids that meet again in the same relative pose
/// are looked at only once.
std::vector<Joint> findJoints(const Breakdown& breakdown, const ContactOptions& options = {});

} // namespace cognate
