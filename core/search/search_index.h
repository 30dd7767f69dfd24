#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"

namespace cognate {

/// A part that an assembly of the library defines.
struct IndexedPart {
    int entry = 0;
    int component = 0; ///< The first component that is this part.
    QString name;
    QByteArray geometry;
};

/// A library's descriptors in memory, about a kilobyte a file. Load it once, and again when the library has changed.
struct SearchIndex {
    std::vector<LibraryEntry> entries;        ///< By path.
    std::vector<ShapeDescriptor> descriptors; ///< One for each entry, with the users' corrections and code digits.
    int stale = 0;                            ///< Files that are left out until the library is indexed again.
    std::vector<QByteArray> geometries;       ///< One for each entry.
    std::vector<IndexedPart> parts;
    std::vector<ShapeDescriptor> partDescriptors; ///< One for each part.

    /// Returns -1 if the index lacks the file.
    [[nodiscard]] int entryAt(const QString& path) const;
};

SearchIndex loadSearchIndex(const Library& library, const Progress& progress = {});

/// Throws an Error that says what to do if there is nothing to search.
void requireSearchable(const Library& library, const SearchIndex& index);

/// Applies the users' corrections and code digits to an analysis's feature tree and descriptor.
Analysis withUserData(const Library& library, Analysis analysis);

/// Applies the users' data and then extracts one component, or returns the whole if `component` is negative.
Analysis withUserData(const Library& library, Analysis whole, int component);

} // namespace cognate
