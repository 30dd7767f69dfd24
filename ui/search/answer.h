#pragma once

#include "core/search/search.h"
#include "ui/search/shape_of_file.h"

namespace cognate::ui {

/// The outcome of a search for parts.
struct Answer {
    Query query;
    SharedAnalysis subject;   ///< The query's model with the users' data. Null if it has none or cannot be read.
    TechnologyCode setDigits; ///< The digits of the subject's code that users have set.
    std::vector<SearchResult> results; ///< The query's own file is left out.
    bool hasMore = false;
    QString refusal; ///< Why there could be no search.
    Vec3 up;         ///< The direction that points up in the subject, or zero.
};

} // namespace cognate::ui
