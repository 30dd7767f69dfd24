#include "core/features/corrections.h"
#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/model/mass_properties.h"
#include "core/reuse/history/labels.h"
#include "core/reuse/history/rebuilding.h"
#include "resources/samples/families.h"
#include "resources/samples/mechanisms.h"
#include "tests/history/history_parts.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {

class ReplayTest : public QObject {
    Q_OBJECT

    static history::Rebuilt replayOf(const Shape& shape, const history::RebuildOptions& options = {},
                                     const Corrections& corrections = {})
    {
        const FaceGraph graph = buildFaceGraph(shape);
        FeatureTree tree = recogniseFeatures(graph);
        for (const Correction& correction : corrections)
            tree = corrected(tree, graph, correction);
        return history::rebuild(shape, layoutOf(graph, tree), options);
    }

    static QString operationsOf(const history::Rebuilt& rebuilt)
    {
        QStringList words;
        for (const history::Step& step : rebuilt.replay.steps)
            words << keyword(step.operation) + QString(step.through ? "-through" : "");
        return words.join(' ');
    }

    static Shape flange()
    {
        Shapes holes = mapped(ring({}, 60, 8), [](const Vec3& centre) { return cylinder(centre, 6.6, 8); });
        return minus(revolved({{10, 0, 0}, {40, 0, 0}, {40, 0, 8}, {20, 0, 8}, {16, 0, 25}, {10, 0, 25}}), holes);
    }

private Q_SLOTS:
    void stepsAreThoseOfADesigner()
    {
        const Shape plate = box({}, {100, 30, 5});
        const Shapes row = mapped(Indices{0, 1, 2, 3, 4, 5}, [](int at) {
            return box({8.0 + 15 * at, 10, 2}, {8, 12, 3});
        });
        const Shape angle = prism({{0, 0, 0}, {40, 0, 0}, {40, 4, 0}, {4, 4, 0}, {4, 30, 0}, {0, 30, 0}}, {0, 0, 25});
        for (const auto& [shape, expected] : std::vector<std::pair<Shape, QString>>{
                 {plate, "pad"},
                 {pocketPlate(80), "pad pocket"},
                 {minus(plate, row), "pad pocket linear-pattern"},
                 {minus(angle, {cylinder({25, 0, 12}, 5, 4, alongY)}), "pad hole-through"},
                 {filleted(plate, 2, levelAt(5)), "pad fillet"},
                 {bentTube(), "pipe"},
                 {torus(40, 6), "revolution"}}) {
            const history::Rebuilt rebuilt = replayOf(shape);
            QCOMPARE(operationsOf(rebuilt), expected);
            QVERIFY(rebuilt.isProven());
        }
    }

    void aPlateComesBackFeatureByFeature()
    {
        const history::Rebuilt rebuilt = replayOf(mountingPlate());
        QVERIFY(rebuilt.isProven() && !rebuilt.isReread);
        QCOMPARE(operationsOf(rebuilt), "pad pad hole-through hole-through chamfer");
        const history::Steps& steps = rebuilt.replay.steps;
        QCOMPARE(sizeOf(steps[0].outline.at(0)), 8); // Its round corners are drawn into the sketch.
        COMPARE_NEAR(massPropertiesOf(rebuilt.replay.solids[0]).volume, 6 * (80 * 50 - (4 - pi) * 25), 1e-6);
        const history::Step bored = maxBy(steps, [](const history::Step& step) { return step.hole.seatDepth; });
        QCOMPARE(sizeOf(bored.outline), 4);
        COMPARE_NEAR((Vec3{bored.hole.diameter, bored.hole.seatDiameter, bored.hole.seatDepth}), (Vec3{4.5, 8, 3}),
                     1e-9);
        QCOMPARE(labelsOf(steps, rebuilt.part)[1], "Round boss Ø20 × 10");
    }

    void aBoltCircleIsAPolarPattern()
    {
        const history::Rebuilt rebuilt = replayOf(flange());
        QVERIFY(rebuilt.isProven());
        const history::Step pattern = maxBy(rebuilt.replay.steps, &history::Step::count);
        QCOMPARE(pattern.operation, history::Operation::PolarPattern);
        QCOMPARE(pattern.count, 8);
        COMPARE_NEAR(pattern.pitch, pi / 4, 1e-12);
    }

    void aPlateDoesNotRiseToAShoulderInItsBoss()
    {
        const Shape seat = minus(plus(cylinder({}, 89, 9), {cylinder({0, 0, 9}, 53, 11)}),
                                 {cylinder({}, 30, 20), cylinder({0, 0, 10}, 35, 10)});
        for (const history::Step& step :
             replayOf(minus(seat, {cylinder({35.5, 0, 0}, 5.5, 9), cylinder({35.5, 0, 4.5}, 9, 5)})).replay.steps)
            QVERIFY(step.adds() ? step.turns() || contains(std::array{9.0, 11.0}, std::abs(step.length))
                                : step.operation == history::Operation::Hole);
    }

