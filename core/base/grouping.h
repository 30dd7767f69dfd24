#pragma once

#include "core/base/collections.h"

#include <utility>

namespace cognate {

using Pairs = std::vector<std::pair<int, int>>;

/// The connected groups of `items` under `links`. A link with an end outside `items` is ignored. Groups and their
/// members keep the order of `items`.
std::vector<Indices> connectedGroups(const Indices& items, const Pairs& links);

/// Groups the items that are the `same` as a group's first, without comparing every pair: items that are the same
/// must have keys within `window` of each other.
std::vector<Indices> equalGroups(const Indices& items, const std::function<double(int)>& key, double window,
                                 const std::function<bool(int, int)>& same);

} // namespace cognate
