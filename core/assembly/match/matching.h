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

/// By Measure, from 0 to 1.
using MeasureWeights = std::array<double, 4>;

/// How parts are grouped is the designer's habit more than the product's nature.
inline constexpr MeasureWeights defaultWeights{1, 1, 1, 0.3};

struct AssemblyMatch {
    Pairs pairs; ///< Components of the query and of the target, in the query's order.
    Measures measures;
    double queryCoverage = 0;
    double targetCoverage = 0;
    bool exact = false; ///< It comes from a common subgraph that is proven to be the largest.

    [[nodiscard]] double similarity(Extent extent, const MeasureWeights& weights = defaultWeights) const;
};

/// The best match first, and then others that lie mostly elsewhere in the target. A match has three parts at least, or
/// both of a query of two.
std::vector<AssemblyMatch> matchAssemblies(const MatchGraph& query, const MatchGraph& target,
                                           const MatchCriteria& criteria);

} // namespace cognate
