#pragma once

#include "core/reuse/history/plan/recipe.h"
#include "core/reuse/history/plan/tool.h"

namespace cognate::history {

struct Peeled {
    Passes passes;  ///< In the order of the history. Each tool is as large as it may be.
    Indices unmade; ///< The faces that no sweep could make.
};

/// Finds the steps from the last to the first. The last step of any history cuts only where the part has no material,
/// or adds only where it has. Inside its tool nothing before it matters, so the same holds for the step before with
/// that space left out, and so on. A choice thus never stands in the way of a later one, and nothing is tried twice.
///
/// `boldness`, from 0 to 1, is how readily a feature that needs several steps is made against what the tree says.
Peeled peel(const std::vector<Recipe>& recipes, Evidence& evidence, SweepSpaces& spaces, double boldness);

} // namespace cognate::history
