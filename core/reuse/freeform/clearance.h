#pragma once

#include "core/reuse/freeform/drape.h"

namespace cognate::pieces {

/// Where the triangles of a target only approximate it.
struct Faceting {
    double error = 0; ///< How far they may be from their faces.
    /// The true distance to a file face along a line that starts on its triangles.
    std::function<double(int fileFace, const Axis& line)> correction;
};

/// Throws an Error if the raised surface would fold, break through the wall behind it, or run into the target.
void requireClearance(const Drape& laid, const Mesh& target, double gain, const Faceting& faceting = {});

} // namespace cognate::pieces
