#include "core/patterns/curation.h"
#include "core/patterns/mining.h"
#include "tests/patterns/designs.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

/// Five blocks called "a" and six called "b", as one recognition reads them, and three plain ones.
Catalogue readAs(const Design& a, const Design& b, const MiningOptions& options = {.spread = 0})
{
    std::vector<MinedModel> models;
    addBlocks(models, "a", 5, {a});
    addBlocks(models, "b", 6, {b});
    addBlocks(models, "plain", 3, {});
    return minePatterns(models, options);
}

/// Names a pattern and ties it, as storing its notes does.
void giveName(Curation& curation, const Anchor& anchor, const QString& name, const Catalogue& catalogue)
{
    curation.patterns[anchor].name = name;
    for (const auto& [member, tie] : TieFollower(catalogue, curation.ties).freshTies(membersOf(anchor)))
        curation.ties[member] = tie;
}

/// Returns the frequency of the pattern with that name, or 0.
int frequencyOfName(const QString& name, const Catalogue& catalogue, const Curation& curation)
{
    for (const Pattern& pattern : curated(catalogue, curation).patterns)
        if (pattern.notes.name == name && pattern.isListed())
            return pattern.frequency;
    return 0;
}

} // namespace

class TiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_curation = {};
        giveName(m_curation, m_anchor, "Post", m_before);
    }

    void notesFollowRegionsThatGainOrLoseAFace()
    {
        for (const Design& after : {boss({arrayOf(4, hole()), pocket()}), boss({arrayOf(3, pocket())})}) {
            const Catalogue catalogue = curated(readAs(after, m_other), m_curation);
            QCOMPARE(catalogue.findPattern(m_anchor.id())->name(), "Post");
            QCOMPARE(catalogue.findPattern(m_anchor.id())->frequency, 5);
        }
    }

    void notesDoNotGoToARegionThatIsMostlyOtherFaces()
    {
        QCOMPARE(frequencyOfName("Post", readAs(boss({arrayOf(20, pocket())}), m_other), m_curation), 0);
    }

    void afterANewAnalysisTheInstancesCountForMoreThanTheKey()
    {
        const Catalogue swapped = readAs(m_other, m_post);
        QCOMPARE(frequencyOfName("Post", swapped, m_curation), 6);
        m_curation.ties.at(m_anchor).ofOtherAnalysis = true;
        QCOMPARE(frequencyOfName("Post", swapped, m_curation), 5);

        // The pattern that now has the old key can be named without taking the other's notes.
        const Anchor newcomer = curated(swapped, m_curation).patterns.front().anchor;
        QVERIFY(newcomer.id() != m_anchor.id());
        giveName(m_curation, newcomer, "Newcomer", swapped);
        giveName(m_curation, m_anchor, "Renamed", swapped);
        QCOMPARE(frequencyOfName("Newcomer", swapped, m_curation), 6);
        QCOMPARE(frequencyOfName("Renamed", swapped, m_curation), 5);
    }

    void aNameOutlastsItsRegionsBecomingTooSimpleAndSpreadsNoFurther()
    {
        QCOMPARE(frequencyOfName("Post", readAs(arrayOf(5, hole()), arrayOf(5, hole())), m_curation), 5);
    }

    void ownAndCompoundPatternsFollowToo()
    {
        const Anchor own = ownAnchor(m_before.instances.front().tree);
        giveName(m_curation, own, "Mine", m_before);
        const Anchor group = compoundAnchor({own, m_before.patterns.front().anchor});
        giveName(m_curation, group, "Both", m_before);
        const Catalogue after = readAs(squared(m_post), pocket({arrayOf(5, boss())}));
        QCOMPARE(frequencyOfName("Mine", after, m_curation), 5);
        const Pattern both = *curated(after, m_curation).findPattern(group.id());
        QCOMPARE(both.name(), "Both");
        QCOMPARE(sortedUnique(mapped(both.parts, &Pattern::frequency)), (Indices{5, 6}));
        QCOMPARE(anchorToStore(ownAnchor(after.instances.front().tree), after, m_curation), own);
    }

    void aHiddenInstanceStaysHiddenWithAnotherFace()
    {
        m_curation.hiddenInstances = {markOf(m_before, 0)};
        const Catalogue after = curated(readAs(boss({arrayOf(5, hole())}), m_other), m_curation);
        QCOMPARE(filtered(indicesOf(after.instances), [&](int index) { return after.instances[index].hidden; }),
                 Indices{0});
    }

    void anotherPresetNeitherMovesNorReplacesATie()
    {
        const Catalogue paper = readAs(squared(m_post), m_other, MiningOptions::paper());
        QCOMPARE(frequencyOfName("Post", paper, m_curation), 0);
        QVERIFY(TieFollower(readAs(m_post, m_other, MiningOptions::paper()), m_curation.ties)
                    .freshTies({m_anchor})
                    .empty());
    }

    void aTieSamplesEveryModelBeforeASecondInstanceOfAny()
    {
        std::vector<InstanceMark> marks{{"rare", {0}}};
        for (int face = 0; face < 500; ++face)
            marks.push_back({"common", {face}});
        const std::vector<InstanceMark> sample = sampleOf(marks);
        QCOMPARE(sizeOf(sample), 100);
        QCOMPARE(sample.back().geometry, "rare");
    }

private:
    const Design m_post = boss({arrayOf(4, hole())});
    const Design m_other = pocket({arrayOf(4, hole())});
    const Catalogue m_before = readAs(m_post, m_other);
    const Anchor m_anchor = m_before.patterns.at(1).anchor;
    Curation m_curation;
};

COGNATE_TEST(TiesTest)

} // namespace cognate::tests

#include "ties_test.moc"
