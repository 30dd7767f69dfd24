#pragma once

#include "core/library/library.h"
#include "core/patterns/catalogue.h"
#include "core/patterns/tree_clusterer.h"

namespace cognate {

/// The library's regions and patterns, with the users' corrections and curation.
Catalogue loadCatalogue(const Library& library, const MiningOptions& options, const Progress& progress = {});

/// The catalogue before curation, which is quick to apply and changes more often.
Catalogue mineLibrary(const Library& library, const MiningOptions& options, TreeClusterer& clusterer,
                      const Progress& progress = {});

} // namespace cognate
