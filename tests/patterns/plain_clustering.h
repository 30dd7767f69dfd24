#pragma once

#include "core/patterns/clustering.h"

namespace cognate::tests {

/// The reference: the same merge rule on the full matrix of distances, with every pair of clusters looked at again for
/// each merge. Gives the clusters in the order of their first items.
std::vector<Indices> clusterPlainly(const Indices& weights, const ItemDistance& distance, const ClusteringRule& rule);

} // namespace cognate::tests
