#pragma once

#include "core/reuse/freeform/drape.h"

namespace cognate::pieces {

struct ReshapedMesh {
    Mesh mesh;
    PlacementFrame frame;
    double volumeChange = 0;
    std::vector<QString> warnings;
};

/// Drapes a relief on a mesh, bisects the triangles under it until they resolve its grid, and displaces their vertices
/// along the normals. A closed mesh stays closed. Throws an Error if the site is off the mesh, or the relief does not
/// fit there.
ReshapedMesh pasteOnMesh(const HeightField& relief, const Mesh& target, const Site& site, double gain);

} // namespace cognate::pieces
