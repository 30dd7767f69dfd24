#pragma once

#include <IMeshTools_Context.hxx>

namespace cognate {

/// Returns OpenCASCADE's steps of meshing, with a quicker one for planes and cylinders. Those need no points but the
/// ones on their edges, and are most of the faces of a mechanical part.
Handle(IMeshTools_Context) newMeshingContext();

} // namespace cognate