    void thePoseChangesNothing()
    {
        std::mt19937 random(4);
        std::uniform_real_distribution<double> any(-1, 1);
        for (const Shape& shape : {mountingPlate(), flange()}) {
            const QString expected = operationsOf(replayOf(shape));
            for (int round = 0; round < 3; ++round) {
                const Vec3 axis = unit({any(random), any(random), any(random)});
                const history::Rebuilt rebuilt = replayOf(moved(shape, axis * 300, axis, 3 * any(random)));
                QVERIFY(rebuilt.isProven());
                QCOMPARE(operationsOf(rebuilt), expected);
            }
        }
    }

    void everySamplePartIsRebuilt()
    {
        for (const Family& family : {brackets(), covers(), flanges(), housings(), shafts()})
            for (const SamplePart& part : family)
                QVERIFY2(replayOf(part.model()).isExact, qPrintable(part.name));
    }

    void aFilletThatUsesUpAFaceIsMade()
    {
        const Shape bar = prism({{0, 0, 0}, {30, 0, 0}, {30, 20, 0}, {0, 20, 0}}, {0, 0, 3});
        const Shape rounded = plus(bar, {cylinder({0, 0, 1.5}, 3, 30, alongX)});
        QVERIFY(replayOf(rounded).isExact);
    }

    void aSliverOfTwoHundredthsIsNotOverlooked()
    {
        const Shape stepped = minus(box({}, {300, 200, 6}), {box({0, 150, 0}, {0.025, 50, 6})});
        const history::Rebuilt rebuilt = replayOf(stepped);
        QVERIFY(rebuilt.isExact);
        COMPARE_NEAR(massPropertiesOf(rebuilt.replay.solids.back()).volume, 360'000 - 7.5, 1e-3);
    }

    void solidsAreComparedToTwoHundredths()
    {
        const auto withHoleAt = [](double x) {
            return history::Skin(minus(box({}, {200, 100, 5}), {cylinder({x, 50, 0}, 3, 5)}));
        };
        QVERIFY(deviationOf(withHoleAt(50.005), withHoleAt(50)).isNone());
        const history::Deviation deviation = deviationOf(withHoleAt(50.02), withHoleAt(50));
        QCOMPARE(sizeOf(deviation.missing), 1);
        QCOMPARE(sizeOf(deviation.surplus), 1);
    }

    void aFaceThatGoesOnTooFarIsFound()
    {
        const auto withFinOf = [](double length) {
            return history::Skin(
                plus(box({}, {300, 200, 5}), {prism({{10, 0, 5}, {10 + length, 0, 5}, {10, 0, 5.3}}, {0, 0.3, 0})}));
        };
        QVERIFY(deviationOf(withFinOf(0.3), withFinOf(0.3)).isNone());
        QVERIFY(!deviationOf(withFinOf(0.36), withFinOf(0.3)).isNone());
    }

    void aWrongCorrectionIsNotProven()
    {
        const Shape shape = pocketPlate(80);
        const Indices pocket = recogniseFeatures(buildFaceGraph(shape)).fileFacesOf({1});
        const history::Rebuilt rebuilt =
            replayOf(shape, {.mayReread = false}, {{Correction::Action::Retype, pocket, FeatureType::Boss}});
        QVERIFY(rebuilt.isExact);
        QVERIFY(!rebuilt.isProven());
    }

    void eachReadingCanBeKeptAsACorrection()
    {
        const FaceGraph graph = buildFaceGraph(flange());
        const std::vector<FeatureTree> readings = readingsOf(graph);
        QVERIFY(readings.size() > 1);
        for (const FeatureTree& reading : readings) {
            const Correction stored = correctionsFromJson(correctionsToJson({rereadingAs(reading)})).at(0);
            QCOMPARE(replayed(readings.front(), graph, stored).fileFacesOf({0}), reading.fileFacesOf({0}));
        }
    }

    void whatNoStepCanMakeIsNamedAndLeftOut()
    {
        const history::Rebuilt refused = replayOf(blockWithLoftedPocket());
        QVERIFY(!refused.isExact);
        VERIFY_MENTIONS(history::refusalOf(refused), "In the way: Unrecognised faces");

        const history::Rebuilt partial = replayOf(blockWithLoftedPocket(), {.partial = true});
        QVERIFY(!partial.isExact);
        QCOMPARE(operationsOf(partial), "pad hole-through");
        COMPARE_NEAR(massPropertiesOf(partial.replay.solids.back()).volume, 10 * (60 * 40 - 9 * pi), 1e-6);
    }

    void twoSolidsAreRefused()
    {
        VERIFY_MENTIONS(refusalOf([] {
                            replayOf(together({box({}, {5, 5, 5}), box({9, 0, 0}, {5, 5, 5})}));
                        }),
                        "one solid");
    }
};

COGNATE_TEST(ReplayTest)

} // namespace cognate::tests

#include "replay_test.moc"
