#pragma once

#include "core/search/search_index.h"
#include "core/shape/comparison/comparison.h"

namespace cognate {

/// Files that are copies of one shape. A `Mirrored` group holds both hands of one size, and a `Scaled` group all sizes,
/// so a file can be in one group of each relation.
struct DuplicateGroup {
    Sameness relation = Sameness::Identical;
    std::vector<LibraryEntry> entries; ///< By path.
};

/// Finds the library's copies. Descriptors only choose the pairs to look at, and each pair is verified on its geometry.
std::vector<DuplicateGroup> findDuplicates(const Library& library, const SearchIndex& index,
                                           const Progress& progress = {});

} // namespace cognate
