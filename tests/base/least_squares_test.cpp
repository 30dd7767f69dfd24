#include "core/base/least_squares.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class LeastSquaresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void ordersDirectionsByReach()
    {
        const Vec3 longest = unit({1, 1, 0});
        const Vec3 middling = unit({1, -1, 0});
        const auto directions = principalDirections({longest * 5, middling * 2, {0, 0, 0.5}});
        QVERIFY(parallel(directions[0], {0, 0, 1}));
        QVERIFY(parallel(directions[1], middling));
        QVERIFY(parallel(directions[2], longest));
    }

    void averagesEquationsThatDisagree()
    {
        COMPARE_NEAR(solveLeastSquares({{1, 0, 0}, {1, 0, 0}, {0, 2, 0}, {0, 0, 1}}, {1, 3, 8, -1}), (Vec3{2, 4, -1}),
                     1e-9);
    }

    void takesTheShortestOfManySolutions() { COMPARE_NEAR(solveLeastSquares({{1, 1, 0}}, {2}), (Vec3{1, 1, 0}), 1e-9); }
};

COGNATE_TEST(LeastSquaresTest)

} // namespace cognate::tests

#include "least_squares_test.moc"
