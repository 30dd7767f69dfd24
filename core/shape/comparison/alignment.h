#pragma once

#include "core/shape/comparison/comparison.h"

namespace cognate {

/// The turn and shift that lay `b` best on a shape `a` that differs from it. What the two have in common comes to
/// coincide exactly, so that only real differences remain.
Placement bestAlignment(const ComparedShape& a, const ComparedShape& b);

} // namespace cognate
