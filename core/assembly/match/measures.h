#pragma once

#include "core/assembly/match/match_graph.h"

namespace cognate {

enum class Measure : std::uint8_t { Shape, Joint, Position, Structure };

inline constexpr std::array allMeasures{Measure::Shape, Measure::Joint, Measure::Position, Measure::Structure};

const char* keyword(Measure measure);
QString nameOf(Measure measure);

/// By Measure, from 0 to 1. One for which the query has nothing to compare is left out.
using Measures = std::array<std::optional<double>, 4>;

/// How alike the matched parts are. The pairs are of nodes.
Measures measureMatch(const MatchGraph& query, const MatchGraph& target, const Pairs& pairs);

} // namespace cognate
