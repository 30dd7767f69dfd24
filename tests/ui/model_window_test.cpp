#include "core/io/output_file.h"
#include "tests/ui/test_parts.h"
#include "tests/ui/window_driver.h"
#include "ui/viewer/viewer.h"

#include <QApplication>
#include <QDialog>
#include <QLineEdit>

using namespace cognate;
using namespace cognate::test;

namespace {

const QString boss = "Round boss Ø46 × 10";
const QString smallHoles = "4 × blind hole Ø4 × 6";

/// The points of the 3D view that lie well inside an area in the highlight colour, from the top down.
std::vector<QPoint> highlighted(ui::Viewer& viewer)
{
    const QImage picture = viewer.grabFramebuffer();
    const auto isOrange = [&](const QPoint& pixel) {
        const QColor colour = picture.pixelColor(pixel);
        return colour.hue() > 30 && colour.hue() < 50 && colour.saturation() > 200;
    };
    constexpr int reach = 4;
    std::vector<QPoint> points;
    for (int y = reach; y < picture.height() - reach; y += 2)
        for (int x = reach; x < picture.width() - reach; x += 2)
            if (allOf(std::array<QPoint, 5>{{{x, y}, {x - reach, y}, {x + reach, y}, {x, y - reach}, {x, y + reach}}},
                      isOrange))
                points.push_back(QPoint(x, y) / viewer.devicePixelRatio());
    return points;
}

/// Selects a node to learn where its faces are.
QPoint pointOn(const WindowDriver& user, const QString& feature)
{
    user.click("features", feature);
    const std::vector<QPoint> points = highlighted(user.find<ui::Viewer>());
    return points.at(points.size() / 2);
}

} // namespace

class ModelWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { writeThreeFamilies(m_parts.path()); }

    void goesFromAPatternToAFace()
    {
        WindowDriver user(m_parts.path());
        user.press("Patterns");
        user.click("patterns", "Round boss");
        user.click("instances", "bearing-2");
        QCOMPARE(user.selectedRows("features").size(), 3);
        QVERIFY(user.says("bearing-2.step"));
        QVERIFY(user.selectedRows("regions").value(0).endsWith("|4|4 ×|4"));
        auto& viewer = user.find<ui::Viewer>();
        const size_t wholeRegion = highlighted(viewer).size();
        QVERIFY(wholeRegion > 1000);

        const QPoint bore = pointOn(user, "Blind hole Ø18");
        QVERIFY(highlighted(viewer).size() < wholeRegion / 2);
        QTest::mouseClick(&viewer, Qt::LeftButton, {}, {3, 3});
        QVERIFY(user.selectedRows("features").empty());
        QVERIFY(highlighted(viewer).empty());

        QTest::mouseClick(&viewer, Qt::LeftButton, {}, bore);
        QCOMPARE(user.selectedRows("features"), {"Blind hole Ø18 × 18"});
        QVERIFY(user.rows("properties").contains("Diameter|18 mm"));
        QVERIFY(user.rows("properties").contains("Depends on|" + boss));
    }

    void controlClickAddsFacesAndTakesThemAway()
    {
        WindowDriver user(m_parts.path());
        user.click("gallery", "bearing-0");
        auto& viewer = user.find<ui::Viewer>();
        const QPoint onBore = pointOn(user, "Blind hole Ø16");
        const QPoint onBoss = pointOn(user, boss);
        QTest::mouseClick(&viewer, Qt::LeftButton, {}, onBore);
        QTest::mouseClick(&viewer, Qt::LeftButton, Qt::ControlModifier, onBoss);
        QCOMPARE(user.selectedRows("features").size(), 2);
        QTest::mouseClick(&viewer, Qt::LeftButton, Qt::ControlModifier, onBore);
        QCOMPARE(user.selectedRows("features"), {boss});

        user.choose("Chamfer", "Define feature from faces");
        EVENTUALLY(user.selectedRows("features").value(0).startsWith("Chamfer"));
    }

    void theWheelZoomsAndFitGoesBack()
    {
        WindowDriver user(m_parts.path());
        user.click("gallery", "bearing-0");
        auto& viewer = user.find<ui::Viewer>();
        const QPoint cursor = pointOn(user, "Blind hole Ø16");
        const size_t before = highlighted(viewer).size();
        QWheelEvent wheel(cursor, viewer.mapToGlobal(cursor), {}, {0, 1200}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&viewer, &wheel);
        QVERIFY(highlighted(viewer).size() > 3 * before);
        QVERIFY(
            anyOf(highlighted(viewer), [&](const QPoint& point) { return (point - cursor).manhattanLength() < 4; }));
        user.press("Fit");
        EVENTUALLY(highlighted(viewer).size() < 2 * before);
    }

    void aCorrectionIsUndoneRedoneKeptAndGivenUp()
    {
        WindowDriver user(m_parts.path());
        user.click("gallery", "bearing-0");
        const QStringList automatic = user.rows("features");
        user.click("features", smallHoles);
        user.choose("Split");
        EVENTUALLY_EQUAL(user.rows("features").size(), automatic.size() + 4); // The four still share a line.
        const QStringList split = user.rows("features");
        user.press("Undo");
        EVENTUALLY_EQUAL(user.rows("features"), automatic);
        user.press("Redo");
        EVENTUALLY_EQUAL(user.rows("features"), split);

        user.restart();
        user.press("Library");
        user.click("gallery", "bearing-0");
        QCOMPARE(user.rows("features"), split);
        user.waitUntilIdle();
        QVERIFY(user.titles("patterns").filter("Round boss").empty()); // Three of a kind are too rare.

        user.choose("Back to automatic");
        EVENTUALLY_EQUAL(user.rows("features"), automatic);
        EVENTUALLY_EQUAL(user.titles("patterns").filter("Round boss").size(), 1);
    }

    void equalFeaturesShareALineThatOpensToThem()
    {
        WindowDriver user(m_parts.path());
        user.click("gallery", "bearing-0");
        user.click("features", smallHoles);
        const size_t allFour = highlighted(user.find<ui::Viewer>()).size();
        user.choose("Split");
        EVENTUALLY_EQUAL(user.rows("features").filter("Blind hole Ø4 × 6").size(), 4);
        user.click("features", boss);
        user.click("features", smallHoles);
        QCOMPARE(highlighted(user.find<ui::Viewer>()).size(), allFour);

        auto& tree = user.find<QTreeWidget>("features");
        QVERIFY(!tree.currentItem()->isExpanded());
        QTest::keyClick(&tree, Qt::Key_Right);
        QTest::keyClick(&tree, Qt::Key_Down);
        QCOMPARE(user.selectedRows("features"), {"Blind hole Ø4 × 6"});
    }

    void aFeatureIsRestyledAndRenamed()
    {
        WindowDriver user(m_parts.path());
        user.click("gallery", "bearing-0");
        user.click("features", boss);
        user.choose("Lip", "Boss");
        EVENTUALLY(user.rows("features").contains("Lip Ø46 × 10"));

        user.click("features", "Lip");
        user.choose("Rename…");
        auto& name = *user.find<QDialog>().findChild<QLineEdit*>();
        QTest::keyClicks(&name, "<b>Seat</b>");
        QTest::keyClick(&name, Qt::Key_Return);
        EVENTUALLY(user.rows("features").contains("<b>Seat</b> Ø46 × 10"));
        user.restart();
        user.press("Library");
        user.click("gallery", "bearing-0");
        QVERIFY(user.rows("features").contains("<b>Seat</b> Ø46 × 10"));
    }

    void aRefusedCorrectionSaysWhyAndChangesNothing()
    {
        WindowDriver user(m_parts.path());
        user.click("gallery", "bearing-0");
        const QStringList automatic = user.rows("features");
        user.click("features", boss);
        user.choose("Move under…");
        user.click("features", smallHoles);
        EVENTUALLY(user.says("That would make a cycle"));
        QCOMPARE(user.rows("features"), automatic);
        QVERIFY(!user.offers("Undo"));

        user.choose("Move under…");
        user.click("features", automatic.front());
        EVENTUALLY(user.offers("Undo"));
        user.click("features", smallHoles);
        QVERIFY(user.rows("properties").contains("Depends on|" + automatic.front()));
    }

    void correctionsOfAnotherGeometryAreShownAsOutdated()
    {
        WindowDriver user;
        writeBearingPlate(user.path("loose.step"), 0);
        user.window().open(user.path("loose.step"));
        user.click("features", smallHoles);
        user.choose("Delete feature");
        EVENTUALLY(user.says("1 correction of yours"));

        writeBearingPlate(user.path("loose.step"), 1);
        user.window().open(user.path("loose.step"));
        EVENTUALLY(user.says("1 correction is outdated"));
        QVERIFY(user.rows("features").contains(smallHoles));
    }

    void aFileThatCannotBeOpenedIsNamedWithTheCause()
    {
        WindowDriver user;
        writeWholeFile(user.path("nothing.step"), {});
        user.window().open(user.path("nothing.step"));
        EVENTUALLY(user.says("nothing.step cannot be opened"));
        QVERIFY(user.says("empty"));
        EVENTUALLY(user.offers("Open model…"));
    }

private:
    QTemporaryDir m_parts;
};

WINDOW_TEST_MAIN(ModelWindowTest)
#include "model_window_test.moc"
