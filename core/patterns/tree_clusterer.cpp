#include "core/patterns/tree_clusterer.h"

#include "core/base/archive.h"
#include "core/base/parallel.h"
#include "core/base/tolerances.h"

#include <QCryptographicHash>
#include <QHash>
#include <QThread>

namespace cognate {
namespace {

/// For a list of this many trees or more, it pays to use threads and to cache the distances.
constexpr int longList = 200;

QByteArray bytesOf(const FlatTree& tree)
{
    return archive::pack(tree.counts) + archive::pack(tree.nodes);
}

QByteArray bytesOf(const DistanceOptions& options, const ClusteringRule& rule)
{
    return archive::pack(std::array<double, 10>{options.relationWeight, options.levelWeights[0],
                                                options.levelWeights[1], options.levelWeights[2], options.sizeWeight,
                                                options.faceCountWeight, options.requireSameType ? 1.0 : 0,
                                                options.requireAlikeGeometry ? 1.0 : 0, rule.spread, rule.reach()});
}

/// Puts each tree into the cluster with the nearest centre, or else into one of its own.
void attach(const Indices& rest, const std::vector<FlatTree>& trees, const DistanceOptions& options, double spread,
            std::vector<Cluster>& clusters, const Progress& progress)
{
    const auto paths = mapped(clusters, [&](const Cluster& cluster) { return trees[cluster.central].paths; });
    for (int done = 0; const int item : rest) {
        progress.throwIfCancelled();
        if (done++ % 1024 == 0)
            progress.report({done, sizeOf(rest)});
        int nearest = -1;
        double least = spread + tolerance::roundoff;
        for (int cluster = 0; cluster < sizeOf(paths); ++cluster)
            if (mayBeComparable(paths[cluster], trees[item].paths))
                if (const double d = treeDistance(trees[clusters[cluster].central], trees[item], options, least);
                    d < least) {
                    least = d;
                    nearest = cluster;
                }
        if (nearest < 0)
            clusters.push_back({{item}, item});
        else
            clusters[nearest].items.push_back(item);
    }
}

} // namespace

Clustering TreeClusterer::cluster(const std::vector<WeightedTree>& trees, const DistanceOptions& options,
                                  const ClusteringRule& rule, int mostExact, const Progress& progress)
{
    if (trees.size() == 1)
        return {{{{0}, 0}}};
    const auto flat = mapped(trees, [&](const WeightedTree& item) { return FlatTree(*item.tree, options); });
    const Indices weights = mapped(trees, &WeightedTree::weight);
    if (sizeOf(trees) <= mostExact)
        return clusterExactly(flat, weights, options, rule, progress);

    Indices order = indicesOf(trees);
    sortBy(order, [&](int item) { return -weights[item]; });
    const Indices heaviest = sortedUnique(Indices(order.begin(), order.begin() + mostExact));
    const auto itemOf = [&](int place) { return heaviest[place]; };
    const Clustering exact =
        clusterExactly(mapped(heaviest, [&](int item) { return flat[item]; }),
                       mapped(heaviest, [&](int item) { return weights[item]; }), options, rule, progress);
    auto clusters = mapped(exact.clusters, [&](const Cluster& cluster) {
        return Cluster{mapped(cluster.items, itemOf), itemOf(cluster.central)};
    });
    attach(Indices(order.begin() + mostExact, order.end()), flat, options, rule.spread, clusters, progress);
    for (Cluster& cluster : clusters)
        cluster.items = sortedUnique(std::move(cluster.items));
    sortBy(clusters, [](const Cluster& cluster) { return cluster.items.front(); });
    return {clusters};
}

void TreeClusterer::forgetUnused()
{
    m_unusedResults = std::exchange(m_results, {});
    std::erase_if(m_comparisons, [&](const auto& entry) { return !contains(m_usedOptions, entry.first); });
    m_usedOptions.clear();
}

Clustering TreeClusterer::clusterExactly(const std::vector<FlatTree>& trees, const Indices& weights,
                                         const DistanceOptions& options, const ClusteringRule& rule,
                                         const Progress& progress)
{
    const QByteArray settings = bytesOf(options, rule);
    if (!contains(m_usedOptions, settings))
        m_usedOptions.push_back(settings);
    Comparisons now{mapped(trees, [](const FlatTree& tree) { return bytesOf(tree); })};
    const QByteArray digest = QCryptographicHash::hash(settings + archive::pack(weights) + archive::pack(now.trees),
                                                       QCryptographicHash::Blake2b_160);
    m_results.insert(m_unusedResults.extract(digest));
    if (const auto known = m_results.find(digest); known != m_results.end())
        return known->second;

    const bool isLong = sizeOf(trees) >= longList;
    const Comparisons none;
    now.neighbours = neighboursAmong(trees, options, rule.reach(), isLong ? m_comparisons[settings] : none, progress);
    const auto distance = [&](int a, int b) { return treeDistance(trees[a], trees[b], options); };
    Clustering result = clusterItems(weights, now.neighbours, distance, rule, progress);
    m_effort.treesClustered += sizeOf(trees);
    if (isLong)
        m_comparisons[settings] = std::move(now);
    return m_results[digest] = std::move(result);
}

Neighbourhoods TreeClusterer::neighboursAmong(const std::vector<FlatTree>& trees, const DistanceOptions& options,
                                              double reach, const Comparisons& earlier, const Progress& progress)
{
    const int count = sizeOf(trees);
    QHash<QByteArray, int> placeBefore;
    for (const int item : indicesOf(earlier.trees))
        placeBefore[earlier.trees[item]] = item;
    Indices before(count, -1);
    Indices became(earlier.trees.size(), -1);
    for (int item = 0; item < count && !placeBefore.isEmpty(); ++item)
        if (const int place = placeBefore.value(bytesOf(trees[item]), -1); place >= 0 && became[place] < 0) {
            before[item] = place;
            became[place] = item;
        }
    const Indices all = indicesOf(trees);
    const Indices fresh = filtered(all, [&](int item) { return before[item] < 0; });
    m_effort.treesCompared += sizeOf(fresh);

    // Each item is compared only with those of lower index, and the lists are made symmetric afterwards.
    const auto paths = mapped(trees, &FlatTree::paths);
    Neighbourhoods lower(count);
    std::atomic_int next = 0;
    const auto compare = [&] {
        for (int a = next++; a < count; a = next++) {
            progress.throwIfCancelled();
            if (a % longList == longList - 1)
                progress.report({a, count});
            const Indices& others = before[a] < 0 ? all : fresh;
            for (auto b = others.begin(); b != others.end() && *b < a; ++b)
                if (mayBeComparable(paths[a], paths[*b]))
                    if (const double d = treeDistance(trees[*b], trees[a], options, reach);
                        std::isfinite(d) && d <= reach)
                        lower[a].push_back({*b, d});
            if (before[a] < 0)
                continue;
            for (const Neighbour& known : earlier.neighbours[before[a]])
                if (became[known.item] >= 0 && became[known.item] < a)
                    lower[a].push_back({became[known.item], known.distance});
            sortBy(lower[a], &Neighbour::item);
        }
    };
    if (count < longList)
        compare();
    else
        inParallel(QThread::idealThreadCount(), progress, compare);
    return withHigherNeighbours(std::move(lower));
}

} // namespace cognate
