#pragma once

#include "core/shape/comparison/comparison.h"

namespace cognate {

/// Returns the rigid motion that best aligns `b` with a shape `a` that differs from it. What the two have in common
/// comes to coincide exactly, so that only real differences remain.
Placement bestAlignment(const ComparedShape& a, const ComparedShape& b);

} // namespace cognate
