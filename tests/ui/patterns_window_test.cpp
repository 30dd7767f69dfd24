#include "tests/ui/test_parts.h"
#include "tests/ui/window_driver.h"
#include "ui/patterns/dendrogram_view.h"

#include <QComboBox>
#include <QDir>

using namespace cognate;
using namespace cognate::test;

namespace {

void dragThreshold(const WindowDriver& user, double from, double to)
{
    auto& dendrogram = user.find<ui::DendrogramView>();
    const auto at = [&](double spread) { return QPoint(qRound(dendrogram.xOf(spread)), 60); };
    QTest::mousePress(dendrogram.viewport(), Qt::LeftButton, {}, at(from));
    QTest::mouseMove(dendrogram.viewport(), at(to));
    QTest::mouseRelease(dendrogram.viewport(), Qt::LeftButton, {}, at(to));
    user.waitUntilIdle();
}

void chooseIn(const WindowDriver& user, const QString& comboBox, const QString& entry)
{
    auto& box = user.find<QComboBox>(comboBox);
    for (int step = 0; step < box.count() && !box.currentText().startsWith(entry); ++step)
        QTest::keyClick(&box, Qt::Key_Down);
    if (!box.currentText().startsWith(entry))
        throw std::runtime_error("There is no entry " + entry.toStdString());
}

} // namespace

class PatternsWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { writeThreeFamilies(m_parts.path()); }

    void draggingTheThresholdClustersAgain()
    {
        WindowDriver user(m_parts.path());
        user.press("Patterns");
        user.press("Advanced");
        user.clickTab("Clustering");
        dragThreshold(user, 0.3, 0);
        QCOMPARE(user.titles("patterns").filter("Rectangular pocket").size(), 2);
        QCOMPARE(user.find<QComboBox>("presets").currentIndex(), -1);
        dragThreshold(user, 0, 0.9);
        QCOMPARE(user.titles("patterns").filter("Rectangular pocket").size(), 1);
    }

    void whatAFilterRemovedIsCountedAndCanBeSeen()
    {
        WindowDriver user(m_parts.path());
        user.press("Patterns");
        user.press("Advanced");
        chooseIn(user, "presets", "As published"); // It asks for more information than twelve models can give.
        EVENTUALLY(user.says("No patterns yet"));
        chooseIn(user, "patternShelves", "Too common");
        QVERIFY(!user.titles("patterns").empty());
        QVERIFY(user.says(QString("%1 too common").arg(user.titles("patterns").size())));

        user.clickTab("Reusable regions");
        chooseIn(user, "regionShelves", "Too simple");
        user.click("regionKinds", "Through holes");
        QCOMPARE(user.titles("instances").filter("open-pocket").size(), 4);
    }

    void aNamedPatternIsFoundByItsWordsAfterARestart()
    {
        WindowDriver user(m_parts.path());
        user.press("Patterns");
        user.click("patterns", "Round boss");
        user.press("Name and describe…");
        user.type("name", "<i>Seat</i>");
        user.type("functions", "locates a bearing");
        user.press("Save");
        EVENTUALLY(user.says("<i>Seat</i>"));

        user.restart();
        user.waitUntilIdle();
        user.press("Patterns");
        user.type("patternSearch", "bearing seat");
        QCOMPARE(user.titles("patterns"), {"<i>Seat</i>"});
        QCOMPARE(user.titles("instances"),
                 QStringList({"On a flat face (4)", "bearing-0", "bearing-1", "bearing-2", "bearing-3"}));
        user.type("patternSearch", "bearing seal");
        QVERIFY(user.says("No pattern matches"));
    }

    void patternsAndInstancesAreHiddenAndBroughtBack()
    {
        WindowDriver user(m_parts.path());
        user.press("Patterns");
        user.click("patterns", "Rectangular pocket");
        user.click("instances", "pocket-1", {}, Qt::RightButton);
        user.choose("Hide instance");
        EVENTUALLY(user.titles("instances").contains("Hidden (1)"));
        QVERIFY(user.says("7 times in 7 parts"));
        user.choose("Unhide instance");
        EVENTUALLY(user.says("8 times in 8 parts"));

        user.press("Hide pattern");
        EVENTUALLY(user.titles("patterns").filter("Rectangular pocket").empty());
        chooseIn(user, "patternShelves", "Hidden");
        user.press("Unhide pattern");
        EVENTUALLY(user.says("There are none"));
    }

    void ownAndCompoundPatternsAreMadeAndDeleted()
    {
        WindowDriver user(m_parts.path());
        user.click("gallery", "open-pocket-0");
        user.click("regions", "Through holes");
        user.press("Make a pattern of this");
        EVENTUALLY(user.offers("Delete pattern…"));
        QCOMPARE(user.titles("instances").filter("open-pocket").size(), 4);

        const QStringList before = user.titles("patterns");
        user.click("patterns", "Round boss", Qt::ControlModifier);
        user.press("Group");
        EVENTUALLY(user.says("No part has all of its members"));
        QCOMPARE(user.titles("variants").size(), 3);
        user.press("Delete pattern…");
        user.press("Delete");
        EVENTUALLY_EQUAL(user.titles("patterns"), before);
    }

    void exportsWhatTheListShows()
    {
        WindowDriver user(m_parts.path());
        user.press("Patterns");
        user.type("patternSearch", "round boss");
        user.choose("As a web page…");
        user.answerFileDialog(user.path("catalogue.html"));
        EVENTUALLY(user.says("1 pattern written to " + user.path("catalogue.html")));
        QVERIFY(QFileInfo(user.path("catalogue.html")).size() > 1000);

        QVERIFY(QDir().mkdir(user.path("out")));
        user.choose("As JSON and STEP…");
        user.answerFileDialog(user.path("out"));
        EVENTUALLY(user.says("4 instances saved as STEP"));
        QVERIFY(QFileInfo::exists(user.path("out/patterns.json")));
    }

    void theDendrogramNeverRunsBackwardAndLeavesOutLoneLeaves()
    {
        const ui::DendrogramLayout layout =
            ui::layOut({.leaves = {{0}, {1, 2}, {3}, {4}}, .merges = {{0, 1, 0.4}, {4, 3, 0.2}}});
        QCOMPARE(layout.leafOfRow, Indices({1, 0, 3}));
        QCOMPARE(layout.nodes[5].spread, 0.4);
        QCOMPARE(layout.clusterOf(3, 0.3), 3);
        QCOMPARE(layout.clusterOf(0, 0.4), 5);
    }

private:
    QTemporaryDir m_parts;
};

WINDOW_TEST_MAIN(PatternsWindowTest)
#include "patterns_window_test.moc"
