#pragma once

#include "core/features/feature_tree.h"
#include "core/picture/renderer.h"

namespace cognate::ui {

class Selection;

/// One colour for each feature. Primary shapes stay neutral, and none has the colour of a selection.
std::vector<Colour> featureColours(const Features& features);

/// Gives each file face the colour of its feature.
FaceColours coloursByFeature(const FeatureTree& tree);

/// The selected faces in the highlight and the rest of their features in a paler one. All else fades, so that no colour
/// of the model's own passes for selected.
FaceColours withSelection(FaceColours colours, const FeatureTree& tree, const Selection& selection);

} // namespace cognate::ui
