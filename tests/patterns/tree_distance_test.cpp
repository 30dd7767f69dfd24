#include "core/patterns/tree_distance.h"
#include "tests/patterns/designs.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

RegionTree treeOfDesign(const Design& design)
{
    const Features features = blockWith("part", {design}).tree.features;
    return regionTreeOf(features, childrenOf(features), {.roots = {1}, .features = {1, 2, 3}}, true);
}

/// The distance by the trees alone, which must be the same both ways round, or else not a number.
double between(const Design& a, const Design& b, const DistanceOptions& options = {.requireAlikeGeometry = false})
{
    const double there = treeDistance(treeOfDesign(a), treeOfDesign(b), options);
    return there == treeDistance(treeOfDesign(b), treeOfDesign(a), options) ? there : std::nan("");
}

/// Half of the node's weight of 0.6.
constexpr double otherProfile = 0.3;

} // namespace

class TreeDistanceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void isZeroBetweenEqualTrees() { QCOMPARE(between(boss({hole(), pocket()}), boss({pocket(), hole()})), 0.0); }

    void weighsADifferenceByItsLevel()
    {
        const Design chain = pocket({boss({pocket({boss()})})});
        QCOMPARE(between(chain, squared(pocket({boss({pocket({boss()})})}))), 0.6 * otherProfile);
        QCOMPARE(between(chain, pocket({squared(boss({pocket({boss()})}))})), 0.25 * otherProfile);
        QCOMPARE(between(chain, pocket({boss({squared(pocket({boss()}))})})), 0.15 * otherProfile);
        QCOMPARE(between(chain, pocket({boss({pocket({hole(), hole()})})})), 0.0);
    }

    void chargesANodeThatIsLeftOverItsShareOfTheLevel()
    {
        QCOMPARE(between(boss(), boss({hole()})), 0.25);
        QCOMPARE(between(boss({hole()}), boss({hole(), pocket()})), 0.25 / 2);
        QCOMPARE(between(boss({hole()}), boss({hole(), pocket({hole()})})), 0.25 / 2 + 0.15);
    }

    void findsTheBestAssignmentAndNotTheGreedyOne()
    {
        // The round bosses are alike, but only the crosswise match leaves a place for the hole.
        QCOMPARE(between(pocket({boss({hole()}), squared(boss())}), pocket({boss(), squared(boss({hole()}))})),
                 0.25 * otherProfile);
    }

    void byDefaultAnotherProfileIsAnotherThing()
    {
        QCOMPARE(between(boss({hole()}), squared(boss({hole()})), {}), incomparable);
    }

    void comparesRelationsByKind()
    {
        const auto relatedBy = [](const std::vector<Relation>& relations) {
            return with(boss(), &Feature::relations, relations);
        };
        const Relation adjacent{2, RelationKind::Adjacent};
        const Relation intersecting{3, RelationKind::Intersecting};
        QCOMPARE(between(relatedBy({adjacent}), relatedBy({intersecting})), 0.6 * 0.4);
        QCOMPARE(between(relatedBy({adjacent}), relatedBy({adjacent, intersecting})), 0.6 * 0.4 / 2);
    }

    void cannotCompareTreesOfWhichNeitherEmbeds()
    {
        QCOMPARE(between(boss({hole(), hole()}), boss({hole({hole()})})), incomparable);
        QCOMPARE(between(boss({hole(), hole()}), boss({hole(), pocket(), pocket()})), incomparable);
    }

    void matchesOtherTypesAndFormsOnlyByThePapersRule()
    {
        const DistanceOptions paper = MiningOptions::paper().distance;
        for (const Design& other : {pocket(), arrayOf(4, boss())}) {
            QCOMPARE(between(boss(), other), incomparable);
            QCOMPARE(between(boss(), other, paper), 0.6 * otherProfile);
        }
    }

    void countsSizeAndFacesOnlyForFinePatterns()
    {
        const DistanceOptions fine = DistanceOptions().withGeometry();
        const Design halfTheSize = with(boss(), &Feature::boxVolume, 50.0);
        QCOMPARE(between(boss(), halfTheSize), 0.0);
        QCOMPARE(between(boss(), halfTheSize, fine), 0.6 * 0.6 * 0.5 * 0.5);
        QCOMPARE(treeDistance({{.faceCount = 3}}, {{.faceCount = 4}}, fine), 0.6 * 0.6 * 0.5 * 0.25);
    }
};

COGNATE_TEST(TreeDistanceTest)

} // namespace cognate::tests

#include "tree_distance_test.moc"
