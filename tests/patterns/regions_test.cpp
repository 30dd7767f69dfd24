#include "core/analysis/analysis.h"
#include "core/model/model.h"
#include "core/patterns/region_title.h"
#include "tests/patterns/designs.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

/// The example of both papers: a pocket holds a blind hole and two bosses that touch, one with a pocket and one with a
/// blind hole.
Shape workedExample()
{
    const Shape tray = minus(box({}, {160, 120, 40}), {box({15, 15, 20}, {130, 90, 20})});
    return minus(plus(tray, {box({35, 40, 20}, {36, 40, 14}), box({71, 48, 20}, {26, 24, 8})}),
                 {box({44, 50, 29}, {18, 20, 5}), cylinder({85, 60, 23}, 10, 5), cylinder({122, 60, 12}, 14, 8)});
}

Indices complexitiesOf(const FeatureTree& tree, bool alignedRelation = true)
{
    Indices complexities = mapped(candidateRegions(tree, alignedRelation), &Region::complexity);
    sortBy(complexities, std::negate());
    return complexities;
}

/// The exact keys of a solid's regions, by the area of their faces in whole mm².
std::map<int, QByteArray> keysByArea(const Shape& shape)
{
    const Analysis part = analyse({shape}, Detail::Tree);
    std::map<int, QByteArray> keys;
    for (const Region& region : candidateRegions(part.tree)) {
        const double area =
            sumOf(part.tree.fileFacesOf(region.features), [&](int face) { return part.graph.fileFaces[face].area; });
        keys[qRound(area)] = exactKey(regionTreeOf(part.tree.features, childrenOf(part.tree.features), region, true));
    }
    return keys;
}

/// How many regions of one solid the other has too, with the same tree and the same area.
int regionsInCommon(const Shape& a, const Shape& b)
{
    const auto inB = keysByArea(b);
    return countOf(keysByArea(a), [&](const auto& region) { return contains(inB, region); });
}

RegionTree firstRegionOf(const MinedModel& model)
{
    return regionTreeOf(model.tree.features, childrenOf(model.tree.features), candidateRegions(model.tree).front(),
                        true);
}

} // namespace

class RegionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesThePapersComplexitiesForTheirExample()
    {
        QCOMPARE(complexitiesOf(analyse({workedExample()}, Detail::Tree).tree), (Indices{4, 3, 1, 1, 1}));
    }

    void addsRelatedSiblingsButTakesOnlyTheMostComplexChildSet()
    {
        MinedModel model =
            blockWith("part", {boss({hole()}), arrayOf(3, boss({with(hole(), &Feature::form, Form::Combined)}))});
        QCOMPARE(complexitiesOf(model.tree), (Indices{2 + 2, 1 + 1, 2, 1}));
        relate(model, 1, 3, RelationKind::Intersecting);
        QCOMPARE(complexitiesOf(model.tree), (Indices{1 + 2 + 2, 2, 1}));
    }

    void joinsABoreAndItsBoltCircleOnlyByTheAlignedRelation()
    {
        const FeatureTree tree = analyse({motorPlate(80)}, Detail::Tree).tree;
        QCOMPARE(complexitiesOf(tree, true), Indices{3});
        QCOMPARE(complexitiesOf(tree, false), (Indices{2, 1}));
    }

    void carriesBlendsWithoutCountingThem()
    {
        const MinedModel rounded =
            blockWith("part", {boss({hole(), with(hole(), &Feature::type, FeatureType::Fillet)})});
        QCOMPARE(complexitiesOf(rounded.tree), (Indices{2, 1}));
        QCOMPARE(candidateRegions(rounded.tree).front().features, (Indices{1, 2, 3}));
        QCOMPARE(exactKey(firstRegionOf(rounded)), exactKey(firstRegionOf(blockWith("part", {boss({hole()})}))));
    }

    void matchesArraysWhateverTheirCountAndChildrenWhateverTheirOrder()
    {
        const auto keyOf = [](const Design& design) { return exactKey(firstRegionOf(blockWith("part", {design}))); };
        const QByteArray key = keyOf(boss({arrayOf(3, hole()), squared(pocket()), pocket()}));
        QCOMPARE(keyOf(boss({pocket(), squared(pocket()), arrayOf(8, hole())})), key);
        QVERIFY(keyOf(boss({hole(), squared(pocket()), pocket()})) != key);
    }

    void changesOnlyTheRegionsThatHoldOrTouchAnAddedFeature()
    {
        const Shape example = workedExample();
        QCOMPARE(sizeOf(keysByArea(example)), 5);
        const Shape holeInTheRim = minus(example, {cylinder({7, 60, 34}, 4, 6)});
        QCOMPARE(regionsInCommon(example, holeInTheRim), 5);
        const Shape holeInTheFloor = minus(example, {cylinder({125, 30, 15}, 6, 5)});
        QCOMPARE(regionsInCommon(example, holeInTheFloor), 4); // Not the large pocket.
        const Shape bossAgainstTheBosses = plus(example, {box({45, 80, 20}, {12, 9, 5})});
        QCOMPARE(regionsInCommon(example, bossAgainstTheBosses), 3); // Nor the two bosses.
    }

    void titlesARegionLevelByLevel()
    {
        const auto titleOf = [](const Design& design) {
            return regionTitle(firstRegionOf(blockWith("part", {design})));
        };
        QCOMPARE(titleOf(arrayOf(4, boss({arrayOf(4, hole())}))), "Round bosses with blind holes");
        QCOMPARE(titleOf(squared(pocket({boss({hole()}), boss()}))),
                 "Rectangular pocket with round bosses, then blind hole");
    }

    void titlesWhatIsOnTheHubBeforeTheCircleAroundIt()
    {
        MinedModel model = blockWith("part", {arrayOf(6, with(hole(), &Feature::through, true)), boss({hole()})});
        relate(model, 1, 2, RelationKind::Aligned);
        QCOMPARE(regionTitle(firstRegionOf(model)), "Round boss with blind hole, in a circle of through holes");
    }
};

COGNATE_TEST(RegionsTest)

} // namespace cognate::tests

#include "regions_test.moc"
