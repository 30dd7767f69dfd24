#include "core/reuse/edit/region_editing.h"
#include "core/reuse/transplant/lifting.h"
#include "core/reuse/transplant/placing.h"
#include "core/reuse/verification.h"
#include "tests/pieces/piece_parts.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {
namespace {

using pieces::AnalysedModel;
using pieces::Piece;
using pieces::Reshaped;
using pieces::Site;

/// Of bossPlate().
constexpr double bossVolume = pi * (144 * 10 - 36 * 3 - 9 * 5);

Piece regionOf(const Shape& source, bool flipped = false)
{
    const AnalysedModel model({source});
    return liftRegion(model, featureFaces(model), flipped);
}

Reshaped placedOn(const Shape& shape, const Piece& piece, const Site& site)
{
    const AnalysedModel target({shape});
    Reshaped result = placePiece(piece, target, placementAt(target, site), site.scale);
    if (const QString fault = faultOfSolid(result.model.shape); !fault.isEmpty())
        throw std::logic_error(fault.toStdString());
    return result;
}

Shape blockOf(double thickness)
{
    return box({-50, -40, -thickness}, {100, 80, thickness});
}

/// Along x, with its top at the origin.
Shape tubeOf(double diameter, double wall)
{
    const Vec3 start{-40, 0, -diameter / 2};
    return minus(cylinder(start, diameter, 80, alongX), {cylinder(start, diameter - 2 * wall, 80, alongX)});
}

/// Ø6 through 8, with a counterbore Ø12 × 3 on top and a countersink Ø8 below.
Shape screwPlate()
{
    return minus(plainPlate(60),
                 {cylinder({30, 30, 0}, 6, 8), cylinder({30, 30, 5}, 12, 3), cone({30, 30, 0}, 8, 6, 1)});
}

QString warningsOf(const Reshaped& result)
{
    return QStringList(result.warnings.begin(), result.warnings.end()).join(' ');
}

} // namespace

class TransplantTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void addsAndRemovesAsInTheSource()
    {
        const Reshaped result = placedOn(blockOf(20), regionOf(bossPlate(80)), {{10, 5, 0}});
        COMPARE_NEAR(exactVolume(result.model.shape), 160'000 + bossVolume, 1e-3);
        COMPARE_NEAR(result.volumeChange, bossVolume, 1e-3);
        QVERIFY(isInside(result.model.shape, {21, 5, 9}) && !isInside(result.model.shape, {10, 5, 3}));
        QCOMPARE(pieces::newFacesAmong(result.origins).size(), 6);
        QCOMPARE(warningsOf(result), "");
    }

    void takesAnotherCountAndScrewBeforeItLands()
    {
        // The source is 60 wide, and has no room for a circle of 64.
        const AnalysedModel source({motorPlate(80)});
        const pieces::RegionSizes own = sizesOfRegion(source, featureFaces(source));
        QCOMPARE(own.count, 4);
        QCOMPARE(own.screw, "M4");
        const Piece piece = withSizes(regionOf(motorPlate(80)), {.count = 6, .circle = 64, .screw = "M6"});
        const Reshaped result = placedOn(blockOf(5), piece, {{5, 0, 0}});
        COMPARE_NEAR(result.volumeChange, -pi * (100 + 6 * 9) * 5, 1e-3);
        for (const Face& face : AnalysedModel(result.model).graph.faces)
            if (sameLength(face.surface.radius, 3))
                COMPARE_NEAR(distance(face.centroid, Vec3{5, 0, -2.5}), 32, 1e-5);
        VERIFY_MENTIONS(refusalOf([] { withSizes(regionOf(pocketPlate(80)), {.count = 3}); }),
                        "no row, grid or circle");
    }

    void landsAtItsDistancesFromTwoEdges()
    {
        const AnalysedModel target({blockOf(20)});
        const Site site{.fileFace = faceNear(target, {}),
                        .centred = true,
                        .fromSides = {{{faceNear(target, {50, 0, -10}), 20}, {faceNear(target, {0, -40, -10}), 15}}}};
        COMPARE_NEAR(placementAt(target, site).frame.origin, (Vec3{30, -25, 0}), 1e-9);
    }

    /// The hole through the same wall is meant to come out there, and must not hide that the pocket does too.
    void warnsOfABlindCutThatBreaksThrough()
    {
        const Piece piece =
            regionOf(minus(plainPlate(80), {box({20, 22, 3}, {20, 16, 5}), cylinder({30, 30, 0}, 4, 8)}));
        QCOMPARE(warningsOf(placedOn(blockOf(6), piece, {})), "");
        VERIFY_MENTIONS(warningsOf(placedOn(blockOf(4), piece, {})),
                        "breaks through: it is 5 mm deep where the wall is 4 mm thick");
    }

    void keepsItsVolumeInAnyPoseAndAtAnyScale()
    {
        std::mt19937 random(7);
        const auto any = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int round = 0; round < 4; ++round) {
            const auto posed = [&](const Shape& shape) {
                return moved(shape, {}, unit({any(-1, 1), any(-1, 1), 1}), any(0, 6));
            };
            const Site site{.turn = any(-3, 3), .scale = any(0.4, 1.6)};
            const Reshaped result = placedOn(posed(blockOf(20)), regionOf(posed(bossPlate(80))), site);
            COMPARE_NEAR(exactVolume(result.model.shape) - 160'000, bossVolume * std::pow(site.scale, 3), 1e-2);
        }
    }

    void turnsFromTheLongestEdge()
    {
        const Piece pocket = regionOf(pocketPlate(80));
        QVERIFY(!isInside(placedOn(blockOf(20), pocket, {}).model.shape, {9, 0, -1}));
        const Shape turned = placedOn(blockOf(20), pocket, {.turn = degrees(30)}).model.shape;
        QVERIFY(!isInside(turned, {6, 7, -1}) && isInside(turned, {6, -7, -1}));
    }

    void takesItsFilletsAlong()
    {
        const AnalysedModel source(
            {filleted(plus(plainPlate(60), {cylinder({30, 30, 8}, 20, 10)}), 2, [](const Vec3& middle, const Vec3&) {
                return distance(middle, {30, 30, 8}) < 10.1;
            })});
        const Piece piece =
            liftRegion(source, sortedUnique<int>({faceNear(source, {30, 30, 14}), faceNear(source, {30, 30, 18})}));
        // Pappus, for a square of 2 less a quarter circle.
        const double fillet = 2 * pi * (4 * 11 - pi * (12 - 8 / (3 * pi)));
        COMPARE_NEAR(placedOn(blockOf(20), piece, {}).volumeChange, 1000 * pi + fillet, 1e-2);
        QVERIFY(isInside(placedOn(tubeOf(80, 5), piece, {}).model.shape, {0, 10.3, 0.3}));
    }

    void goesThroughAnyThickness()
    {
        const Piece holes = regionOf(motorPlate(80));
        for (const double thickness : {2, 8, 50})
            COMPARE_NEAR(placedOn(blockOf(thickness), holes, {}).volumeChange, -pi * (100 + 4 * 4) * thickness, 1e-2);
    }

    void movesTheFarEndToTheFarSide()
    {
        const double ends = pi * (36 * 3 + (16 + 12 + 9) / 3.0);
        for (const double thickness : {5, 30}) {
            const Reshaped result = placedOn(blockOf(thickness), regionOf(screwPlate()), {});
            COMPARE_NEAR(result.volumeChange, -ends - pi * 9 * (thickness - 4), 1e-2);
            QCOMPARE(pieces::newFacesAmong(result.origins).size(), 4);
            QVERIFY(!isInside(result.model.shape, {5, 0, -1}));
        }
        QVERIFY(isInside(placedOn(blockOf(30), regionOf(screwPlate(), true), {}).model.shape, {5, 0, -1}));
    }

    void movesABossOnTheBackToTheBack()
    {
        const Shape bushing = minus(plus(plainPlate(60), {cylinder({30, 30, 8}, 20, 6), cylinder({30, 30, -2}, 14, 2)}),
                                    {cylinder({30, 30, -2}, 8, 16)});
        for (const double thickness : {3, 20})
            COMPARE_NEAR(placedOn(blockOf(thickness), regionOf(bushing), {}).volumeChange,
                         pi * (600 + 98 - 16 * (thickness + 8)), 1e-2);
    }

    void followsASlantingHole()
    {
        const Vec3 slant = unit({1, 0, 2});
        const Piece hole = regionOf(minus(plainPlate(60), {cylinder(Vec3{30, 30, 8} - slant * 20, 6, 30, slant)}));
        COMPARE_NEAR(placedOn(blockOf(30), hole, {}).volumeChange, -9 * pi * 30 / slant.z, 0.1);
    }

    void piercesOnlyTheNearWallOfATube()
    {
        const Piece hole = regionOf(minus(box({}, {40, 40, 35}), {cylinder({20, 20, 0}, 6, 35)}));
        const Reshaped result = placedOn(tubeOf(30, 2), hole, {});
        QVERIFY(!isInside(result.model.shape, {0, 2.8, -2}) && isInside(result.model.shape, {0, 0, -29}));
        QCOMPARE(warningsOf(result), "");
    }

    void reachesDownToAConvexFaceButNotThroughIt()
    {
        const Reshaped result = placedOn(tubeOf(40, 1), regionOf(bossPlate(80)), {});
        QVERIFY(isInside(result.model.shape, {0, 11.5, -3}) && !isInside(result.model.shape, {0, 0, -2}));
        QCOMPARE(warningsOf(result), "");
    }

    void reachesUpToAConcaveFace()
    {
        const Shape trough = minus(box({-40, -30, -20}, {80, 60, 30}), {cylinder({-40, 0, 25}, 50, 80, alongX)});
        const Shape result = placedOn(trough, regionOf(pocketPlate(80)), {}).model.shape;
        QVERIFY(!isInside(result, {0, 4.8, 0.3}) && !isInside(result, {0, 0, -2.9}) && isInside(result, {0, 0, -3.1}));
    }

    void sitsOnAFreeformFace()
    {
        const Shape dome = slabUnder([](double x, double y) { return -(x * x + 2 * y * y) / 600; });
        // The boss stands on the highest point, and the rest of its foot reaches down.
        const double foot = pi * std::pow(12, 4) * 3 / 4 / 600;
        COMPARE_NEAR(exactVolume(placedOn(dome, regionOf(bossPlate(80)), {}).model.shape) - exactVolume(dome),
                     bossVolume + foot, 12);
    }

    void comesOffACurvedFace()
    {
        const Shape shaft = minus(cylinder({-40, 0, -15}, 30, 80, alongX), {cylinder({0, 0, -5}, 8, 6)});
        COMPARE_NEAR(placedOn(blockOf(20), regionOf(shaft), {}).volumeChange, -16 * pi * 5, 0.05);
    }

    void closesASlotAtItsEnds()
    {
        const Shape slotted = minus(box({}, {50, 30, 20}), {box({20, 0, 15}, {8, 30, 5})});
        COMPARE_NEAR(placedOn(blockOf(20), regionOf(slotted), {}).volumeChange, -8 * 30 * 5, 1e-3);
    }

    void liftsARingWhoseFloorIsLevelWithTheFaceAroundIt()
    {
        const Shape cup = minus(plus(plainPlate(60), {cylinder({30, 30, 8}, 20, 5)}), {cylinder({30, 30, 8}, 10, 5)});
        COMPARE_NEAR(placedOn(blockOf(20), regionOf(cup), {}).volumeChange, pi * 75 * 5, 1e-3);
    }

    void leavesOutWhatWasNotChosen()
    {
        const AnalysedModel source(
            {minus(plus(plainPlate(60), {cylinder({30, 30, 8}, 20, 10)}), {cylinder({30, 30, 16}, 4, 2)})});
        const Indices boss = sortedUnique<int>({faceNear(source, {30, 30, 13}), faceNear(source, {30, 30, 18})});
        COMPARE_NEAR(placedOn(blockOf(20), liftRegion(source, boss), {}).volumeChange, 1000 * pi, 1e-3);
    }

    void warnsOfWhatIsInTheWay()
    {
        const Piece boss = regionOf(bossPlate(80));
        const Shape drilled = minus(blockOf(20), {cylinder({0, 0, -20}, 5, 20)});
        VERIFY_MENTIONS(warningsOf(placedOn(blockOf(20), boss, {{45, 0, 0}})), "overhangs");
        VERIFY_MENTIONS(warningsOf(placedOn(drilled, boss, {{8, 0, 0}})), "Through hole Ø5");
        VERIFY_MENTIONS(warningsOf(placedOn(drilled, regionOf(pocketPlate(80)), {{10, 0, 0}})), "Through hole Ø5");
        VERIFY_MENTIONS(warningsOf(placedOn(blockOf(2), regionOf(pocketPlate(80)), {})), "breaks through");
        QCOMPARE(warningsOf(placedOn(drilled, boss, {{30, 0, 0}})), "");
    }

    void snapsToCentresAndAxes()
    {
        const AnalysedModel plate(
            {minus(plus(blockOf(10), {cylinder({-30, 0, 0}, 10, 5)}), {cylinder({20, 10, -10}, 16, 10)})});
        const int top = faceNear(plate, {0, 0, 0});
        std::vector<pieces::Snap> snaps = pieces::snapsOn(plate.graph, plate.graph.fileFaces[top].merged);
        sortBy(snaps, [](const pieces::Snap& snap) { return norm(snap.point); });
        QCOMPARE(snaps.size(), 3);
        COMPARE_NEAR(snaps[0].point, Vec3(), 1e-6);
        COMPARE_NEAR(snaps[1].point, (Vec3{20, 10, 0}), 1e-6);
        COMPARE_NEAR(snaps[2].point, (Vec3{-30, 0, 0}), 1e-6);
        QCOMPARE(placementAt(plate, {snaps[1].point}).targetFace.fileFace(), top);
    }

    void keepsTheTargetsNameAndColours()
    {
        Model painted{.shape = blockOf(20), .name = "Lid", .faceColours = std::vector(6, Colour::fromHex(0x112233))};
        const int top = faceNear(AnalysedModel(painted), {});
        painted.faceColours[top] = Colour::fromHex(0xFF0000);
        const AnalysedModel target(painted);
        const AnalysedModel result(placePiece(regionOf(pocketPlate(80)), target, placementAt(target, {})).model);
        QCOMPARE(result.model.name, "Lid");
        QVERIFY(result.model.faceColours[faceNear(result, {})] == painted.faceColours[top]);
        QVERIFY(result.model.faceColours[faceNear(result, {50, 0, -10})] == Colour::fromHex(0x112233));
    }

    void refusesWithTheCause()
    {
        const AnalysedModel source({pocketPlate(80)});
        const Piece pocket = regionOf(source.model.shape);
        VERIFY_MENTIONS(refusalOf([&] { liftRegion(source, {faceNear(source, {20, 30, 6.5})}); }), "no closed region");
        VERIFY_MENTIONS(refusalOf([&] { liftRegion(source, {11}); }), "no face 12");
        VERIFY_MENTIONS(refusalOf([&] { regionOf(source.model.shape, true); }), "no other side");
        VERIFY_MENTIONS(refusalOf([&] { placedOn(blockOf(20), pocket, {{0, 0, 3}}); }), "not on the part");
        VERIFY_MENTIONS(refusalOf([&] { placedOn(blockOf(20), pocket, {{60, 0, 0}}); }), "not on the part");
        VERIFY_MENTIONS(refusalOf([&] { placedOn(box({-30, -2, -2}, {60, 4, 2}), pocket, {}); }), "2 pieces");
    }
};

COGNATE_TEST(TransplantTest)

} // namespace cognate::tests

#include "transplant_test.moc"
