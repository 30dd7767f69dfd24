#pragma once

#include "core/features/faces/claims.h"

namespace cognate {

/// Claims what is cut into the features found so far. Tells whether there was any. `block` is the primary shape's box,
/// if it has one.
bool claimCuts(Claims& claims, const std::optional<Box>& block);

/// Puts together the pieces into which other features have broken a cut. Each piece is a set of faces joined by
/// concave edges.
std::vector<Indices> joinFragments(const Claims& claims, std::vector<Indices> pieces, const std::optional<Box>& block);

/// Names and measures the cut that some free faces make, or gives `Other`.
Feature describeCut(const Claims& claims, const Indices& faces, const std::optional<Box>& block);

} // namespace cognate
