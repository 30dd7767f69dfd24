#include "core/patterns/mining.h"
#include "tests/patterns/designs.h"
#include "tests/patterns/plain_clustering.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class TreeClustererTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        std::mt19937 random(5);
        while (m_models.size() < 300)
            m_models.push_back(blockWith(QString::number(1000 + m_models.size()), {randomDesign(random)}));
        m_options.minimumExactFrequency = 1;
        m_options.definiteOnly = false; // Many of the random features have a free outline.
    }

    void agreesWithThePlainMethodOnTrees()
    {
        const Catalogue catalogue = minePatterns(m_models, m_options);
        const auto trees =
            mapped(catalogue.instances, [](const Instance& instance) { return WeightedTree{&instance.tree}; });
        const auto flat = mapped(trees, [](const WeightedTree& item) { return FlatTree(*item.tree, {}); });
        const Indices some = filtered(indicesOf(trees), [&](int item) { return flat[item].nodes.size() > 1; });
        const auto distance = [&](int a, int b) { return treeDistance(flat[some[a]], flat[some[b]], {}); };
        const Clustering result =
            TreeClusterer().cluster(mapped(some, [&](int item) { return trees[item]; }), {}, {}, 10'000, {});
        QVERIFY(result.merges.size() > 100);
        QCOMPARE(mapped(result.clusters, &Cluster::items), clusterPlainly(Indices(some.size(), 1), distance, {}));
    }

    void oneMoreModelComparesOnlyItsOwnTrees()
    {
        TreeClusterer clusterer;
        minePatterns({m_models.begin(), m_models.end() - 1}, m_options, clusterer, {});
        const qint64 first = clusterer.effort().treesCompared;
        const Catalogue again = minePatterns(m_models, m_options, clusterer, {});
        QVERIFY2(clusterer.effort().treesCompared - first < first / 20,
                 qPrintable(shown(clusterer.effort().treesCompared)));
        const Catalogue afresh = minePatterns(m_models, m_options);
        QVERIFY(afresh.patterns.size() > 1);
        QCOMPARE(mapped(again.patterns, &Pattern::instances), mapped(afresh.patterns, &Pattern::instances));
    }

    void beyondTheLimitEveryRegionIsStillNearItsCentre()
    {
        MiningOptions limited = m_options;
        limited.mostExactTrees = 50;
        const Catalogue catalogue = minePatterns(m_models, limited);
        QVERIFY(anyOf(catalogue.patterns, [](const Pattern& pattern) { return pattern.frequency > 3; }));
        std::set<int> covered;
        for (const Pattern& pattern : catalogue.patterns)
            for (const int instance : pattern.instances) {
                covered.insert(catalogue.instances[instance].model);
                QVERIFY(treeDistance(catalogue.instances[instance].tree, catalogue.instances[pattern.central].tree,
                                     {}) <= 0.3 + 1e-9);
            }
        for (const Instance& instance : catalogue.instances)
            QVERIFY(covered.contains(instance.model) || catalogue.verdictOn(instance) != RegionVerdict::Kept);
    }

private:
    std::vector<MinedModel> m_models;
    MiningOptions m_options;
};

COGNATE_TEST(TreeClustererTest)

} // namespace cognate::tests

#include "tree_clusterer_test.moc"
