#include "core/reuse/edit/screw_sizes.h"
#include "core/reuse/verification.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class HoleEditingTest : public QObject {
    Q_OBJECT

    static constexpr double plateVolume = 40 * 30 * 10;

    static Shape plateWith(const Shapes& cuts) { return minus(box({}, {40, 30, 10}), cuts); }
    static Shape bore(double diameter) { return cylinder({20, 15, 0}, diameter, 10); }
    static double disc(double diameter) { return pi * diameter * diameter / 4; }
    static double hexagon(double acrossFlats) { return std::sqrt(3) / 2 * acrossFlats * acrossFlats; }

    static int boreOf(const Shape& shape)
    {
        const FaceGraph graph = dimensioned({shape}).layout.graph;
        return maxBy(indicesOf(graph.fileFaces), [&](int face) {
            const Surface& surface = surfaceOf(graph, face);
            return surface.isCylinder() && surface.hollow ? -surface.radius : -1e9;
        });
    }

    static AdaptedPart changed(const Shape& shape, const QString& screw, HoleKind kind = HoleKind::Unchanged,
                               bool otherEnd = false)
    {
        return editedBy(shape, {{.kind = FeatureEdit::Kind::Hole,
                                 .fileFaces = {boreOf(shape)},
                                 .screw = screw,
                                 .holeKind = kind,
                                 .otherEnd = otherEnd}});
    }

