#pragma once

#include "core/features/faces/claims.h"

namespace cognate {

/// Gives the flat end of a gear, of a threaded shank or of the core of a ring-shaped cut to that feature. Tells whether
/// there was any.
bool claimEnds(Claims& claims);

/// Claims every face that is still free: as a sealed cavity, or else as `Other`.
void claimLeftovers(Claims& claims);

/// The features with those that are not understood, and touch, made one.
Features withOthersJoined(const Claims& claims);

} // namespace cognate
