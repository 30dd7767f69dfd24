#pragma once

#include "core/search/search_index.h"

#include <mutex>

namespace cognate::ui {

/// Keeps a library's search index in memory, for any number of threads.
class IndexCache {
public:
    /// Loads the index if it is out of date, so this must not be called on the window's thread.
    std::shared_ptr<const SearchIndex> current(const Library& library, const Progress& progress);

    /// Marks the index as out of date, without waiting for any thread.
    void invalidate() { ++m_revision; }

private:
    std::atomic_int m_revision = 1;
    std::mutex m_loading;
    int m_loadedRevision = 0;
    std::shared_ptr<const SearchIndex> m_index;
};

} // namespace cognate::ui
