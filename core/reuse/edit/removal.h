#pragma once

#include "core/reuse/edit/edited_part.h"

namespace cognate {

/// Takes away some features, each given as its faces of the graph, and closes the part with the surfaces around them.
///
/// A feature that meets the part only in openings of its faces goes by dropping those openings, which is exact on any
/// surface. Any other is enclosed with its neighbours' surfaces, and that volume is cut or filled. If that fails too,
/// OpenCASCADE's defeaturing is tried. Throws an Error unless all the faces are gone from one valid solid.
EditedPart withoutFeatures(const EditedPart& edited, const std::vector<Indices>& features);

} // namespace cognate
