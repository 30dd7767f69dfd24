#include "core/base/assignment.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {
namespace {

using Costs = std::vector<std::vector<double>>;

double totalCost(const Costs& costs, const Indices& columns)
{
    return sumOf(indicesOf(costs), [&](int row) { return costs[row][columns[row]]; });
}

double leastCostOfAllPermutations(const Costs& costs)
{
    Interval totals;
    Indices columns = indicesOf(costs.front());
    do
        totals.add(totalCost(costs, columns));
    while (std::next_permutation(columns.begin(), columns.end()));
    return totals.low;
}

} // namespace

class AssignmentTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesUpTheCheapestPairForACheaperWhole() { QCOMPARE(cheapestAssignment({{1, 2}, {2, 9}}), (Indices{1, 0})); }

    void takesNoRows() { QCOMPARE(cheapestAssignment({}), Indices()); }

    void agreesWithBruteForce()
    {
        std::mt19937 random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const int columns = 1 + trial % 6;
            Costs costs(1 + random() % columns, std::vector<double>(columns));
            for (auto& row : costs)
                for (double& cost : row)
                    cost = static_cast<double>(random() % 12) - 4; // Few values, so that there are ties.
            const Indices chosen = cheapestAssignment(costs);
            QCOMPARE(sortedUnique(chosen).size(), costs.size());
            QCOMPARE(totalCost(costs, chosen), leastCostOfAllPermutations(costs));
        }
    }
};

COGNATE_TEST(AssignmentTest)

} // namespace cognate::tests

#include "assignment_test.moc"
