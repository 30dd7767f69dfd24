#pragma once

#include "core/search/assemblies/assembly_search.h"
#include "ui/search/shape_of_file.h"

namespace cognate::ui {

/// What came of a search for assemblies.
struct AssemblyAnswer {
    AssemblyQuery query;
    SharedAnalysis subject;              ///< Null for a sketch, or a file that cannot be read.
    std::vector<AssemblyResult> results; ///< The query's own file only if parts of it were picked.
    QString refusal;                     ///< Why there could be no search.
};

} // namespace cognate::ui
