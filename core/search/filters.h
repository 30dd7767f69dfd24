#pragma once

#include "core/library/library.h"

#include <QSet>

namespace cognate {

/// Which files may be results. What is left empty or 0 does not filter.
struct SearchFilters {
    double smallest = 0; ///< The limits on a part's longest side, in millimetres.
    double largest = 0;
    QString folder;
    std::optional<ModelKind> kind;
    QString text;                      ///< Words that must all occur in the path or the name.
    std::optional<QStringList> within; ///< If set, only these results of an earlier search count.
    QString features;                  ///< A typed description: see FeatureQuery.

    bool operator==(const SearchFilters&) const = default;
};

/// Applies all filters but the typed description, which needs a feature tree.
class EntryFilter {
public:
    explicit EntryFilter(SearchFilters filters);

    /// The words are not looked for in the first `ignored` characters of the path.
    [[nodiscard]] bool admits(const LibraryEntry& entry, double longestSide, qsizetype ignored = 0) const;

private:
    SearchFilters m_filters;
    QStringList m_words;
    QSet<QString> m_within;
};

} // namespace cognate
