#pragma once

#include "core/assembly/breakdown.h"

/// These functions give what an analysis of the whole model would give, by placing copies of its analysed solids.
namespace cognate {

FaceGraph wholeGraph(const Breakdown& breakdown);

/// The tree's faces are numbered as in wholeGraph().
FeatureTree wholeTree(const Breakdown& breakdown);

/// `colours` has one entry for each file face, or is empty.
Mesh wholeMesh(const Breakdown& breakdown, const std::vector<Colour>& colours);

} // namespace cognate
