#include "core/reuse/history/plane/arrangement.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {

class ArrangementTest : public QObject {
    Q_OBJECT

    static std::vector<history::Wall> squareAbout(const history::Vec2& centre, double side, double angle)
    {
        return mapped(Indices{0, 1, 2, 3}, [&](int face) {
            const history::Vec2 normal = history::headingOf(angle + face * pi / 2);
            return history::Wall{{centre + normal * (side / 2), normal.turnedLeft()}, {-side / 2, side / 2}, face};
        });
    }

    static history::Wall circleAbout(const history::Vec2& centre, double radius)
    {
        return {{.origin = centre, .radius = radius}, {0, 2 * pi * radius}, 9};
    }

    static constexpr history::Frame frame{Interval{-50, 50}, Interval{-40, 40}};

private Q_SLOTS:
    void twoCirclesMakeALens()
    {
        const history::Arrangement plane({circleAbout({-5, 0}, 10), circleAbout({5, 0}, 10)}, frame);
        QCOMPARE(sizeOf(plane.cells()), 4);
        const history::Outline lens = plane.outlineOf({plane.cellAt({0, 0})});
        QCOMPARE(sizeOf(lens), 1);
        QCOMPARE(sizeOf(lens[0]), 2);
        COMPARE_NEAR(areaOf(lens[0]), 100 * (2 * pi / 3 - std::sqrt(3) / 2), 1e-9);
    }

    void aCircleThatTouchesFourWallsLeavesFourCorners()
    {
        auto walls = squareAbout({}, 20, 0);
        walls.push_back(circleAbout({}, 10));
        const history::Arrangement plane(walls, frame);
        COMPARE_NEAR(plane.cells()[plane.cellAt({9.5, -9.5})].area, 100 - 25 * pi, 1e-6);
        QVERIFY(history::isCircle(plane.outlineOf({plane.cellAt({1, 1})}).at(0)));
    }

    void cellsFillTheFrameAndHoldTheirOwnPoints()
    {
        std::mt19937 random(17);
        std::uniform_real_distribution<double> within(-20, 20);
        for (int round = 0; round < 20; ++round) {
            std::vector<history::Wall> walls;
            for (int shape = 0; shape < 3; ++shape) {
                append(walls, squareAbout({within(random), within(random)}, 15, within(random)));
                walls.push_back(circleAbout({within(random), within(random)}, 3 + 4 * shape));
            }
            const history::Arrangement plane(walls, frame);
            COMPARE_NEAR(sumOf(plane.cells(), &history::Arrangement::Cell::area), 100.0 * 80, 0.01);
            for (const int cell : indicesOf(plane.cells()))
                for (const history::Vec2& point : plane.cells()[cell].points)
                    QCOMPARE(plane.cellAt(point), cell);
        }
    }
};

COGNATE_TEST(ArrangementTest)

} // namespace cognate::tests

#include "arrangement_test.moc"
