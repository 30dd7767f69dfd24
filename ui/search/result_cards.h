#pragma once

#include "core/search/search.h"
#include "ui/common/card.h"

namespace cognate::ui {

/// Formats a size, for example "120 × 80 × 16 mm".
QString sizeText(const std::array<float, 3>& size);

/// The share is rounded down, so that only identical things read 100%.
QString percentText(double share);

/// A library's file, with its folder as the one detail.
Card cardOfEntry(const LibraryEntry& entry);

/// A result's card shows the similarity, the size, and up to two lines that tell why it matched.
Card cardOfResult(const SearchResult& result, const Query& query);

} // namespace cognate::ui
