#pragma once

#include "core/search/search.h"

namespace cognate {

/// The single parts that are of a plain shape's kind, the most alike first. Each has a counterpart for every face of
/// the shape, so an L profile finds brackets and no screws. `query.top` of them are given at most.
std::vector<SearchResult> adaptableParts(const Library& library, const SearchIndex& index, Query query,
                                         const Analysis& shape, const Progress& progress = {});

} // namespace cognate
