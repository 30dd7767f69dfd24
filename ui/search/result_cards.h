#pragma once

#include "core/search/search.h"
#include "ui/common/card.h"

namespace cognate::ui {

/// "120 × 80 × 16 mm".
QString sizeText(const std::array<float, 3>& size);

/// Rounded down, so that only what is the same reads 100%.
QString percentText(double share);

/// A library's file, with its folder as the one detail.
Card cardOfEntry(const LibraryEntry& entry);

/// With the similarity, the size, and up to two lines that tell why it matched.
Card cardOfResult(const SearchResult& result, const Query& query);

} // namespace cognate::ui
