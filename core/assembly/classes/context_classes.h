#pragma once

#include "core/assembly/classes/shape_class.h"

namespace cognate {

/// Sets the class of each component, and lists the rolling bearings. `forms` has one entry for each definition, and the
/// joints must be known.
///
/// Each component starts with the class that its shape suggests. Rolling elements between two coaxial rings then make a
/// bearing, and keys, gears, plain bearings and shafts are recognised in that order by what they touch. A class that
/// the shape or an earlier step has settled is kept. Names are never looked at, and a part that no rule fits keeps the
/// class of its shape.
void classifyComponents(Assembly& assembly, const std::vector<PartForm>& forms);

} // namespace cognate
