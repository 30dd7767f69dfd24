#pragma once

#include "core/base/collections.h"
#include "core/base/progress.h"

namespace cognate {

struct Cluster {
    Indices items;   ///< In rising order.
    int central = 0; ///< The item with the least total distance to the others.
};

/// One step of the clustering. Nodes below the number of items are the items; node n + i is the result of merge i.
struct Merge {
    int first = 0;
    int second = 0;
    double spread = 0; ///< The furthest that an item of the result is from its central one.
};

struct Clustering {
    std::vector<Cluster> clusters; ///< In the order of their first items.
    std::vector<Merge> merges;
};

struct ClusteringRule {
    double spread = 0.3;
    bool stopAtFirstTooWide = false;

    /// The distance up to which items must be known as neighbours.
    [[nodiscard]] double reach() const;
};

struct Neighbour {
    int item = 0;
    double distance = 0;
};

/// For each item, the others at a finite distance within the rule's reach, in rising order.
using Neighbourhoods = std::vector<std::vector<Neighbour>>;

/// Makes the lists symmetric, given lists that hold only each item's neighbours of lower index.
Neighbourhoods withHigherNeighbours(Neighbourhoods lower);

using ItemDistance = std::function<double(int, int)>;

/// Agglomerative clustering for things that have distances but no coordinates. The nearest two clusters merge, as
/// measured between their central items, or by the average where a cluster holds just two. An item stands for `weights`
/// equal ones. Items at an infinite distance never share a cluster. Ties go to the lower items. `distance` is asked
/// only about items that are no neighbours.
Clustering clusterItems(const Indices& weights, const Neighbourhoods& neighbours, const ItemDistance& distance,
                        const ClusteringRule& rule, const Progress& progress = {});

} // namespace cognate
