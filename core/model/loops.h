#pragma once

#include "core/base/grouping.h"
#include "core/model/face_graph.h"

namespace cognate {

/// Chains each face's joins into loops and tells inner loops from outer ones. The file's own wires cannot serve: they
/// run along seams and along the cuts between the pieces of a merged face. `ends` holds the two vertices of each join.
void findLoops(FaceGraph& graph, const Pairs& ends);

} // namespace cognate
