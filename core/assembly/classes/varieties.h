#pragma once

#include "core/assembly/classes/shape_class.h"

namespace cognate {

/// Adds the variety and the teeth to a form. Some varieties are a better guide than the rules for the classes, and set
/// the class too: a knurled insert is a nut and no gear.
PartForm withVariety(const PartForm& form, const Breakdown::Solid& solid, const ShapeDescriptor& descriptor);

} // namespace cognate
