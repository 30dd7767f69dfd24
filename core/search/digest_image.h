#pragma once

#include "core/search/search_index.h"

namespace cognate {

/// The digests of all the files of a SearchIndex, as one CachedImage. They are several times the size of the index, so
/// they are only brought together for a search by faces.
class DigestImage {
public:
    /// A file's matchable HoleViews, its RegionDigests or its PairDigests.
    enum class Kind : std::uint8_t { Holes, Regions, Pairs };

    DigestImage(const Library& library, const SearchIndex& index, const Progress& progress);

    /// Returns the packed vector. It has no bytes if the library has lost the file meanwhile.
    [[nodiscard]] QByteArrayView of(int file, Kind kind) const;

private:
    CachedImage m_image;
    std::span<const qint64> m_starts; ///< Of each digest, by kind and then by file, and last the end of them all.
};

} // namespace cognate
