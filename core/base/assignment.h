#pragma once

#include "core/base/collections.h"

namespace cognate {

/// Gives each row a column of its own at the least total cost, by the Hungarian method, and returns the column of each
/// row. There must be at least as many columns as rows, and the costs must be finite.
Indices cheapestAssignment(const std::vector<std::vector<double>>& costs);

} // namespace cognate
