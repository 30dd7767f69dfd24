#pragma once

#include "core/reuse/adapt/layout.h"

namespace cognate {

/// Two faces of the graph with one wall thickness between them: two flats, or the outside and the inside of a bend.
struct SkinPair {
    int outer = 0;
    int inner = 0;
};

/// The opposite faces of a sheet or a shell, the largest flats first. Any other part has none.
std::vector<SkinPair> skinPairsOf(const PartLayout& part);

} // namespace cognate
