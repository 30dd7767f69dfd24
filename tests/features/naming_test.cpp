#include "core/features/description.h"
#include "core/features/standards.h"
#include "core/features/tree_lines.h"
#include "tests/features/cases.h"

#include <QTest>

using namespace cognate;
using namespace cognate::cases;

namespace {

Feature holeOf(Style style, const Sizes& sizes)
{
    return {.type = FeatureType::Hole, .profile = Profile::Circular, .style = style, .through = true, .sizes = sizes};
}

Feature clearance(double diameter)
{
    return holeOf(Style::Plain, {.diameter = diameter, .depth = 5});
}

Feature seat(double diameter, double depth)
{
    return {.type = FeatureType::Hole, .profile = Profile::Circular, .sizes = {.diameter = diameter, .depth = depth}};
}

QStringList indentedLines(const Shape& shape)
{
    QStringList lines;
    for (const TreeLine& line : linesOf(treeOf(shape).features))
        lines << QString(line.depth, ' ') + line.label;
    return lines;
}

} // namespace

class NamingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void namesAStandardOnlyWhereSizesLeaveNoDoubt_data()
    {
        QTest::addColumn<Feature>("feature");
        QTest::addColumn<QString>("standard");
        QTest::newRow("close fit") << clearance(3.2) << "M3 clearance";
        QTest::newRow("normal fit") << clearance(6.6) << "M6 clearance";
        QTest::newRow("inch drill") << clearance(0.281 * 25.4) << "1/4\" clearance";
        QTest::newRow("a tap drill for M4 as much as a clearance for M3") << clearance(3.3) << "";
        QTest::newRow("a shaft as much as a clearance for M8") << clearance(9) << "";
        QTest::newRow("a loose fit on a shaft, although M20 would pass") << clearance(22.1) << "";
        QTest::newRow("no screw") << clearance(7.7) << "";
        QTest::newRow("duct") << holeOf(Style::Plain, {.diameter = 3.2, .depth = 100}) << "";
        QTest::newRow("counterbore") << holeOf(Style::Counterbore, {.diameter = 4.5, .outerDiameter = 8})
                                     << "M4 counterbore";
        QTest::newRow("too narrow for the head")
            << holeOf(Style::Counterbore, {.diameter = 4.5, .outerDiameter = 6}) << "";
        QTest::newRow("the seat of a motor")
            << holeOf(Style::Counterbore, {.diameter = 14, .outerDiameter = 22.5}) << "";
        QTest::newRow("countersink") << holeOf(Style::Countersink, {.diameter = 5.5, .outerDiameter = 10.4})
                                     << "M5 countersink";
        QTest::newRow("thread") << holeOf(Style::Thread, {.diameter = 8, .pitch = 1.25}) << "M8 thread";
        QTest::newRow("fine thread") << holeOf(Style::Thread, {.diameter = 8, .pitch = 1}) << "";
        const auto trap = [](double hole) {
            return Feature{
                .type = FeatureType::Pocket, .style = Style::NutTrap, .sizes = {.diameter = hole, .acrossFlats = 5.7}};
        };
        QTest::newRow("nut") << trap(3.2) << "M3 nut";
        QTest::newRow("a tight M3 nut or a loose M2.5") << trap(3) << "";
        QTest::newRow("bearing") << seat(22, 7) << "608 bearing";
        QTest::newRow("both a 625 and a 688 fit") << seat(16, 5) << "";
    }

    void namesAStandardOnlyWhereSizesLeaveNoDoubt()
    {
        QFETCH(Feature, feature);
        const auto standard = standardOf(feature);
        QTEST(standard ? keyword(*standard) : QString(), "standard");
    }

    void equalFeaturesThatFormNoArrayShareALine()
    {
        const Shape part = minus(buildCase("scattered"), drills({{70, 10, 0}}, 8));
        QCOMPARE(indentedLines(part), (QStringList{"Plate 80 × 50 × 8", " Through hole Ø8", " 3 × through hole Ø5",
                                                   "  Through hole Ø5", "  Through hole Ø5", "  Through hole Ø5"}));
    }

    void featuresWithUnequalChildrenKeepTheirOwnLines()
    {
        const Shape posts = plus(plate(), {cylinder({10, 10, 8}, 12, 4), cylinder({60, 33, 8}, 12, 4)});
        const auto lines = linesOf(treeOf(minus(posts, drills({{10, 10, 0}}, 8))).features);
        QCOMPARE(sizeOf(lines), 4);
        QVERIFY(!anyOf(lines, std::mem_fn(&TreeLine::isGroup)));
    }
};

QTEST_GUILESS_MAIN(NamingTest)
#include "naming_test.moc"
