#pragma once

#include "core/assembly/classes/shape_class.h"

namespace cognate {

/// Sets the class of each component: by its shape, then by the templates of bearings, then by what it touches. Also
/// lists the bearings. There is a form for each definition, and the joints must be known.
void classifyComponents(Assembly& assembly, const std::vector<PartForm>& forms);

} // namespace cognate
