#pragma once

#include "core/search/search.h"

namespace cognate {

/// Gives the results their marks. A preferred one moves ahead of the best result of its family, and an obsolete one
/// falls behind its family's others. Neither overtakes an unrelated result for its mark alone: a preferred screw is no
/// answer to a search for a bracket.
void putPreferredFirst(const Library& library, const SearchIndex& index, const Marks& marks,
                       std::vector<SearchResult>& results);

} // namespace cognate
