#pragma once

#include "core/assembly/breakdown.h"

/// What an analysis of the model as a whole would give, put together from placed copies of its solids.
namespace cognate {

FaceGraph wholeGraph(const Breakdown& breakdown);

/// Its faces are those of wholeGraph().
FeatureTree wholeTree(const Breakdown& breakdown);

/// The colours are by file face, or none.
Mesh wholeMesh(const Breakdown& breakdown, const std::vector<Colour>& colours);

} // namespace cognate
