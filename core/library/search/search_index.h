#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"

namespace cognate {

/// A library's descriptors in memory, about a kilobyte a file. Load it once, and again when the library has changed.
struct SearchIndex {
    std::vector<LibraryEntry> entries;        ///< By path.
    std::vector<ShapeDescriptor> descriptors; ///< One for each entry, with the users' corrections and code digits.
    int stale = 0;                            ///< Files that are left out until the library is indexed again.
};

SearchIndex loadSearchIndex(const Library& library, const Progress& progress = {});

/// Throws an Error that says what to do if there is nothing to search.
void requireSearchable(const Library& library, const SearchIndex& index);

/// An analysis with what the users have corrected and set in its tree and its descriptor.
Analysis withUserData(const Library& library, Analysis analysis);

} // namespace cognate
