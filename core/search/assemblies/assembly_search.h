#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"
#include "core/search/assemblies/assembly_query.h"

namespace cognate {

struct AssemblyResult {
    LibraryEntry entry;
    int componentCount = 0;
    std::vector<AssemblyMatch> matches; ///< The best first. There is one at least.
};

/// Every assembly of the library that matches, in order, and the query's own file among them. `subject` is the assembly
/// of the query's file after withUserClasses(). Throws an Error if the query cannot be run.
std::vector<AssemblyResult> searchAssemblies(const Library& library, const AssemblyQuery& query,
                                             const Assembly& subject, const Progress& progress = {});

/// Reorders results and their matches for another ranking or other weights, without matching again.
void rankAssemblies(std::vector<AssemblyResult>& results, Extent ranking, const MeasureWeights& weights);

/// Throws an Error that points to the search for parts unless there are several components.
void requireAssembly(const Assembly& assembly);

} // namespace cognate
