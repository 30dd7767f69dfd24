#pragma once

#include "core/patterns/catalogue.h"
#include "core/patterns/tree_clusterer.h"

namespace cognate {

/// Finds the regions of all models, counts the exact matches, and clusters them into coarse and fine patterns. The
/// result does not depend on the order of the models.
Catalogue minePatterns(std::vector<MinedModel> models, const MiningOptions& options, const Progress& progress = {});

/// The same, and quicker if `clusterer` has seen much the same models before.
Catalogue minePatterns(std::vector<MinedModel> models, const MiningOptions& options, TreeClusterer& clusterer,
                       const Progress& progress);

/// Sorts a pattern's instances, and works out its frequency, information and verdict from those that are not hidden.
void ratePattern(Pattern& pattern, const Catalogue& catalogue);

/// The most frequent first.
void sortPatterns(std::vector<Pattern>& patterns);

} // namespace cognate
