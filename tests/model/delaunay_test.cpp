#include "core/model/delaunay.h"
#include "tests/support/suite.h"

#include <numeric>
#include <random>

namespace cognate::tests {
namespace {

using Triangles = std::vector<std::array<int, 3>>;

struct Outline {
    std::vector<GridPoint> points;
    std::vector<Indices> loops;

    Outline(std::initializer_list<std::vector<GridPoint>> borders)
    {
        for (const std::vector<GridPoint>& border : borders) {
            Indices& loop = loops.emplace_back(border.size());
            std::iota(loop.begin(), loop.end(), sizeOf(points));
            append(points, border);
        }
    }

    [[nodiscard]] std::optional<Triangles> triangles() const { return triangulateRegion(points, loops); }

    /// By the shoelace formula. It is positive if the corners run anticlockwise.
    [[nodiscard]] std::int64_t twiceAreaOf(const Indices& corners) const
    {
        std::int64_t sum = 0;
        for (const int corner : indicesOf(corners)) {
            const GridPoint& from = points[corners[corner]];
            const GridPoint& to = points[corners[(corner + 1) % corners.size()]];
            sum += from.x * to.y - from.y * to.x;
        }
        return sum;
    }

    [[nodiscard]] double angleAt(int corner, int a, int b) const
    {
        const auto toward = [&](int other) {
            return unit({static_cast<double>(points[other].x - points[corner].x),
                         static_cast<double>(points[other].y - points[corner].y), 0});
        };
        return std::acos(std::clamp(dot(toward(a), toward(b)), -1.0, 1.0));
    }
};

std::vector<GridPoint> jaggedRing(int corners, double leastRadius, double mostRadius, std::mt19937& random)
{
    return mapped(indicesOf(Indices(corners)), [&](int corner) {
        const double radius = std::uniform_real_distribution(leastRadius, mostRadius)(random);
        const double angle = 2 * pi * corner / corners;
        return GridPoint{std::llround(1e7 + radius * std::cos(angle)), std::llround(1e7 + radius * std::sin(angle))};
    });
}

} // namespace

class DelaunayTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void fillsARegionWithAHoleExactly()
    {
        std::mt19937 random(7);
        for (const int corners : {8, 9, 20, 77, 400}) {
            const Outline region{jaggedRing(corners, 4e6, 9e6, random), jaggedRing(corners, 1e6, 3e6, random)};
            const Triangles triangles = region.triangles().value_or(Triangles());
            // Euler's formula gives as many triangles as corners for a region with one hole.
            QCOMPARE(sizeOf(triangles), 2 * corners);
            std::int64_t covered = 0;
            std::map<std::pair<int, int>, double> angleOpposite;
            for (const auto& [a, b, c] : triangles) {
                QVERIFY(region.twiceAreaOf({a, b, c}) > 0);
                covered += region.twiceAreaOf({a, b, c});
                for (const auto& [from, to, apex] : {std::array{a, b, c}, {b, c, a}, {c, a, b}})
                    angleOpposite[std::minmax(from, to)] += region.angleAt(apex, from, to);
            }
            QCOMPARE(covered, region.twiceAreaOf(region.loops[0]) - region.twiceAreaOf(region.loops[1]));
            // This is Delaunay's condition: the angles opposite an edge add up to half a turn at most.
            QVERIFY(allOf(angleOpposite, [](const auto& edge) { return edge.second <= pi + 1e-6; }));
        }
    }

    void keepsCornersThatLieInARow()
    {
        const Outline strip{{{0, 0}, {10, 0}, {20, 0}, {30, 0}, {30, 5}, {20, 5}, {10, 5}, {0, 5}}};
        const Triangles triangles = strip.triangles().value_or(Triangles());
        QCOMPARE(sizeOf(triangles), 6);
        for (const auto& [a, b, c] : triangles)
            QCOMPARE(strip.twiceAreaOf({a, b, c}), 50);
    }

    void refusesLoopsThatBoundNoRegion()
    {
        const std::vector<GridPoint> square{{0, 0}, {100, 0}, {100, 100}, {0, 100}};
        QVERIFY(Outline({square, {{10, 10}, {90, 10}, {50, 90}}}).triangles());
        QVERIFY(!Outline({square, {{10, 10}, {190, 10}, {50, 90}}}).triangles());
        QVERIFY(!Outline({square, {{10, 10}, {100, 10}, {50, 90}}}).triangles());
        QVERIFY(!Outline({square, {{0, 0}, {90, 10}, {50, 90}}}).triangles());
        const std::vector<GridPoint> bowTie{{0, 0}, {100, 90}, {100, 0}, {0, 100}};
        QVERIFY(!Outline({bowTie}).triangles());
    }
};

COGNATE_TEST(DelaunayTest)

} // namespace cognate::tests

#include "delaunay_test.moc"
