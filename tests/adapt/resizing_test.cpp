#include "core/reuse/adapt/inference.h"
#include "core/reuse/verification.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <gp_Elips.hxx>

#include <random>

namespace cognate::tests {

class ResizingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void detailsKeepTheirSizesAndPlaces_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<double>("value");
        QTest::newRow("longer") << "size.x" << 137.5;
        QTest::newRow("shorter") << "size.x" << 80.0;
        QTest::newRow("wider") << "size.y" << 61.0;
        QTest::newRow("thicker") << "size.z" << 25.0;
        QTest::newRow("thinner") << "size.z" << 6.0;
    }
    void detailsKeepTheirSizesAndPlaces()
    {
        QFETCH(QString, id);
        QFETCH(double, value);
        const Vec3 size{id == "size.x" ? value : 100, id == "size.y" ? value : 60, id == "size.z" ? value : 10};
        const EditedPart result = *resizedTo(drilledPlate(100, 60, 10), {{id, value}}).result;
        QCOMPARE(faultOfSolid(result.model.shape), QString());
        COMPARE_NEAR(volumeWithin(result.model.shape), drilledPlateVolume(size.x, size.y, size.z), 1e-3);
        QCOMPARE(cylindersOfRadius(result.layout.graph, 5).size(), 4);
        QCOMPARE(cylindersOfRadius(result.layout.graph, 3).size(), 4);
        for (const Vec3& hole : cylindersOfRadius(result.layout.graph, 3)) {
            COMPARE_NEAR(std::min(hole.x, size.x - hole.x), 10, 1e-5);
            COMPARE_NEAR(std::min(hole.y, size.y - hole.y), 10, 1e-5);
        }
        QVERIFY(anyOf(result.layout.graph.faces, [&](const Face& floor) {
            return distance(floor.centroid, Vec3{size.x / 2, size.y / 2, size.z - 4}) < 1e-5;
        }));
    }

    void aBoxKeepsItsWalls()
    {
        const Shape tray = minus(box({}, {80, 50, 30}), {box({3, 3, 2}, {74, 44, 28})});
        const AdaptedPart result = resizedTo(tray, {{"size.x", 100}, {"size.y", 41}, {"size.z", 45}});
        COMPARE_NEAR(volumeWithin(result.result->model.shape), 100 * 41 * 45 - 94 * 35 * 43, 1e-3);
    }

    void theBoreGrowsAndNotItsCounterbore()
    {
        const Shape block = minus(box({}, {60, 60, 16}), {cylinder({30, 30, 0}, 6, 16), cylinder({30, 30, 4}, 12, 12)});
        COMPARE_NEAR(volumeWithin(resizedTo(block, {{"size.z", 20}}).result->model.shape),
                     60 * 60 * 20 - pi * (36 * 12 + 9 * 8), 1e-3);
    }

    void aBoltCircleStaysRoundWhenItsPlateIsStretched()
    {
        Shapes holes = mapped(ring({30, 30, 0}, 36, 4), [](const Vec3& centre) { return cylinder(centre, 4, 8); });
        holes.push_back(cylinder({30, 30, 0}, 20, 8));
        const FaceGraph graph =
            resizedTo(minus(box({}, {90, 60, 8}), holes), {{"size.x", 120}, {"size.y", 75}}).result->layout.graph;
        const Vec3 centre = cylindersOfRadius(graph, 10).at(0);
        COMPARE_NEAR(centre, (Vec3{30, 37.5, 4}), 1e-5);
        QCOMPARE(cylindersOfRadius(graph, 2).size(), 4);
        for (const Vec3& hole : cylindersOfRadius(graph, 2))
            COMPARE_NEAR(distance(hole, centre), 18, 1e-5);
    }

    void aRadiusTakesItsFilletAndAFreedBoltCircleAlong()
    {
        const Shape flange = boltedFlange(100, 40, 20);
        const QString boltCircle = holeGroupsOf(dimensioned({flange}).layout).at(0).id;
        const AdaptedPart result = resizedTo(
            flange,
            {{"radius." + faceNumberAt(flange, {0, 0, 5}), 60}, {"radius." + faceNumberAt(flange, {0, 0, 21}), 26}},
            {.freed = {boltCircle}});
        COMPARE_NEAR(volumeWithin(result.result->model.shape), volumeWithin(boltedFlange(120, 52, 20)), 1e-2);
        QCOMPARE(cylindersOfRadius(result.result->layout.graph, 4).size(), 6);
        for (const Vec3& hole : cylindersOfRadius(result.result->layout.graph, 4))
            COMPARE_NEAR(std::hypot(hole.x, hole.y), 50, 1e-4);
    }

    /// No edge shows this crossing: a dent in the top sinks through the bottom, well inside both.
    void aFreeformDentMayNotSinkThroughThePlate()
    {
        const Shape lens =
            BRepBuilderAPI_NurbsConvert(BRepPrimAPI_MakeSphere(gp_Ax2({30, 20, 24}, gp::DX()), 20).Shape()).Shape();
        const Shape plate =
            minus(box({}, {60, 40, 10}),
                  {BRepBuilderAPI_GTransform(lens, gp_GTrsf(gp_Mat(1.1, 0, 0, 0, 1, 0, 0, 0, 1), {})).Shape()});
        QVERIFY(anyOf(dimensioned({plate}).layout.graph.faces,
                      [](const Face& face) { return face.surface.kind == SurfaceKind::Freeform; }));
        COMPARE_NEAR(volumeWithin(resizedTo(plate, {{"size.z", 7}}).result.value().model.shape),
                     volumeWithin(plate) - 60 * 40 * 3, 5);
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(plate, {{"size.z", 5}}); }), "cannot be 5");
    }

    void aCrossHoleFollowsItsShaft()
    {
        const auto pin = [](double diameter) {
            return minus(cylinder({}, diameter, 60), {cylinder({-20, 0, 15}, 6, 40, alongX)});
        };
        const QString id = "radius." + faceNumberAt(pin(20), {0, 0, 30.2});
        const Shape thicker = resizedTo(pin(20), {{id, 13}}).result->model.shape;
        QCOMPARE(faultOfSolid(thicker), QString());
        COMPARE_NEAR(volumeWithin(thicker), volumeWithin(pin(26)), 1);
    }

    void anAngleTurnsTheSmallerFace()
    {
        const Shape wedge = prism({{0, 0, 0}, {80, 0, 0}, {60, 0, 20}, {0, 0, 20}}, {0, 30, 0});
        const auto angles = filtered(dimensioned({wedge}).dimensions,
                                     [](const Dimension& one) { return one.type == DimensionType::Angle; });
        QCOMPARE(angles.size(), 1);
        COMPARE_NEAR(angles.front().value, 45, 1e-9);
        const double cutAway = 20 * 20 / std::tan(degrees(60)) / 2;
        COMPARE_NEAR(volumeWithin(resizedTo(wedge, {{angles.front().id, 60}}).result->model.shape),
                     (80 * 20 - cutAway) * 30, 1e-3);
    }

    void aConeOpens()
    {
        const Shape plug = cone({}, 40, 20, 10);
        const Shape opened = resizedTo(plug, {{"angle." + faceNumberAt(plug, {0, 0, 4.4}), 60}}).result->model.shape;
        const double top = 20 - 10 * std::tan(degrees(30));
        COMPARE_NEAR(volumeWithin(opened), pi * 10 / 3 * (400 + 20 * top + top * top), 1e-2);
    }

    void aTaperTiltsWhereNothingElseCanGive()
    {
        const AdaptedPart result = resizedTo(prism({{0, 0, 0}, {40, 0, 0}, {0, 0, 30}}, {0, 10, 0}), {{"size.x", 70}});
        COMPARE_NEAR(volumeWithin(result.result->model.shape), 70 * 30 * 10 / 2.0, 1e-3);
        VERIFY_MENTIONS(result.report.notes.at(0), "other angles");
    }

    void anExtrudedFreeformOutlineGrowsAlongItsSweep()
    {
        const TopoDS_Wire outline = BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(gp_Elips(gp::XOY(), 30, 12)));
        const Shape cam = BRepPrimAPI_MakePrism(BRepBuilderAPI_MakeFace(outline), gp_Vec(0, 0, 8)).Shape();
        for (const Shape& stored : {cam, BRepBuilderAPI_NurbsConvert(cam).Shape()})
            COMPARE_NEAR(volumeWithin(resizedTo(stored, {{"size.z", 20}}).result->model.shape) / volumeWithin(stored),
                         2.5, 5e-3);
    }

    void aHexagonStaysRegular()
    {
        const Shape nut = minus(prism(ring({}, 20, 6), {0, 0, 8}), {cylinder({}, 10, 8)});
        VERIFY_MENTIONS(refusalOf([&] {
                            resizedTo(nut, {{"size.x", 26}});
                        }),
                        "regular, so another overall size (size.y)");
        const AdaptedPart result = resizedTo(nut, {{"size.x", 26}}, {.freed = {"size.y"}});
        COMPARE_NEAR(volumeWithin(result.result->model.shape), (1.5 * std::sqrt(3) * 169 - 25 * pi) * 8, 1e-3);
        QCOMPARE(result.report.changes.at(1).state, Change::State::Follows);
        COMPARE_NEAR(result.report.changes.at(1).target.value, 13 * std::sqrt(3), 1e-4);
    }

    void aRadiusStaysUnlessItIsFreed()
    {
        const Shape link = obround({0, 0, 0}, {40, 0, 0}, 20, 5);
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(link, {{"size.y", 24}}); }), "radius.");
        const AdaptedPart result = resizedTo(
            link, {{"size.y", 24}},
            {.freed = {"radius." + faceNumberAt(link, {-7, 0, 2}), "radius." + faceNumberAt(link, {47, 0, 2})}});
        COMPARE_NEAR(volumeWithin(result.result->model.shape), (36 * 24 + pi * 144) * 5, 1e-3);
    }

    void anyTwoFacesMakeADimension()
    {
        const Shape plate = drilledPlate(100, 60, 10);
        const QString depth =
            QString("distance.%1-%2").arg(faceNumberAt(plate, {50, 30, 6}), faceNumberAt(plate, {50, 30, 10}));
        COMPARE_NEAR(volumeWithin(resizedTo(plate, {{depth, 7}}).result->model.shape),
                     drilledPlateVolume(100, 60, 10) - 30 * 20 * 3, 1e-3);
        const int floor = faceNumberAt(plate, {50, 30, 6}).toInt() - 1;
        const FeatureTree tree = dimensioned({plate}).layout.tree;
        const AdaptationRequest locked{.lockedFaces = tree.fileFacesOf({tree.ownerOfFileFaces()[floor]})};
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(plate, {{depth, 7}}, locked); }), "is locked");
    }

    void aCollapsingWallIsRefusedWithTheRangeThatWorks()
    {
        const Shape plate = drilledPlate(100, 60, 10);
        const QString refusal = refusalOf([&] { resizedTo(plate, {{"size.z", 3}}); });
        VERIFY_MENTIONS(refusal, "would collapse");
        VERIFY_MENTIONS(refusal, "\"Rectangular pocket 30 × 20 × 4\"");
        const double limit = refusal.section("down to ", 1).chopped(1).toDouble();
        QVERIFY2(limit > 4 && limit < 4.3, qPrintable(refusal)); // The pocket is 4 deep.
    }

    /// OpenCASCADE's validity check does not see this: the two holes have no face in common.
    void holesThatWouldRunIntoEachOtherAreRefused()
    {
        const Shape block =
            minus(box({}, {40, 40, 40}), {cylinder({0, 20, 10}, 8, 40, alongX), cylinder({20, 0, 30}, 8, 40, alongY)});
        const QString apart =
            QString("distance.%1-%2").arg(faceNumberAt(block, {20, 20, 10}), faceNumberAt(block, {20, 20, 30}));
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(block, {{apart, 6}}); }), "pass through itself");
        QCOMPARE(faultOfSolid(resizedTo(block, {{apart, 9}}).result->model.shape), QString());
    }

    void impossibleRequestsAreRefused()
    {
        const Shape block = box({}, {10, 10, 10});
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(block, {{"size.x", 0}}); }), "size.x cannot be 0");
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(block, {{"size.x", std::nan("")}}); }), "above 0");
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(block, {{"girth", 5}}); }), "no dimension girth");
        VERIFY_MENTIONS(refusalOf([&] { resizedTo(block, {{"distance.1-9", 5}}); }), "faces 1 to 6");
        VERIFY_MENTIONS(refusalOf([&] {
                            resizedTo(minus(block, {box({4, 0, 0}, {2, 10, 10})}), {{"size.x", 20}});
                        }),
                        "single closed solid");
    }

    void poseChangesNothing()
    {
        std::mt19937 random(5);
        std::uniform_real_distribution<double> any(-3, 3);
        const Shape plate = drilledPlate(100, 60, 10);
        const QString length =
            QString("distance.%1-%2").arg(faceNumberAt(plate, {0, 30, 5}), faceNumberAt(plate, {100, 30, 5}));
        for (int trial = 0; trial < 5; ++trial) {
            const Shape posed = samples::moved(plate, Vec3{any(random), any(random), any(random)} * 40,
                                               unit({any(random), any(random), any(random)}), any(random));
            const AdaptedPart result = resizedTo(posed, {{length, 123}}, {.freed = {"size.x", "size.y", "size.z"}});
            COMPARE_NEAR(volumeWithin(result.result->model.shape), drilledPlateVolume(123, 60, 10), 1e-3);
        }
    }
};

COGNATE_TEST(ResizingTest)

} // namespace cognate::tests

#include "resizing_test.moc"
