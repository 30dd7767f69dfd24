#pragma once

#include "core/features/faces/claims.h"

namespace cognate {

/// Claims the ring grooves in shafts and bores: recesses all the way round, with one cylinder on both sides.
void claimGrooves(Claims& claims);

} // namespace cognate
