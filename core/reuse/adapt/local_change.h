#pragma once

#include "core/reuse/adapt/solid/resizable_solid.h"

namespace cognate {

/// Resizes a solid so that a dimension of a feature changes that feature and nothing else: a boss grows without
/// thinning its plate. The whole part gives way only for a dimension of the primary shape, if the user has freed
/// something for it, or if the feature's faces are tied to others. Throws as ResizableSolid::resized() does.
ResizedSolid resizedAsLocallyAsPossible(const ResizableSolid& solid, const ResizeRequest& request);

} // namespace cognate
