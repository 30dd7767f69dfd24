#pragma once

#include "core/reuse/history/edge_blend.h"
#include "core/reuse/history/replay.h"

namespace cognate::history {

/// Appends Fillet and Chamfer steps to a replay, one for each size as far as their order allows. Returns the faces of
/// the blends that could not be made.
Indices blendEdges(Replay& replay, EdgeBlends blends, const PartLayout& part);

/// The first of some solids that has the sharp edges for as many of the blends as any has.
int firstWithEdgesFor(const EdgeBlends& blends, const std::vector<TopoDS_Shape>& solids);

} // namespace cognate::history
