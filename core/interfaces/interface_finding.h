#pragma once

#include "core/interfaces/interface.h"

namespace cognate {

/// Finds the interfaces of all bodies that are not repeats. In each view of parallel holes it takes, in this order, the
/// standard layouts, the rings of equal holes about an opening, and what is left of each set of equal holes. The last
/// kind is only a candidate: it is an interface if another part has it too.
std::vector<Interface> findInterfaces(const FaceGraph& graph);

} // namespace cognate
