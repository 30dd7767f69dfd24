#pragma once

#include "core/features/faces/claims.h"

namespace cognate {

/// Claims what rises from the features found so far. Tells whether there was any.
bool claimBosses(Claims& claims);

/// Names and measures what some faces add to their neighbours: as a rule a boss, and `Other` if they have no shape to
/// speak of.
Feature describeBoss(const BlendSuppressedGraph& unblended, const Indices& faces);

/// Walls that go all the way round, from the level at which they leave the body to one flat end, join two sections.
std::optional<Feature> asLoft(const BlendSuppressedGraph& unblended, const Indices& faces);

} // namespace cognate
