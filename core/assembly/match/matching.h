#pragma once

#include "core/assembly/match/criteria.h"
#include "core/assembly/match/measures.h"

namespace cognate {

/// `Local` is how alike the matched parts are. `Partial` also asks how much of the query they are, and `Global` how
/// much of both assemblies.
enum class Extent : std::uint8_t { Global, Partial, Local };

inline constexpr std::array allExtents{Extent::Global, Extent::Partial, Extent::Local};

const char* keyword(Extent extent);
QString nameOf(Extent extent);

/// A weight from 0 to 1 for each Measure.
using MeasureWeights = std::array<double, 4>;

/// Structure counts less, because the grouping into sub-assemblies says more about the designer than about the product.
/// The value was chosen by trial.
inline constexpr MeasureWeights defaultWeights{1, 1, 1, 0.3};

struct AssemblyMatch {
    Pairs pairs; ///< Components of the query and of the target, in the query's order.
    Measures measures;
    double queryCoverage = 0;
    double targetCoverage = 0;
    bool exact = false; ///< It is proven that no match whose joints all agree has more parts.

    [[nodiscard]] double similarity(Extent extent, const MeasureWeights& weights = defaultWeights) const;
};

/// Finds where a query occurs in a target assembly. The best match comes first, followed by others that lie mostly
/// elsewhere in the target. A match has at least three parts, or both parts of a query of two.
///
/// Matches are first grown greedily from several seeds. An exact search then tries, within its budget, to find a larger
/// common subgraph or to prove that there is none.
std::vector<AssemblyMatch> matchAssemblies(const MatchGraph& query, const MatchGraph& target,
                                           const MatchCriteria& criteria);

} // namespace cognate
