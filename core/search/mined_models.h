#pragma once

#include "core/library/library.h"
#include "core/patterns/catalogue.h"

namespace cognate {

/// Loads the library's models with their corrected trees, in the order of their paths, and marks what was designed only
/// once: a part that several assemblies use, and the copies and revisions of a part.
std::vector<MinedModel> modelsToMine(const Library& library, const Progress& progress = {});

} // namespace cognate
