#pragma once

#include "core/search/search.h"
#include "ui/search/shape_of_file.h"

namespace cognate::ui {

/// What came of a query.
struct Answer {
    Query query;
    SharedAnalysis subject;   ///< The query's model with the users' data. Null if it has none or cannot be read.
    TechnologyCode setDigits; ///< Those of the subject's code that users have set.
    std::vector<SearchResult> results; ///< Without the query's own file.
    bool hasMore = false;
    QString refusal; ///< Why there could be no search.
};

} // namespace cognate::ui
