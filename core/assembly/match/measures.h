#pragma once

#include "core/assembly/match/match_graph.h"

namespace cognate {

enum class Measure : std::uint8_t { Shape, Joint, Position, Structure };

inline constexpr std::array allMeasures{Measure::Shape, Measure::Joint, Measure::Position, Measure::Structure};

const char* keyword(Measure measure);
QString nameOf(Measure measure);

/// A similarity from 0 to 1 for each Measure. It is missing where the query has nothing to compare.
using Measures = std::array<std::optional<double>, 4>;

/// Measures how alike the matched parts are. The pairs hold nodes, not components.
Measures measureMatch(const MatchGraph& query, const MatchGraph& target, const Pairs& pairs, bool disconnected = false);

} // namespace cognate
