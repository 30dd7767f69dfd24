#include "tests/adapt/adapt_parts.h"
#include "tests/support/suite.h"

namespace cognate::tests {

/// What a designer takes for granted when a size changes.
class IntentTest : public QObject {
    Q_OBJECT

    static Vec3 spreadOf(const AdaptedPart& adapted, double radius)
    {
        Interval x;
        Interval y;
        for (const Vec3& hole : cylindersOfRadius(adapted.result->layout.graph, radius)) {
            x.add(hole.x);
            y.add(hole.y);
        }
        return {x.length(), y.length(), 0};
    }

    static Shape cornerPlate()
    {
        Shapes holes;
        for (const double x : {10, 70})
            for (const double y : {10, 43})
                holes.push_back(cylinder({x, y, 0}, 5, 6));
        return minus(box({}, {80, 53, 6}), holes);
    }

private Q_SLOTS:
    void aMotorStillFitsWhileOtherHolesFollowTheirCorners()
    {
        const AdaptedPart wider = resizedTo(motorBracket(90, 50, 5), {{"size.x", 110}, {"size.y", 66}});
        COMPARE_NEAR(spreadOf(wider, 1.7), (Vec3{31, 31, 0}), 1e-5);
        COMPARE_NEAR(cylindersOfRadius(wider.result->layout.graph, 11.25).at(0), (Vec3{25, 33, 2.5}), 1e-5);
        COMPARE_NEAR(spreadOf(wider, 2.75), (Vec3{0, 50, 0}), 1e-5);
        QCOMPARE(wider.report.holeGroups.at(0).title, "NEMA 17 motor mount");
        QVERIFY(wider.report.warnings.empty());

        const AdaptedPart adapted = adaptedTo(box({}, {100, 58, 6}), motorBracket(90, 50, 5));
        COMPARE_NEAR(spreadOf(adapted, 1.7), (Vec3{31, 31, 0}), 1e-5);
    }

    void anInterfaceInTheWayIsNamedAndCanBeFreed()
    {
        const DimensionedPart bracket = dimensioned({motorBracket(90, 50, 5)});
        AdaptationRequest request{.settings = {{"size.y", 33}}};
        const Adaptation refused = adapt(nullptr, bracket, request).report;
        VERIFY_MENTIONS(refused.refusal, "break the interface \"NEMA 17 motor mount\"");
        // The holes reach 31 + 3.4 across the plate.
        const double limit = refused.refusal.section("down to ", 1).chopped(1).toDouble();
        QVERIFY2(limit > 34.4 && limit < 35, qPrintable(refused.refusal));

        request.freed = refused.toFree;
        const AdaptedPart freed = adapt(nullptr, bracket, request);
        QVERIFY(spreadOf(freed, 1.7).y < 33 - 3.4);
        VERIFY_MENTIONS(freed.report.warnings.at(0), "\"NEMA 17 motor mount\" is broken");
    }

    void aQueryDoesNotBreakAStandardInterface()
    {
        const AdaptedPart adapted = adaptedTo(box({}, {100, 33, 6}), motorBracket(90, 50, 5));
        COMPARE_NEAR(spreadOf(adapted, 1.7), (Vec3{31, 31, 0}), 1e-5);
        const auto unmet = std::ranges::find(adapted.report.changes, Change::State::Unmet, &Change::state);
        QVERIFY(unmet != adapted.report.changes.end());
        VERIFY_MENTIONS(unmet->reason, "NEMA 17 motor mount");
    }

    void aBoltCircleGivesWayToAQueryOnlyIfItMustAndThenWithAWarning()
    {
        const auto flange = [](double diameter) {
            return minus(plus(cylinder({}, diameter, 10), {cylinder({}, 30, 30)}), {cylinder({}, 20, 30)});
        };
        const AdaptedPart larger = adaptedTo(flange(120), boltedFlange(100, 30, 20));
        QCOMPARE(changeOf(larger, "6 × through hole"), "");
        QVERIFY(larger.report.warnings.empty());
        const AdaptedPart smaller = adaptedTo(flange(76), boltedFlange(100, 30, 20));
        VERIFY_MENTIONS(changeOf(smaller, "6 × through hole"), "circle Ø80 → ");
        VERIFY_MENTIONS(smaller.report.warnings.at(0), "\"6 × Ø8 on Ø80\" is broken");
    }

    void theHolesOfAQueryOutweighAnInterfaceUnlessTheUserKeepsIt()
    {
        const AdaptedPart followed = adaptedTo(boltedFlange(120, 30, 20), boltedFlange(100, 30, 20));
        COMPARE_NEAR(spreadOf(followed, 4).x, 100, 1e-5);
        const HoleGroup& group = followed.report.holeGroups.at(0);
        QVERIFY(!group.held);
        VERIFY_MENTIONS(group.reading(), "Not kept, because the query has holes");
        const AdaptedPart kept = adaptedTo(boltedFlange(120, 30, 20), boltedFlange(100, 30, 20), {.kept = {group.id}});
        COMPARE_NEAR(spreadOf(kept, 4).x, 80, 1e-5);
        QVERIFY(kept.report.holeGroups.at(0).held);
    }

