#pragma once

#include "core/shape/comparison/comparison.h"

namespace cognate {

/// The overall sizes that differ, taken along the query's own directions once the result is aligned with it.
std::vector<Difference> sizeDifferences(const ComparedShape& query, const ComparedShape& result,
                                        const Placement& alignment);

/// The features that only one part has, or that have other sizes or another place in the other.
std::vector<Difference> featureDifferences(const ComparedShape& query, const ComparedShape& result,
                                           const Placement& alignment);

} // namespace cognate
