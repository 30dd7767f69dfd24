#pragma once

#include "core/reuse/freeform/scan.h"

namespace cognate::pieces {

struct MeshSoundings {
    Soundings soundings;
    Indices faces; ///< The file face at each node that is known.
};

// Both throw an Error if the surface folds over itself.

/// Some file faces, together with whatever stands in the gaps that they surround.
MeshSoundings soundFaces(const Mesh& mesh, const Indices& fileFaces, const Vec3& along);

/// The surface that is connected to a window's centre, across all faces. Throws an Error if that is not on the mesh.
MeshSoundings soundWindow(const Mesh& mesh, const Window& window);

} // namespace cognate::pieces
