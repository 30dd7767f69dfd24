#pragma once

#include "core/shape/comparison/comparison.h"

namespace cognate {

/// The pose that lays `b` exactly on `a`, if there is one. It scales or mirrors only where it must.
std::optional<Placement> exactPose(const ComparedShape& a, const ComparedShape& b);

Sameness samenessUnder(const Placement& pose);

/// The margin for positions on a shape: see marginFor().
double marginOf(const ComparedShape& shape);

} // namespace cognate
