#pragma once

#include "core/features/faces/claims.h"

namespace cognate {

/// Claims round holes with their steps, countersinks, floors and drill tips, and ring-shaped pockets.
void claimHoles(Claims& claims);

/// Names and measures the hole that some faces make about `axis`.
Feature describeHole(const BlendSuppressedGraph& unblended, const Indices& faces, const Axis& axis);

} // namespace cognate
