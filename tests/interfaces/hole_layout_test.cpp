#include "core/interfaces/interface.h"
#include "tests/interfaces/mounts.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {
namespace {

HoleLayout posed(const HoleLayout& layout, double angle, bool mirrored, const Vec3& shift)
{
    return mapped(layout, [&](const Vec3& place) {
        const double y = mirrored ? -place.y : place.y;
        return shift + Vec3{place.x * std::cos(angle) - y * std::sin(angle),
                            place.x * std::sin(angle) + y * std::cos(angle), 0};
    });
}

QString textOf(const HoleLayout& layout)
{
    return holesText({.layout = upright(posed(layout, 0.4, false, {7, -3, 0})), .diameters = {3.2, 3.2}});
}

} // namespace

class HoleLayoutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void findsALayoutInAnyPoseAmongOtherHoles()
    {
        std::mt19937 random(5);
        std::uniform_real_distribution<double> coordinate(-60, 60);
        const auto anywhere = [&] { return Vec3{coordinate(random), coordinate(random), 0}; };
        for (int trial = 0; trial < 40; ++trial) {
            const HoleLayout layout{anywhere(), anywhere(), anywhere(), anywhere()};
            HoleLayout among{anywhere(), anywhere(), anywhere()};
            append(among, posed(layout, coordinate(random), trial % 2 == 1, anywhere()));
            const auto placings = placingsOf(layout, among, anyHole, 9);
            QCOMPARE(sizeOf(placings), 1);
            QCOMPARE(placings[0].holes, (Indices{3, 4, 5, 6}));
            COMPARE_NEAR(placings[0].deviation, 0, 1e-9);
        }
    }

    void countsEachCellOfAGridOnce()
    {
        HoleLayout grid;
        for (const double x : {0, 20, 40, 60})
            for (const double y : {0, 20, 40})
                grid.push_back({x, y, 0});
        QCOMPARE(sizeOf(placingsOf(cornersOf(20, 20), grid, anyHole, 99)), 3 * 2);
    }

    void allowsARoundedPitchButNoOtherOne()
    {
        QVERIFY(areCongruent(cornersOf(47.14, 47.14), cornersOf(47, 47)));
        QVERIFY(!areCongruent(cornersOf(31, 31), cornersOf(32, 32)));
        // These have diagonals of the same length.
        QVERIFY(!areCongruent(cornersOf(25, 60), cornersOf(39, 52)));
    }

    void givesTheSizesOfADrawing()
    {
        QCOMPARE(textOf(cornersOf(31, 31)), "4 × Ø3.2 on 31 × 31");
        QCOMPARE(textOf(cornersOf(49, 58)), "4 × Ø3.2 on 58 × 49");
        QCOMPARE(textOf(ring({}, 16, 4)), "4 × Ø3.2 on Ø16");
        QCOMPARE(textOf(ring({}, 50, 6)), "6 × Ø3.2 on Ø50");
        QCOMPARE(textOf({{0, 0, 0}, {0, 18, 0}}), "2 × Ø3.2, 18 apart");
        QCOMPARE(textOf({{0, 0, 0}, {0, 20, 0}, {0, 40, 0}}), "3 × Ø3.2 in a row of 40");
        QCOMPARE(textOf({{0, 0, 0}, {50, 0, 0}, {50, 20, 0}, {3, 20, 0}}), "4 × Ø3.2 within 50 × 20");
    }

    void aThreadAndItsClearanceHoleTakeOneScrew()
    {
        QVERIFY(takeOneScrew(2.5, 3.4));
        QVERIFY(takeOneScrew(6.8, 9));
        QVERIFY(!takeOneScrew(2.5, 4.5));
        QVERIFY(!takeOneScrew(3.2, 6.6));
    }
};

COGNATE_TEST(HoleLayoutTest)

} // namespace cognate::tests

#include "hole_layout_test.moc"
