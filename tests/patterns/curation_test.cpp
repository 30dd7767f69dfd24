#include "core/patterns/curation.h"
#include "core/patterns/mining.h"
#include "tests/patterns/designs.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

constexpr double apart = 0.1;
constexpr double together = 0.3;

Design posts()
{
    return arrayOf(2, boss({pocket()}));
}

Design drilledPocket()
{
    return pocket({arrayOf(2, hole())});
}

/// Five round and four square bosses, 0.18 apart; six pockets with holes; two lone holes; and three plain blocks.
std::vector<MinedModel> twentyBlocks()
{
    std::vector<MinedModel> models;
    addBlocks(models, "round", 5, {posts()});
    addBlocks(models, "square", 4, {squared(posts())});
    addBlocks(models, "pocket", 6, {drilledPocket()});
    addBlocks(models, "lone", 2, {hole()});
    addBlocks(models, "plain", 3, {});
    return models;
}

/// Round and square bosses can join only if their geometry need not agree.
MiningOptions optionsAt(double spread)
{
    return {.distance = {.requireAlikeGeometry = false}, .spread = spread};
}

Catalogue minedAt(double spread, const Curation& curation = {})
{
    return curated(minePatterns(twentyBlocks(), optionsAt(spread)), curation);
}

Pattern patternOfFrequency(int frequency, const Catalogue& catalogue)
{
    return filtered(catalogue.patterns, [&](const Pattern& pattern) { return pattern.frequency == frequency; }).at(0);
}

} // namespace

class CurationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void keepsNotesWhenTheirPatternJoinsAnother()
    {
        const Curation curation{{{m_square, {.name = "Pad", .functions = "support"}}}};
        const Pattern joined = patternOfFrequency(9, minedAt(together, curation));
        QCOMPARE(joined.name(), "Pad");
        QCOMPARE(joined.notes.functions, "support");
        QCOMPARE(joined.anchor.id(), m_square.id());
    }

    void showsTheNotesOfBothPatternsThatJoin()
    {
        const Curation curation{
            {{m_square, {.name = "Pad", .fields = "frames"}}, {m_round, {.name = "Post", .fields = "frames"}}}};
        QCOMPARE(patternOfFrequency(9, minedAt(together, curation)).notes,
                 (PatternNotes{.name = "Post; Pad", .fields = "frames"}));
    }

    void keepsANameThatIsPartOfTheOther()
    {
        const Curation curation{{{m_square, {.name = "Pad"}}, {m_round, {.name = "Paddle"}}}};
        QCOMPARE(patternOfFrequency(9, minedAt(together, curation)).name(), "Paddle; Pad");
    }

    void leavesNotesWithTheCentreWhenTheirPatternSplits()
    {
        const Catalogue split = minedAt(apart, {{{patternOfFrequency(9, minedAt(together)).anchor, {.name = "Post"}}}});
        QCOMPARE(patternOfFrequency(5, split).notes.name, "Post");
        QCOMPARE(patternOfFrequency(4, split).notes.name, "");
    }

    void namesAFinePatternApartFromItsCoarseOne()
    {
        const Anchor fine = patternOfFrequency(9, minedAt(together)).parts.at(1).anchor;
        const Catalogue catalogue = minedAt(together, {{{fine, {.name = "Square post"}}}});
        QCOMPARE(catalogue.findPattern(fine.id())->name(), "Square post");
        QCOMPARE(catalogue.findPattern(fine.id())->frequency, 4);
        QCOMPARE(patternOfFrequency(9, catalogue).notes.name, "");
    }

    void makesAnOwnPatternOfARegionThatNoFilterWouldPass()
    {
        const Anchor own = ownAnchor(minedAt(apart).instances.front().tree); // "lone" sorts first.
        const Pattern pattern = patternOfFrequency(2, minedAt(apart, {{{own, {}}}}));
        QCOMPARE(pattern.anchor, own);
        QCOMPARE(pattern.name(), "Blind hole");
        QVERIFY(pattern.isListed());
    }

    void groupsPatternsAndFollowsThemThroughAnotherClustering()
    {
        const Anchor group = compoundAnchor({m_square, m_pocket});
        const auto compoundAt = [&](double spread, const Designs& further) {
            std::vector<MinedModel> models = twentyBlocks();
            addBlocks(models, "further", 2, further);
            return *curated(minePatterns(models, optionsAt(spread)), {{{group, {.name = "Seats"}}}})
                        .findPattern(group.id());
        };
        const Pattern compound = compoundAt(apart, {squared(posts()), drilledPocket()});
        QCOMPARE(compound.name(), "Seats");
        QCOMPARE(sizeOf(compound.parts), 2);
        QCOMPARE(compound.frequency, 2);
        QCOMPARE(sizeOf(compound.instances), 4);

        // Its members occur together in no part, until the round posts join the square ones.
        const Pattern nowhere = compoundAt(apart, {posts(), drilledPocket()});
        QCOMPARE(nowhere.frequency, 0);
        QVERIFY(nowhere.isListed());
        QCOMPARE(compoundAt(together, {posts(), drilledPocket()}).frequency, 2);
    }

    void flattensAGroupOfGroups()
    {
        QCOMPARE(compoundAnchor({compoundAnchor({m_square, m_pocket}), m_round, m_square}),
                 compoundAnchor({m_round, m_pocket, m_square}));
    }

    void hidesAPattern()
    {
        const Catalogue catalogue = minedAt(apart, {{{m_pocket, {.hidden = true}}}});
        QVERIFY(!patternOfFrequency(6, catalogue).isListed());
        QVERIFY(patternOfFrequency(5, catalogue).isListed());
    }

    void ratesAPatternWithoutItsHiddenInstances()
    {
        const Catalogue before = minedAt(apart);
        const int central = patternOfFrequency(4, before).central;
        Curation curation{.hiddenInstances = {markOf(before, central)}};
        const Pattern pattern = patternOfFrequency(3, minedAt(apart, curation));
        QCOMPARE(pattern.information, std::log2(20.0 / 3));
        QCOMPARE(pattern.verdict, Pattern::Verdict::TooRare);
        QVERIFY(pattern.central != central);
        QVERIFY(!pattern.isListed());

        curation.patterns[m_square].name = "Pad";
        QVERIFY(patternOfFrequency(3, minedAt(apart, curation)).isListed());
    }

    void findsPatternsByAllTheWordsInAnyField()
    {
        const Pattern pattern{.title = "Round boss", .notes = {"Buchse Ä", "Connector", "electrical", "see drawing"}};
        for (const char* words :
             {"connector  electrical", "connector and electrical", "hydraulic or boss", "BOSS drawing", "ä", ""})
            QVERIFY2(matchesWords(pattern, words), words);
        for (const char* words : {"connector hydraulic", "connector and hydraulic", "pump or connector valve"})
            QVERIFY2(!matchesWords(pattern, words), words);
    }

private:
    const Anchor m_square = patternOfFrequency(4, minedAt(apart)).anchor;
    const Anchor m_round = patternOfFrequency(5, minedAt(apart)).anchor;
    const Anchor m_pocket = patternOfFrequency(6, minedAt(apart)).anchor;
};

COGNATE_TEST(CurationTest)

} // namespace cognate::tests

#include "curation_test.moc"
