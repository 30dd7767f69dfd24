#pragma once

#include "core/features/feature_tree.h"
#include "core/picture/renderer.h"

namespace cognate {

/// One colour for each type. The primary shape is neutral, and what is not understood is dark.
Colour colourOf(FeatureType type);

/// Each file face in the colour of its feature's type, in shades that tell one feature from the next.
FaceColours coloursByFeature(const FeatureTree& tree);

} // namespace cognate
