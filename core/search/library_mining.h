#pragma once

#include "core/interfaces/interface_mining.h"
#include "core/library/library.h"
#include "core/patterns/catalogue.h"
#include "core/patterns/tree_clusterer.h"

namespace cognate {

/// The library's regions and patterns, with the users' corrections and curation.
Catalogue loadCatalogue(const Library& library, const MiningOptions& options, const Progress& progress = {});

/// Mines the catalogue without the users' curation. That changes more often, and is quick to apply with curated().
Catalogue mineLibrary(const Library& library, const MiningOptions& options, TreeClusterer& clusterer,
                      const Progress& progress = {});

/// The interfaces of the library's parts, also those that only one design has.
std::vector<SharedInterface> loadInterfaces(const Library& library, const Progress& progress = {});

/// The spacings of holes that several designs in the library have.
std::vector<HoleLayout> recurringLayouts(const Library& library, const Progress& progress = {});

} // namespace cognate
