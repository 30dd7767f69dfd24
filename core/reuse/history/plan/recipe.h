#pragma once

#include "core/reuse/history/edge_blend.h"
#include "core/reuse/history/plan/sweep.h"

namespace cognate::history {

/// What a tree says about making one of its members.
struct Recipe {
    int member = 0;
    Indices faces;             ///< With the blends that are drawn into its profile.
    std::optional<bool> adds;  ///< Nothing is known of faces that are unrecognised.
    std::vector<Sweep> sweeps; ///< The likeliest first.
};

/// The blends that only round or bevel a corner of their feature's profile. They are drawn into its sketch.
Indices blendsInProfiles(const Target& target, const PartLayout& part, const EdgeBlends& blends);

/// A recipe for each member that `blends` do not make and that is not `leftOut`. Children come before their parents,
/// cuts before bosses, and the primary shape last.
std::vector<Recipe> recipesOf(const Target& target, const PartLayout& part, const EdgeBlends& blends,
                              const Indices& leftOut);

} // namespace cognate::history
