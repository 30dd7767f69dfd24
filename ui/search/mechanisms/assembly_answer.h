#pragma once

#include "core/search/assemblies/assembly_search.h"
#include "ui/search/shape_of_file.h"

namespace cognate::ui {

/// The outcome of a search for assemblies.
struct AssemblyAnswer {
    AssemblyQuery query;
    SharedAnalysis subject;              ///< It is null for an abstract query or an unreadable file.
    std::vector<AssemblyResult> results; ///< The query's own file is listed only if parts of it were picked.
    QString refusal;                     ///< Why there could be no search.
    Vec3 up;                             ///< The direction that points up in the subject, or zero.
};

} // namespace cognate::ui
