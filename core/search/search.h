#pragma once

#include "core/library/marks.h"
#include "core/search/query.h"
#include "core/search/search_index.h"

namespace cognate {

struct SearchResult {
    LibraryEntry entry;
    double similarity = 0;       ///< From 0 to 1.
    std::vector<Reason> reasons; ///< Filled only in a search by part.
    Indices fileFaces;           ///< The faces that matched, in a search by faces or by features.
    QString matched;             ///< Their sizes, or the features that the filters asked for.
    TechnologyCode code;
    std::array<float, 3> size{};
    /// If the result is a part inside the file, its component. The entry then has that part's name and kind, while
    /// the faces keep the file's numbers.
    int component = -1;
    QByteArray geometry; ///< The fingerprint of that part.
    QStringList usedIn;  ///< The assemblies that have this very part, if the query looks inside them.
    Mark mark = Mark::None;
};

/// The best results first, but for what users have marked: see putPreferredFirst(). There is one for each file and each
/// part inside assemblies. The query's own file is a result like any other.
/// `subject` is the analysis of the query's file after withUserData(), or null if the search needs no file.
/// Throws an Error if the library is empty or the query cannot be run.
std::vector<SearchResult> search(const Library& library, const SearchIndex& index, const Query& query,
                                 const Analysis* subject, const Progress& progress = {});

/// The `top` of the candidates that are most like `wanted`, with their similarities.
std::vector<std::pair<int, double>> rankByShape(const ShapeDescriptor& wanted,
                                                std::span<const ShapeDescriptor> descriptors, const Indices& candidates,
                                                Preset preset, int top);

} // namespace cognate
