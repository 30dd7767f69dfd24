#include "core/patterns/clustering.h"
#include "tests/patterns/plain_clustering.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {
namespace {

using Distance = std::function<double(int, int)>;
using Groups = std::vector<Indices>;

/// In sixty-fourths, which add up exactly and often tie. One pair in ten cannot be compared.
Distance randomDistances(int count, std::mt19937& random)
{
    std::vector<std::vector<double>> table(count, std::vector<double>(count));
    for (int a = 0; a < count; ++a)
        for (int b = 0; b < a; ++b)
            table[a][b] = table[b][a] = random() % 10 == 0 ? std::numeric_limits<double>::infinity()
                                                           : static_cast<double>(1 + random() % 40) / 64;
    return [table](int a, int b) { return table[a][b]; };
}

Clustering clusterAll(const Indices& weights, const Distance& distance, const ClusteringRule& rule,
                      const Progress& progress = {})
{
    Neighbourhoods lower(weights.size());
    for (const int a : indicesOf(weights))
        for (int b = 0; b < a; ++b)
            if (std::isfinite(distance(a, b)) && distance(a, b) <= rule.reach())
                lower[a].push_back({b, distance(a, b)});
    return clusterItems(weights, withHigherNeighbours(lower), distance, rule, progress);
}

Clustering clusterPoints(const std::vector<double>& points, const Indices& weights, const ClusteringRule& rule)
{
    return clusterAll(
        weights, [&](int a, int b) { return std::abs(points[a] - points[b]); }, rule);
}

} // namespace

class ClusteringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void agreesWithThePlainMethod()
    {
        std::mt19937 random(7);
        for (int trial = 0; trial < 200; ++trial) {
            const ClusteringRule rule{.spread = 0.25, .stopAtFirstTooWide = trial % 2 == 0};
            Indices weights(1 + trial % 14);
            Indices itemOfCopy;
            for (const int item : indicesOf(weights)) {
                weights[item] = random() % 3 == 0 ? 2 + static_cast<int>(random() % 2) : 1;
                append(itemOfCopy, Indices(weights[item], item));
            }
            const Distance distance = randomDistances(sizeOf(weights), random);
            const auto betweenCopies = [&](int a, int b) { return distance(itemOfCopy[a], itemOfCopy[b]); };
            const Groups expected =
                mapped(clusterPlainly(Indices(itemOfCopy.size(), 1), betweenCopies, rule), [&](const Indices& copies) {
                    return sortedUnique(mapped(copies, [&](int copy) { return itemOfCopy[copy]; }));
                });
            QCOMPARE(mapped(clusterAll(weights, distance, rule).clusters, &Cluster::items), expected);
        }
    }

    void refusesOnlyTheMergeThatIsTooWideUnlessToldToStop()
    {
        // The heavy item at 0 stays central, so taking in the pair at a mean of 0.26 would spread to 0.32. The last two
        // are further apart than that mean, but close enough.
        const std::vector points{0.0, 0.2, 0.32, 5.0, 5.28};
        const Indices weights{9, 1, 1, 1, 1};
        QCOMPARE(mapped(clusterPoints(points, weights, {0.3, false}).clusters, &Cluster::items),
                 (Groups{{0}, {1, 2}, {3, 4}}));
        QCOMPARE(mapped(clusterPoints(points, weights, {0.3, true}).clusters, &Cluster::items),
                 (Groups{{0}, {1, 2}, {3}, {4}}));
    }

    void recordsEachMergeWithItsSpread()
    {
        const Clustering result = clusterPoints({0, 0.25, 0.35}, {1, 1, 1}, {});
        QCOMPARE(result.clusters.at(0).central, 1);
        QCOMPARE(mapped(result.merges, &Merge::first), (Indices{1, 0}));
        QCOMPARE(mapped(result.merges, &Merge::second), (Indices{2, 3}));
        QCOMPARE(result.merges[0].spread, 0.1);
        QCOMPARE(result.merges[1].spread, 0.25);
    }

    void canBeCancelled()
    {
        const Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, clusterAll(
                                                {1, 1}, [](int, int) { return 0.1; }, {}, progress));
    }
};

COGNATE_TEST(ClusteringTest)

} // namespace cognate::tests

#include "clustering_test.moc"
