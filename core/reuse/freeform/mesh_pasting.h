#pragma once

#include "core/reuse/freeform/drape.h"

namespace cognate::pieces {

struct ReshapedMesh {
    Mesh mesh;
    PlacementFrame frame;
    double volumeChange = 0;
    std::vector<QString> warnings;
};

/// The mesh with its triangles divided under the relief, and raised. A closed mesh stays closed. Throws an Error.
ReshapedMesh pasteOnMesh(const HeightField& relief, const Mesh& target, const Site& site, double gain);

} // namespace cognate::pieces
