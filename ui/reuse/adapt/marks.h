#pragma once

#include "core/picture/renderer.h"
#include "ui/reuse/adapt/review.h"
#include "ui/viewer/overlay.h"

namespace cognate::ui {

/// Draws a dimension with its present value. A click on that gives `item`.
void markDimension(Overlay& overlay, const Dimension& dimension, const Review::Subjects& subjects, Colour colour,
                   int item);

/// Gives each pair one colour and one letter, on either side of it.
struct PairMarks {
    FaceColours colours;
    Overlay overlay;
};
PairMarks markPairs(const std::vector<FacePair>& pairs, Indices FacePair::*side, const Mesh& mesh);

} // namespace cognate::ui
