#include "core/base/grouping.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class GroupingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void connectsThroughChainsInTheOrderGiven()
    {
        QCOMPARE(connectedGroups({7, 3, 9, 1, 5}, {{1, 9}, {7, 1}, {5, 5}}),
                 (std::vector<Indices>{{7, 9, 1}, {3}, {5}}));
    }

    void doesNotConnectThroughOutsiders()
    {
        QCOMPARE(connectedGroups({1, 2}, {{1, 8}, {8, 2}}), (std::vector<Indices>{{1}, {2}}));
    }

    void takesNoItems() { QVERIFY(connectedGroups({}, {{1, 2}}).empty()); }

    void groupsEqualItemsWhoseKeysInterleave()
    {
        const auto sameParity = [](int a, int b) { return a % 2 == b % 2; };
        QCOMPARE(equalGroups({13, 10, 12, 11, 50}, std::identity(), 3, sameParity),
                 (std::vector<Indices>{{10, 12}, {11, 13}, {50}}));
    }

    void comparesOnlyWithinTheWindow()
    {
        int comparisons = 0;
        const auto groups = equalGroups(
            indicesOf(Indices(1000)), [](int item) { return item % 500; }, 0.5,
            [&](int a, int b) {
                ++comparisons;
                return a % 500 == b % 500;
            });
        QCOMPARE(sizeOf(groups), 500);
        QCOMPARE(comparisons, 500);
    }
};

COGNATE_TEST(GroupingTest)

} // namespace cognate::tests

#include "grouping_test.moc"
