#include "core/patterns/mining.h"
#include "tests/patterns/designs.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {
namespace {

/// Of complexity 3, with a simpler region inside.
Design drilledBoss()
{
    return boss({arrayOf(4, hole())});
}

Indices frequenciesOf(const std::vector<Pattern>& patterns)
{
    return mapped(filtered(patterns, std::mem_fn(&Pattern::isListed)), &Pattern::frequency);
}

/// All that a user sees of the patterns, in order.
QStringList outlineOf(const Catalogue& catalogue, const std::vector<Pattern>& patterns)
{
    QStringList lines;
    for (const Pattern& pattern : patterns) {
        lines << pattern.anchor.id() << pattern.title
              << catalogue.models[catalogue.instances[pattern.central].model].file;
        for (const int instance : pattern.instances)
            lines << catalogue.models[catalogue.instances[instance].model].file;
        lines << outlineOf(catalogue, pattern.parts);
    }
    return lines;
}

} // namespace

class MiningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_models.clear(); }

    void aStackIsOneInstanceHoweverTall()
    {
        Design stack = boss();
        for (int fin = 0; fin < 9; ++fin)
            stack = boss({stack});
        const Catalogue catalogue = minePatterns({blockWith("fins", {stack})}, {});
        QCOMPARE(mapped(catalogue.patterns, &Pattern::frequency), Indices{1});
    }

    void whatIsNotUnderstoodIsNotReusable()
    {
        addBlocks(m_models, "odd", 5, {with(drilledBoss(), &Feature::type, FeatureType::Other)});
        QCOMPARE(minePatterns(m_models, {}).rankedKinds().front()->reusability, 2); // Only the holes on it.
    }

    void findsNothingInNothing()
    {
        const Catalogue catalogue = minePatterns({}, {});
        QVERIFY(catalogue.patterns.empty() && catalogue.kinds.empty() && catalogue.dendrogram.leaves.empty());
    }

    void countsInstancesForFrequencyAndModelsForInformation()
    {
        addBlocks(m_models, "twice", 2, {drilledBoss(), drilledBoss()});
        addBlocks(m_models, "plain", 14, {});
        const Pattern pattern = minePatterns(m_models, {}).patterns.at(0);
        QCOMPARE(pattern.frequency, 4);
        QCOMPARE(pattern.models, 2);
        QCOMPARE(pattern.information, 3.0);
        QVERIFY(pattern.isListed());
    }

    void saysWhatEachFilterRemoved()
    {
        const Design everywhere = arrayOf(2, pocket({boss()}));
        addBlocks(m_models, "kept", 4, {everywhere, drilledBoss()});
        addBlocks(m_models, "rare", 3, {everywhere, pocket({arrayOf(2, hole())})});
        addBlocks(m_models, "odd", 5, {everywhere, with(drilledBoss(), &Feature::type, FeatureType::Other)});
        const Catalogue catalogue = minePatterns(m_models, {});
        QCOMPARE(frequenciesOf(catalogue.patterns), Indices{4});
        const FilterCounts counts = countFiltered(catalogue);
        QCOMPARE(counts.regions, 12 * 4);
        QCOMPARE(counts.tooSimple, 12 * 2);
        QCOMPARE(counts.unrecognised, 5);
        QCOMPARE(counts.candidates, 3);
        QCOMPARE(counts.tooRare, 1);
        QCOMPARE(counts.tooCommon, 1);
    }

    void ratesReusabilityByExactMatches()
    {
        addBlocks(m_models, "thrice", 3, {drilledBoss()});
        addBlocks(m_models, "twice", 2, {arrayOf(2, drilledBoss())});
        const Catalogue catalogue = minePatterns(m_models, {});
        const auto kinds = catalogue.rankedKinds();
        QCOMPARE(mapped(kinds, &RegionKind::complexity), (Indices{3, 2, 4}));
        QCOMPARE(mapped(kinds, [](const RegionKind* kind) { return sizeOf(kind->instances); }), (Indices{3, 5, 2}));
        QCOMPARE(mapped(kinds, &RegionKind::reusability), (Indices{3, 2, 0}));
        QCOMPARE(minePatterns(m_models, {.minimumExactFrequency = 2}).rankedKinds().front()->reusability, 4);
    }

    void unitesInstancesThatDifferBelowTheThirdLevel()
    {
        addBlocks(m_models, "drilled", 2, {pocket({boss({pocket({hole()})})})});
        addBlocks(m_models, "pinned", 2, {pocket({boss({pocket({boss()})})})});
        const Catalogue catalogue = minePatterns(m_models, {.minimumComplexity = 4, .spread = 0});
        QCOMPARE(mapped(catalogue.patterns, &Pattern::frequency), Indices{4});
        QCOMPARE(countOf(catalogue.rankedKinds(), [](const RegionKind* kind) { return kind->complexity == 4; }), 2);
    }

    void unitesVariantsWithinTheSpread()
    {
        addBlocks(m_models, "round", 5, {drilledBoss()});
        addBlocks(m_models, "square", 4, {squared(drilledBoss())}); // At a distance of 0.18.
        addBlocks(m_models, "plain", 20, {});
        const DistanceOptions byTreesAlone{.requireAlikeGeometry = false};
        const Catalogue catalogue = minePatterns(m_models, {.distance = byTreesAlone, .spread = 0.18});
        QCOMPARE(frequenciesOf(catalogue.patterns), Indices{9});
        QCOMPARE(catalogue.patterns[0].title, "Round boss with blind holes");

        const Catalogue strict = minePatterns(m_models, {.distance = byTreesAlone, .spread = 0.17});
        QCOMPARE(frequenciesOf(strict.patterns), (Indices{5, 4}));
        QCOMPARE(strict.dendrogram.merges.at(0).spread, 0.18);
    }

    void nestsFinePatternsBySize()
    {
        addBlocks(m_models, "small", 5, {drilledBoss()});
        addBlocks(m_models, "large", 4, {with(drilledBoss(), &Feature::boxVolume, 1000.0)});
        addBlocks(m_models, "plain", 20, {});
        const Pattern coarse = minePatterns(m_models, {}).patterns.at(0);
        QCOMPARE(frequenciesOf(coarse.parts), (Indices{5, 4}));
        Indices inParts = coarse.parts[0].instances;
        append(inParts, coarse.parts[1].instances);
        QCOMPARE(sortedUnique(inParts), sortedUnique(coarse.instances));
    }

    void sortsInstancesByContextAndShowsAFlatOne()
    {
        addBlocks(m_models, "a", 1, {with(drilledBoss(), &Feature::context, Context::Several)});
        addBlocks(m_models, "b", 1, {with(drilledBoss(), &Feature::context, Context::Curved)});
        addBlocks(m_models, "c", 1, {drilledBoss()});
        const Catalogue catalogue = minePatterns(m_models, {});
        const Pattern& pattern = catalogue.patterns.at(0);
        QCOMPARE(mapped(pattern.instances, [&](int i) { return catalogue.instances[i].region.context; }),
                 (std::vector{Context::Flat, Context::Curved, Context::Several}));
        QCOMPARE(pattern.central, pattern.instances[0]);
    }

    void needsMoreThanFourBitsByThePaper()
    {
        addBlocks(m_models, "boss", 4, {drilledBoss()});
        addBlocks(m_models, "plain", 60, {});
        QCOMPARE(frequenciesOf(minePatterns(m_models, MiningOptions::paper()).patterns), Indices());
        addBlocks(m_models, "sixty-fifth", 1, {});
        QCOMPARE(frequenciesOf(minePatterns(m_models, MiningOptions::paper()).patterns), Indices{4});
    }

    void knowsNoAlignedRelationByThePaper()
    {
        addBlocks(m_models, "mount", 1, {hole(), arrayOf(4, hole())});
        relate(m_models[0], 1, 2, RelationKind::Aligned);
        QCOMPARE(sizeOf(minePatterns(m_models, {}).patterns), 1);
        QCOMPARE(sizeOf(minePatterns(m_models, MiningOptions::paper()).patterns), 0);
    }

    void countsABodyThatIsPlacedAgainOnlyOnce()
    {
        MinedModel assembly = blockWith("assembly", {drilledBoss()});
        Features& features = assembly.tree.features;
        for (Feature feature : Features(features)) {
            feature.parent += feature.parent == noFeature ? 0 : 3;
            features.push_back(feature);
        }
        QCOMPARE(minePatterns({assembly}, {}).patterns.at(0).frequency, 1);
        QCOMPARE(minePatterns({assembly}, {.countDesigns = false}).patterns.at(0).frequency, 2);
        assembly.tree.repeatedRoots = {3};
        QCOMPARE(minePatterns({assembly}, {.countDesigns = false}).patterns.at(0).frequency, 1);
    }

    void doesNotDependOnTheOrderOfModels()
    {
        std::mt19937 random(3);
        const auto varied = [&](Design design) {
            design.feature.boxVolume *= static_cast<double>(1 + random() % 5);
            return random() % 2 == 0 ? squared(design) : design;
        };
        for (int model = 0; model < 40; ++model)
            addBlocks(m_models, QString::number(model), 1,
                      {varied(arrayOf(2, boss(Designs(1 + random() % 3, varied(pocket())))))});
        const Catalogue first = minePatterns(m_models, {.spread = 0.15});
        QVERIFY(first.patterns.size() > 1);
        std::shuffle(m_models.begin(), m_models.end(), random);
        const Catalogue second = minePatterns(m_models, {.spread = 0.15});
        QCOMPARE(outlineOf(second, second.patterns), outlineOf(first, first.patterns));
    }

private:
    std::vector<MinedModel> m_models;
};

COGNATE_TEST(MiningTest)

} // namespace cognate::tests

#include "mining_test.moc"
