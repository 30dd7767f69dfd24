#pragma once

#include "core/assembly/breakdown.h"
#include "core/assembly/contact/contact_options.h"
#include "core/assembly/toothing.h"

namespace cognate {

/// Finds the joint of every two components that touch, sorted by the components' indices. Contacts are detected only
/// once for two solids that meet several times in the same relative pose. Gears are found only if `toothings` has one
/// for each solid.
std::vector<Joint> findJoints(const Breakdown& breakdown, const ContactOptions& options = {},
                              const std::vector<Toothing>& toothings = {});

} // namespace cognate