private Q_SLOTS:
    void aHoleTellsItsScrew()
    {
        // 3.242 is the minor diameter of M4, and within a hundredth of a clearance drill for #4.
        for (const auto& [hole, size] : {std::pair{3.242, "M4"}, {3.4, "M3"}, {4.5, "M4"}, {0.128 * 25.4, "#4"}})
            QCOMPARE(screwFor(hole, true, 0, 0).value().size, size);
    }

    /// The figures are those of ISO 273, and the tap drills of ISO 2306.
    void aHoleKeepsItsFit_data()
    {
        QTest::addColumn<double>("hole");
        QTest::addColumn<QString>("screw");
        QTest::addColumn<double>("wanted");
        QTest::newRow("close") << 3.2 << "M4" << 4.3;
        QTest::newRow("normal") << 3.4 << "M4" << 4.5;
        QTest::newRow("loose") << 3.6 << "M5" << 5.8;
        QTest::newRow("nominal") << 3.0 << "M4" << 4.0;
        QTest::newRow("smaller") << 6.6 << "m2,5" << 2.9;
        QTest::newRow("no screw's") << 1.0 << "M3" << 3.4;
    }
    void aHoleKeepsItsFit()
    {
        QFETCH(double, hole);
        QFETCH(QString, screw);
        QFETCH(double, wanted);
        COMPARE_NEAR(volumeOf(changed(plateWith({bore(hole)}), screw)), plateVolume - disc(wanted) * 10, 1e-4);
    }

    void aBlindTapDrillStaysATapDrill()
    {
        const Shape plate = plateWith({cylinder({20, 15, 4}, 3.3, 6)});
        COMPARE_NEAR(volumeOf(changed(plate, "M5")), plateVolume - disc(4.2) * 6, 1e-4);
    }

    void aCounterboreFollowsTheHead()
    {
        const AdaptedPart result = changed(plateWith({bore(3.4), cylinder({20, 15, 6.6}, 6.5, 3.4)}), "M4");
        COMPARE_NEAR(volumeOf(result), plateVolume - disc(8) * 4.4 - disc(4.5) * 5.6, 1e-4);
        VERIFY_MENTIONS(result.report.features.at(0).text, "Ø6.5 → Ø8");
        // A shaft that gives access to the head is deep enough as it is.
        COMPARE_NEAR(volumeOf(changed(plateWith({bore(3.4), cylinder({20, 15, 2}, 6.5, 8)}), "M4")),
                     plateVolume - disc(8) * 8 - disc(4.5) * 2, 1e-4);
    }

    void aCountersinkAndAChamferFollowToo()
    {
        const auto sunk = [](double hole, double mouth) {
            const double depth = (mouth - hole) / 2;
            return plateWith({bore(hole), cone({20, 15, 10 - depth}, hole, mouth, depth)});
        };
        COMPARE_NEAR(volumeOf(changed(sunk(3.4, 6.3), "M4")), volumeWithin(sunk(4.5, 8.4)), 1e-4);
        COMPARE_NEAR(volumeOf(changed(sunk(3.4, 4), "M6")), volumeWithin(sunk(6.6, 7.2)), 1e-4);
    }

    void aNutTrapFollowsTheNut()
    {
        const auto trap = [](double acrossFlats, double depth, double z) {
            return prism(ring({20, 15, z}, acrossFlats / std::cos(pi / 6), 6), {0, 0, depth});
        };
        const AdaptedPart pocket = changed(plateWith({bore(3.4), trap(5.7, 2.6, 0)}), "M4");
        COMPARE_NEAR(volumeOf(pocket), plateVolume - hexagon(7.2) * 3.4 - disc(4.5) * 6.6, 1e-4);
        QVERIFY(allOf(pocket.report.features, std::mem_fn(&FeatureChange::asked)));

        const auto fromTheSide = [&](double hole, double acrossFlats, double height) {
            return plateWith({bore(hole), trap(acrossFlats, height, 5 - height / 2),
                              box({20, 15 - acrossFlats / 2, 5 - height / 2}, {20, acrossFlats, height})});
        };
        COMPARE_NEAR(volumeOf(changed(fromTheSide(3.4, 5.7, 2.6), "M4")), volumeWithin(fromTheSide(4.5, 7.2, 3.4)),
                     1e-4);
    }

    void aHoleBecomesAnotherKind()
    {
        const Shape plain = plateWith({bore(4.5)});
        COMPARE_NEAR(volumeOf(changed(plain, {}, HoleKind::Counterbore)), plateVolume - disc(8) * 4.4 - disc(4.5) * 5.6,
                     1e-4);
        COMPARE_NEAR(volumeOf(changed(plain, "M3", HoleKind::NutTrap)),
                     plateVolume - hexagon(5.7) * 2.6 - disc(3.4) * 7.4, 1e-4);
        const double depth = (8.96 - 4.5) / 2;
        COMPARE_NEAR(volumeOf(changed(plain, {}, HoleKind::Countersink)),
                     volumeWithin(plateWith({bore(4.5), cone({20, 15, 10 - depth}, 4.5, 8.96, depth)})), 1e-4);

        const Shape counterbored = plateWith({bore(4.5), cylinder({20, 15, 5.6}, 8, 4.4)});
        COMPARE_NEAR(volumeOf(changed(counterbored, {}, HoleKind::Plain)), volumeWithin(plain), 1e-4);
        const AdaptedPart flipped = changed(counterbored, {}, HoleKind::Counterbore, true);
        COMPARE_NEAR(cylindersOfRadius(flipped.result->layout.graph, 4).at(0), (Vec3{20, 15, 2.2}), 1e-6);
    }

    void aCrossHoleTakesAnySizeThatFits()
    {
        const auto pin = [](double hole, const Vec3& direction) {
            return minus(cylinder({}, 20, 60), {cylinder(Vec3{0, 0, 25} - direction * 20, hole, 40, direction)});
        };
        // The seam of the shaft runs through the hole, beside it, and far from it.
        for (const Vec3& direction : {alongX, unit({1, 0.5, 0}), alongY})
            for (const double diameter : {2.0, 8.0, 18.0}) {
                const AdaptedPart result = resizedTo(
                    pin(6, direction), {{QString("diameter.%1").arg(boreOf(pin(6, direction)) + 1), diameter}});
                COMPARE_NEAR(volumeOf(result) / volumeWithin(pin(diameter, direction)), 1, 1e-4);
                QCOMPARE(invalidityOf(result.result->model.shape), QString());
            }
        const QString refusal = refusalOf([&] {
            resizedTo(pin(6, alongY), {{QString("diameter.%1").arg(boreOf(pin(6, alongY)) + 1), 22}});
        });
        const double limit = refusal.section("up to ", 1).chopped(1).toDouble();
        QVERIFY2(limit > 19 && limit <= 20, qPrintable(refusal));
    }

    void aSeatThatReachesAnotherFeatureIsCutAndReported()
    {
        const Shape plate = plateWith({bore(3.4), cylinder({20, 15, 6.6}, 6.5, 3.4), box({23.6, 10, 7}, {10, 10, 3})});
        const AdaptedPart result = changed(plate, "M4");
        QCOMPARE(cylindersOfRadius(result.result->layout.graph, 4).size(), 1);
        VERIFY_MENTIONS(result.report.warnings.back(), "now runs into \"Rectangular pocket 10 × 10 × 3\"");
    }

    void whatDoesNotFitIsRefused()
    {
        const Shape nearTheEdge = minus(box({}, {40, 30, 10}), {cylinder({20, 3, 0}, 3.4, 10)});
        const QString refusal = refusalOf([&] { changed(nearTheEdge, "M8"); });
        VERIFY_MENTIONS(refusal, "(M3 clearance)\" cannot become M8. It would break out of the part");
        VERIFY_MENTIONS(refusal, "It works up to M5.");
        VERIFY_MENTIONS(refusalOf([&] {
                            changed(minus(box({}, {40, 30, 3}), {bore(4.5)}), {}, HoleKind::Counterbore);
                        }),
                        "right through the wall");
        VERIFY_MENTIONS(refusalOf([&] { changed(nearTheEdge, "M7"); }), "no screw size that Cognate knows");
    }
};

COGNATE_TEST(HoleEditingTest)

} // namespace cognate::tests

#include "hole_editing_test.moc"
