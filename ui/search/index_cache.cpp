#include "ui/search/index_cache.h"

namespace cognate::ui {

std::shared_ptr<const SearchIndex> IndexCache::current(const Library& library, const Progress& progress)
{
    const std::scoped_lock lock(m_loading);
    if (const int revision = m_revision; revision != m_loadedRevision) {
        m_index = std::make_shared<SearchIndex>(loadSearchIndex(library, progress));
        m_loadedRevision = revision;
    }
    return m_index;
}

} // namespace cognate::ui
