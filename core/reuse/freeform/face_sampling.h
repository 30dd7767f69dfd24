#pragma once

#include "core/reuse/freeform/scan.h"
#include "core/reuse/transplant/analysed_model.h"

namespace cognate::pieces {

/// The exact heights in a window or, if that is not set, of some file faces. The model's triangles tell which face is
/// seen where. Throws an Error.
HeightSamples sampleModel(const AnalysedModel& model, const Mesh& mesh, const Indices& fileFaces, Window window);

} // namespace cognate::pieces
