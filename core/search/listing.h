#pragma once

#include "core/base/progress.h"
#include "core/search/filters.h"

namespace cognate {

/// An indexed file, with what a list of them shows.
struct ListedModel {
    LibraryEntry entry;
    std::array<float, 3> size{}; ///< In millimetres, the longest side first.
    qint64 modified = 0;         ///< It counts milliseconds since the epoch.
};

/// The library's models, by path.
std::vector<ListedModel> listModels(const Library& library);

/// Which models to list, and in which order.
struct Listing {
    enum class Order : std::uint8_t { Folder, Name, Size, Date };

    SearchFilters filters;
    Order order = Order::Folder;
    bool reversed = false; ///< Otherwise the smallest or the oldest come first.
    /// The path above a library's folder is the same for all its files, and a word in it would make them all match.
    bool readsWholePaths = false;
};

/// The indices of the models that pass the filters, in order. Names are ordered as people count, with "m3" before
/// "m10". Throws an Error if a typed description is not understood.
Indices selectModels(const Library& library, const std::vector<ListedModel>& models, const Listing& listing,
                     const Progress& progress = {});

} // namespace cognate
