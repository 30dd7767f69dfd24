#include "core/reuse/adapt/pairing.h"
#include "core/reuse/adapt/quick_shape.h"
#include "core/reuse/adapt/solid/resizable_solid.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {

class PairingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCandidateTakesTheQuerysSizesInAnyPoses()
    {
        std::mt19937 random(9);
        std::uniform_real_distribution<double> any(-3, 3);
        const auto posed = [&](const Shape& shape) {
            return samples::moved(shape, Vec3{any(random), any(random), any(random)} * 40,
                                  unit({any(random), any(random), any(random)}), any(random));
        };
        for (int trial = 0; trial < 4; ++trial) {
            const AdaptedPart plate = adaptedTo(posed(box({}, {14, 130, 71})), posed(drilledPlate(100, 60, 10)));
            COMPARE_NEAR(volumeWithin(plate.result->model.shape), drilledPlateVolume(130, 71, 14), 1e-2);
            QCOMPARE(plate.report.pairs.size(), 6);
            const AdaptedPart flange =
                adaptedTo(posed(quickShape("flange", {126, 10, 50, 30, 24})), posed(boltedFlange(100, 40, 20)));
            COMPARE_NEAR(volumeWithin(flange.result->model.shape), volumeWithin(boltedFlange(126, 50, 24)), 1e-1);
        }
    }

    void thePoseLaysTheQueryOnTheCandidate()
    {
        const Shape query = samples::moved(quickShape("l-profile", {80, 50, 40, 6}), {7, 8, 9}, unit({1, 2, 3}), 1);
        const PartLayout asked = dimensioned({query}).layout;
        const PartLayout found = dimensioned({quickShape("l-profile", {80, 50, 40, 6})}).layout;
        const Pairing pairing = pairFaces(asked, found).at(0);
        COMPARE_NEAR(pairing.cost, 0, 1e-6);
        QCOMPARE(sizeOf(asked.faceGroups), 8);
        for (const int faceGroup : indicesOf(asked.faceGroups))
            COMPARE_NEAR(pairing.pose(asked.faceGroups[faceGroup].centroid),
                         found.faceGroups[pairing.partners[faceGroup]].centroid, 1e-6);
    }

    void symmetricAlternativesAreOfferedWithTheLeastChangeFirst()
    {
        const Shape query = box({}, {90, 70, 12});
        const AdaptedPart first = adaptedTo(query, drilledPlate(100, 60, 10));
        QCOMPARE(first.report.alternatives, 6);
        COMPARE_NEAR(exactSizesOf(first.result->model.shape), (Vec3{90, 70, 12}), 1e-4);
        COMPARE_NEAR(exactSizesOf(adaptedTo(query, drilledPlate(100, 60, 10), {.alternative = 1}).result->model.shape),
                     (Vec3{70, 90, 12}), 1e-4);
        VERIFY_MENTIONS(refusalOf([&] { adaptedTo(query, drilledPlate(100, 60, 10), {.alternative = 6}); }),
                        "from 1 to 6");
    }

    void aNotchsFloorDoesNotPassForTheTopThatItSplits()
    {
        const Shape notched = minus(box({}, {100, 40, 30}), {box({25, 0, 26}, {50, 40, 4})});
        COMPARE_NEAR(volumeWithin(adaptedTo(box({}, {100, 40, 36}), notched).result->model.shape),
                     100 * 40 * 36 - 50 * 40 * 4, 1e-3);
    }

    void theUserCanPairSkipAndType()
    {
        const Shape query = box({}, {110, 40, 36});
        const Shape notched = minus(box({}, {100, 40, 30}), {box({25, 0, 26}, {50, 40, 4})});
        const Adaptation report = adaptedTo(query, notched).report;
        const QString length =
            filtered(report.changes, [](const Change& change) { return sameLength(change.target.value, 110); })
                .at(0)
                .target.dimension.id;
        COMPARE_NEAR(exactSizesOf(adaptedTo(query, notched, {.skipped = {length}}).result->model.shape),
                     (Vec3{100, 40, 36}), 1e-4);
        COMPARE_NEAR(exactSizesOf(adaptedTo(query, notched, {.settings = {{length, 150}}}).result->model.shape),
                     (Vec3{150, 40, 36}), 1e-4);

        const int piece = faceNumberAt(notched, {12, 20, 30}).toInt() - 1;
        const int top = filtered(report.pairs, [&](const FacePair& pair) { return contains(pair.candidate, piece); })
                            .at(0)
                            .query.at(0);
        const int floor = faceNumberAt(notched, {50, 20, 26}).toInt() - 1;
        COMPARE_NEAR(exactSizesOf(adaptedTo(query, notched, {.pairs = {{top, floor}}}).result->model.shape),
                     (Vec3{110, 40, 40}), 1e-4);
        const int side = faceNumberAt(notched, {0, 20, 15}).toInt() - 1;
        VERIFY_MENTIONS(refusalOf([&] { adaptedTo(query, notched, {.pairs = {{top, side}}}); }), "cannot be paired");
    }

    void anAngleAndItsEdgeAreAdapted()
    {
        const auto wedge = [](double length, double top) {
            return prism({{0, 0, 0}, {length, 0, 0}, {top, 0, 20}, {0, 0, 20}}, {0, 30, 0});
        };
        const Shape drilled = minus(wedge(80, 60), {cylinder({15, 15, 0}, 6, 20)});
        COMPARE_NEAR(volumeWithin(adaptedTo(wedge(95, 68), drilled).result->model.shape),
                     (95 + 68) / 2.0 * 20 * 30 - pi * 9 * 20, 1e-2);
    }

    /// The paper's Fig. 18: what has no counterpart is listed, and the rest is done.
    void aDimensionWithoutCounterpartIsUnmet()
    {
        const AdaptedPart result = adaptedTo(quickShape("tube", {40, 25, 50}), cylinder({}, 30, 70));
        COMPARE_NEAR(volumeWithin(result.result->model.shape), pi * 400 * 50, 1e-3);
        const auto unmet =
            filtered(result.report.changes, [](const Change& change) { return change.state == Change::State::Unmet; });
        QCOMPARE(unmet.size(), 1);
        COMPARE_NEAR(unmet.front().target.value, 12.5, 1e-9);
    }

    void aSizeThatWouldCollapseAWallIsUnmetAndTheOthersAreMade()
    {
        const AdaptedPart result = adaptedTo(box({}, {120, 70, 3}), drilledPlate(100, 60, 10));
        COMPARE_NEAR(volumeWithin(result.result->model.shape), drilledPlateVolume(120, 70, 10), 1e-3);
        const auto unmet =
            filtered(result.report.changes, [](const Change& change) { return change.state == Change::State::Unmet; });
        VERIFY_MENTIONS(unmet.at(0).reason, "would collapse");
    }

    void aGrooveKeepsItsDepthOnAThickerShaft()
    {
        const auto shaft = [](double r) {
            return revolved(
                {{0, 0, 0}, {r, 0, 0}, {r, 0, 5}, {r - 1, 0, 5}, {r - 1, 0, 7}, {r, 0, 7}, {r, 0, 60}, {0, 0, 60}});
        };
        COMPARE_NEAR(volumeWithin(adaptedTo(cylinder({}, 30, 60), shaft(10)).result->model.shape),
                     pi * (225 * 58 + 196 * 2), 1e-3);
    }

    void shapesWithNothingInCommonAreRefused()
    {
        VERIFY_MENTIONS(refusalOf([] {
                            adaptedTo(cylinder({}, 10, 90), box({}, {30, 20, 10}));
                        }),
                        "too little in common");
    }

    void quickShapesHaveTheirVolumes()
    {
        COMPARE_NEAR(volumeWithin(quickShape("block", {4, 5, 6})), 120, 1e-6);
        COMPARE_NEAR(volumeWithin(quickShape("cylinder", {4, 5})), pi * 20, 1e-6);
        COMPARE_NEAR(volumeWithin(quickShape("tube", {4, 2, 5})), pi * 15, 1e-6);
        COMPARE_NEAR(volumeWithin(quickShape("shaft", {2, 5, 6, 1, 6, 2, 4, 3})), pi * (5 + 27 + 12), 1e-6);
        COMPARE_NEAR(volumeWithin(quickShape("flange", {10, 1, 4, 3, 2})), pi * (25 + 8 - 3), 1e-6);
        COMPARE_NEAR(volumeWithin(quickShape("l-profile", {10, 2, 6, 1})), 30, 1e-6);
        COMPARE_NEAR(volumeWithin(quickShape("u-profile", {10, 2, 6, 1})), 40, 1e-6);
        VERIFY_MENTIONS(refusalOf([] { quickShape("tube", {4, 4, 5}); }), "\"Bore\" is too large");
        VERIFY_MENTIONS(refusalOf([] { quickShape("block", {4, -1, 5}); }), "above 0");
    }
};

COGNATE_TEST(PairingTest)

} // namespace cognate::tests

#include "pairing_test.moc"
