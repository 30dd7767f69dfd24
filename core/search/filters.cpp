#include "core/search/filters.h"

namespace cognate {
namespace {

/// A part may exceed the largest size by this many millimetres, so that rounding does not exclude one on the limit.
constexpr double sizeLimitSlack = 0.01;
/// Sizes are measured on triangles, which fall short of a round face.
constexpr double facetLoss = 0.995;

} // namespace

EntryFilter::EntryFilter(SearchFilters filters)
    : m_filters(std::move(filters)), m_words(m_filters.text.simplified().split(' ', Qt::SkipEmptyParts))
{
    if (m_filters.within)
        m_within = {m_filters.within->begin(), m_filters.within->end()};
}

bool EntryFilter::admits(const LibraryEntry& entry, double longestSide, qsizetype ignored) const
{
    return (m_filters.smallest == 0 || longestSide > m_filters.smallest * facetLoss) &&
           (m_filters.largest == 0 || longestSide < m_filters.largest + sizeLimitSlack) &&
           (!m_filters.kind || entry.kind == *m_filters.kind) &&
           (m_filters.folder.isEmpty() || isInFolder(entry.path, m_filters.folder)) &&
           (!m_filters.within || m_within.contains(entry.path)) && allOf(m_words, [&](const QString& word) {
               return QStringView(entry.path).mid(ignored).contains(word, Qt::CaseInsensitive) ||
                      entry.name.contains(word, Qt::CaseInsensitive);
           });
}

} // namespace cognate
