#pragma once

#include "core/assembly/breakdown.h"
#include "core/assembly/contact/contact_options.h"

namespace cognate {

/// Works out an assembly's parts, joints, repeats and classes from geometry alone. Each use becomes the component of
/// the same number. The breakdown must have its meshes.
Assembly analyseAssembly(const Breakdown& breakdown, const ContactOptions& options = {});

} // namespace cognate