    void cornerHolesAreAnInterfaceOnlyWithEvidence()
    {
        const std::vector<Setting> longer{{"size.x", 100}};
        const AdaptedPart plain = resizedTo(cornerPlate(), longer);
        QVERIFY(!plain.report.holeGroups.at(0).held);
        COMPARE_NEAR(spreadOf(plain, 2.5), (Vec3{80, 33, 0}), 1e-5);
        COMPARE_NEAR(spreadOf(resizedTo(cornerPlate(), longer, {.kept = {plain.report.holeGroups[0].id}}), 2.5),
                     (Vec3{60, 33, 0}), 1e-5);

        const HoleLayout inLibrary{{-30, -16.5, 0}, {30, -16.5, 0}, {30, 16.5, 0}, {-30, 16.5, 0}};
        const AdaptedPart known = resizedTo(cornerPlate(), longer, {.recurring = {inLibrary}});
        COMPARE_NEAR(spreadOf(known, 2.5), (Vec3{60, 33, 0}), 1e-5);
        VERIFY_MENTIONS(known.report.holeGroups.at(0).reading(), "other parts have this spacing");
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(cornerPlate(), longer, {.kept = {"interface.1"}}); }),
                        "no group of holes");
    }

    void aDiameterMovesNothing()
    {
        const Shape flange = boltedFlange(100, 40, 20);
        const AdaptedPart wider = resizedTo(flange, {{"diameter." + faceNumberAt(flange, {-40, 0, 5}), 11}});
        const std::vector<Vec3> holes = cylindersOfRadius(wider.result->layout.graph, 5.5);
        QCOMPARE(holes.size(), 6);
        for (const Vec3& hole : holes)
            COMPARE_NEAR(std::hypot(hole.x, hole.y), 40, 1e-6);
        QCOMPARE(wider.report.features.size(), 1);
        QCOMPARE(wider.report.features[0].text, "Ø8 → Ø11");
    }

    void twoHolesOfAnArrayCanTakeTwoDiameters()
    {
        const Shape plate = cornerPlate();
        const AdaptedPart result = resizedTo(plate, {{"radius." + faceNumberAt(plate, {10, 10, 3}), 4},
                                                     {"radius." + faceNumberAt(plate, {70, 10, 3}), 3}});
        COMPARE_NEAR(cylindersOfRadius(result.result->layout.graph, 4).at(0), (Vec3{10, 10, 3}), 1e-6);
        QVERIFY(anyOf(cylindersOfRadius(result.result->layout.graph, 3), [](const Vec3& at) {
            return distance(at, Vec3{70, 10, 3}) < 1e-6;
        }));
    }

    void aRaisedBossLeavesItsPlateAlone()
    {
        const Shape land = plus(box({}, {100, 100, 10}), {cylinder({50, 50, 0}, 80, 14)});
        const std::vector<Setting> higher{
            {QString("distance.%1-%2").arg(faceNumberAt(land, {50, 50, 10}), faceNumberAt(land, {50, 50, 14})), 14}};
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(land, higher); }), "overall size (size.z)");
        const AdaptedPart raised = resizedTo(land, higher, {.freed = {"size.z"}});
        COMPARE_NEAR(volumeOf(raised), 100 * 100 * 10 + pi * 40 * 40 * 14, 1e-3);
        QCOMPARE(changeOf(raised, "Round boss"), "height 4 → 14");
        QCOMPARE(raised.report.features.size(), 1);
        // What stands on a plate rises with it.
        COMPARE_NEAR(volumeOf(resizedTo(land, {{"thickness", 13}})), 100 * 100 * 13 + pi * 40 * 40 * 4, 1e-3);
    }

    void aSheetHasOneThicknessAndKeepsItsHolesInPlace()
    {
        const Shape angle = bentAngle(2, 3);
        const QString oneLeg =
            QString("distance.%1-%2").arg(faceNumberAt(angle, {32, 15, 0}), faceNumberAt(angle, {32, 15, 2}));
        for (const QString& id : {QString("thickness"), oneLeg}) {
            const AdaptedPart thicker = resizedTo(angle, {{id, 3}});
            const double section = (60 - 6) * 3 + (40 - 6) * 3 + pi / 4 * (6 * 6 - 3 * 3);
            COMPARE_NEAR(volumeOf(thicker), section * 30 - 2 * pi * 9 * 3, 1e-3);
            QCOMPARE(changeOf(thicker, "Sheet metal"), "thickness 2 → 3");
            for (const Vec3& hole : {Vec3{45, 15, 1.5}, Vec3{1.5, 15, 28}})
                COMPARE_NEAR(thicker.result->layout.graph.fileFaces[faceAt(thicker.result->model.shape, hole)].centroid,
                             hole, 1e-5);
        }
    }

    void aHexagonalPocketAndANutTrapKeepTheirShapes()
    {
        const auto hexagon = [](const Vec3& centre, double acrossFlats) {
            return prism(ring(centre, acrossFlats / std::cos(pi / 6), 6), {0, 0, 3});
        };
        const Shape plate = minus(box({}, {60, 24, 8}),
                                  {hexagon({14, 12, 5}, 20), hexagon({45, 12, 5}, 5.7), cylinder({45, 12, 0}, 3.4, 8)});
        const AdaptedPart result = resizedTo(plate, {{"size.x", 75}, {"size.y", 40}});
        const double hexagons = std::sqrt(3) / 2 * (20 * 20 + 5.7 * 5.7) * 3;
        COMPARE_NEAR(volumeOf(result), 75 * 40 * 8 - hexagons - pi * 1.7 * 1.7 * 5, 1e-3);
        QCOMPARE(changeOf(result, "Nut trap"), changeOf(result, "hole Ø3.4"));

        const QString acrossFlats =
            QString("distance.%1-%2").arg(faceNumberAt(plate, {14, 2, 6.5}), faceNumberAt(plate, {14, 22, 6.5}));
        COMPARE_NEAR(volumeOf(resizedTo(plate, {{acrossFlats, 16}})) - volumeWithin(plate),
                     std::sqrt(3) / 2 * (20 * 20 - 16 * 16) * 3, 1e-3);
    }

    void aSizeOfOneMemberGoesToTheWholeArray()
    {
        const Shape plate = minus(box({}, {100, 30, 8}), {box({10, 10, 5}, {12, 10, 3}), box({44, 10, 5}, {12, 10, 3}),
                                                          box({78, 10, 5}, {12, 10, 3})});
        const QString length =
            QString("distance.%1-%2").arg(faceNumberAt(plate, {10, 15, 6.5}), faceNumberAt(plate, {22, 15, 6.5}));
        COMPARE_NEAR(volumeOf(resizedTo(plate, {{length, 16}})), 100 * 30 * 8 - 3 * 16 * 10 * 3, 1e-3);
    }

    void aSmallStepDoesNotChangeSides()
    {
        const Shape fork = plus(box({}, {60, 30, 5}), {box({0, 0, 0}, {10, 30, 30}), box({50, 0, 0}, {10, 30, 29.75})});
        const FaceGraph graph = resizedTo(fork, {{"size.z", 24}}).result->layout.graph;
        COMPARE_NEAR(graph.fileFaces[faceAt(fork, {55, 15, 29.75})].centroid.z, 23.75, 1e-5);
    }

    void aLockedFeatureStaysWhereItIs()
    {
        const Shape plate = drilledPlate(100, 60, 10);
        const int floor = faceAt(plate, {50, 30, 6});
        const AdaptedPart longer = resizedTo(plate, {{"size.x", 130}, {"size.z", 14}}, {.lockedFaces = {floor}});
        COMPARE_NEAR(longer.result->layout.graph.fileFaces[floor].centroid, (Vec3{50, 30, 6}), 1e-6);
        QCOMPARE(changeOf(longer, "pocket"), "");
        for (const FeatureEdit::Kind kind : {FeatureEdit::Kind::Remove, FeatureEdit::Kind::Move})
            VERIFY_MENTIONS(refusalOf([&] {
                                resizedTo(plate, {}, {.lockedFaces = {floor}, .edits = {{kind, {floor}, {2, 0, 0}}}});
                            }),
                            "is locked");
    }

    void aLongScrewFindsItsFacesOnAShortOne()
    {
        // The shank narrows very slightly under the head, as catalogues mark where the thread ends.
        const auto screw = [](double diameter, double length, double thread) {
            const Shape turned = plus(cone({0, 0, -length}, 0.8 * diameter, diameter, 0.1 * diameter),
                                      {cylinder({0, 0, 0.1 * diameter - length}, diameter, thread - 0.1 * diameter),
                                       cone({0, 0, thread - length}, diameter, diameter - 0.1, length - thread),
                                       cylinder({}, 1.5 * diameter, diameter)});
            return minus(turned, {prism(ring({0, 0, 0.3 * diameter}, 0.9 * diameter, 6), {0, 0, diameter})});
        };
        for (const auto& [query, candidate] :
             {std::pair{screw(10, 300, 32), screw(12, 20, 18)}, {screw(16, 25, 22), screw(6, 140, 24)}}) {
            const AdaptedPart adapted = adaptedTo(moved(query, {7, 8, 9}, unit({1, 2, 3}), 1), candidate);
            COMPARE_NEAR(volumeOf(adapted) / volumeWithin(query), 1, 1e-6);
            QVERIFY(allOf(adapted.report.changes,
                          [](const Change& change) { return change.state != Change::State::Unmet; }));
        }
    }
};

COGNATE_TEST(IntentTest)

} // namespace cognate::tests

#include "intent_test.moc"
