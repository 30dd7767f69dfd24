#pragma once

#include "core/features/faces/claims.h"

namespace cognate {

/// Gives the flat end of a gear, of a threaded shank or of the core of a ring-shaped cut to that feature. Tells whether
/// there was any.
bool claimEnds(Claims& claims);

/// Claims every face that is still free: as a sealed cavity, or else as `Other`.
void claimLeftovers(Claims& claims);

/// The features, after a second look at the faces that were not understood one by one. Those that touch are read
/// together, and stay one unrecognised group if that does not help.
Features withLeftoversExplained(const Claims& claims);

} // namespace cognate
