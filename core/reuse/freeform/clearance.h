#pragma once

#include "core/reuse/freeform/drape.h"

namespace cognate::pieces {

/// Describes how a target's triangles deviate from its exact faces.
struct TessellationError {
    double error = 0; ///< How far they may be from their faces.
    /// The true distance to a file face along a line that starts on its triangles.
    std::function<double(int fileFace, const Axis& line)> correction;
};

/// Throws an Error if the raised surface would fold, break through the wall behind it, or run into the target. It casts
/// a ray along the normal at each node against the target's triangles, so it can miss an obstacle that is narrower than
/// a cell of the grid.
void requireClearance(const Drape& laid, const Mesh& target, double gain, const TessellationError& tessellation = {});

} // namespace cognate::pieces
