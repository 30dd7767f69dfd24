#pragma once

#include "core/reuse/freeform/scan.h"

namespace cognate::pieces {

struct MeshHeightSamples {
    HeightSamples heightSamples;
    Indices faces; ///< The file face at each node that is known.
};

// Both throw an Error if the surface folds over itself.

/// Samples the heights of some file faces, and of whatever stands in the gaps that they surround.
MeshHeightSamples sampleFaces(const Mesh& mesh, const Indices& fileFaces, const Vec3& along);

/// The surface that is connected to a window's centre, across all faces. Throws an Error if that is not on the mesh.
MeshHeightSamples sampleWindow(const Mesh& mesh, const Window& window);

} // namespace cognate::pieces
