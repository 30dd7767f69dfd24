#pragma once

#include "core/search/search_index.h"

namespace cognate {

/// Models that are one design: its copies, its revisions and its other sizes.
struct ModelFamily {
    Indices members; ///< Entries of the search index, the smallest first.
};

/// Groups some entries of the index into families of two or more, the largest first. Names play no part.
std::vector<ModelFamily> findFamilies(const Library& library, const SearchIndex& index, const Indices& entries,
                                      const Progress& progress = {});

} // namespace cognate
