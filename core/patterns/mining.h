#pragma once

#include "core/patterns/catalogue.h"
#include "core/patterns/tree_clusterer.h"

namespace cognate {

/// Mines design patterns, after "Design pattern modeling and extraction for CAD models". It finds the candidate regions
/// of all models, counts the exact matches, and clusters the regions that are complex enough: by structure into coarse
/// patterns, and within each of those by size and face count into fine ones. The result does not depend on the order of
/// the models. Regions with an unrecognised root take no part.
Catalogue minePatterns(std::vector<MinedModel> models, const MiningOptions& options, const Progress& progress = {});

/// This overload reuses the work that `clusterer` remembers, so it is quicker after a small change to the models.
Catalogue minePatterns(std::vector<MinedModel> models, const MiningOptions& options, TreeClusterer& clusterer,
                       const Progress& progress);

/// Sorts a pattern's instances, and works out its frequency, information and verdict from those that are not hidden.
void ratePattern(Pattern& pattern, const Catalogue& catalogue);

/// Returns the instances of some patterns in the parts that have all of them.
Indices occurringTogether(const std::vector<Pattern>& members, const Catalogue& catalogue);

/// Sorts the most useful first.
void sortPatterns(std::vector<Pattern>& patterns);

} // namespace cognate
