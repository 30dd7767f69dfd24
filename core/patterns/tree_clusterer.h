#pragma once

#include "core/patterns/clustering.h"
#include "core/patterns/tree_distance.h"

#include <map>

namespace cognate {

/// A tree that stands for `weight` equal ones.
struct WeightedTree {
    const RegionTree* tree = nullptr;
    int weight = 1;
};

/// Clusters lists of trees, and remembers what it worked out: after a small change to a library, only the lists that
/// changed are clustered again, and of a long list only the new trees are compared.
class TreeClusterer {
public:
    /// Of more than `mostExact` trees, the heaviest are clustered, and each of the others joins the nearest central
    /// tree within the spread or stays alone. That keeps the cost linear. Such a result has no merges.
    Clustering cluster(const std::vector<WeightedTree>& trees, const DistanceOptions& options,
                       const ClusteringRule& rule, int mostExact, const Progress& progress);

    /// Forgets what has not been asked for since the last call.
    void forgetUnused();

    struct Effort {
        qint64 treesCompared = 0; ///< Each of these was compared with all others of its list.
        qint64 treesClustered = 0;
    };
    [[nodiscard]] const Effort& effort() const { return m_effort; }

private:
    struct Comparisons {
        std::vector<QByteArray> trees;
        Neighbourhoods neighbours;
    };

    Clustering clusterExactly(const std::vector<FlatTree>& trees, const Indices& weights,
                              const DistanceOptions& options, const ClusteringRule& rule, const Progress& progress);
    Neighbourhoods neighboursAmong(const std::vector<FlatTree>& trees, const DistanceOptions& options, double reach,
                                   const Comparisons& earlier, const Progress& progress);

    std::map<QByteArray, Clustering> m_results; ///< Cached results, by a digest of their input.
    std::map<QByteArray, Clustering> m_unusedResults;
    /// The distances within the last long list, for each set of options.
    std::map<QByteArray, Comparisons> m_comparisons;
    std::vector<QByteArray> m_usedOptions;
    Effort m_effort;
};

} // namespace cognate
