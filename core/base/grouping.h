#pragma once

#include "core/base/collections.h"

#include <utility>

namespace cognate {

using Pairs = std::vector<std::pair<int, int>>;

/// The connected groups of `items` under `links`. A link with an end outside `items` is ignored. Groups and their
/// members keep the order of `items`.
std::vector<Indices> connectedGroups(const Indices& items, const Pairs& links);

/// Puts each item into the first group whose first member is the `same` as it. To avoid comparing every pair, only
/// items whose keys lie within `window` of each other are compared, so equal items must have such keys.
std::vector<Indices> equalGroups(const Indices& items, const std::function<double(int)>& key, double window,
                                 const std::function<bool(int, int)>& same);

} // namespace cognate
