#include "core/analysis/analysis.h"
#include "core/base/archive.h"
#include "tests/assembly/mechanisms.h"
#include "tests/ui/window_driver.h"
#include "ui/assembly/node_diagram.h"
#include "ui/assembly/radar_chart.h"
#include "ui/model/arriving_parts.h"
#include "ui/session/session.h"
#include "ui/viewer/viewer.h"

#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QSlider>
#include <QThread>

using namespace cognate;
using namespace cognate::test;

namespace {

QPoint pointOfNode(const ui::NodeDiagram& diagram, const QString& text)
{
    const auto node = std::ranges::find(diagram.nodes(), text, &ui::NodeDiagram::Node::text);
    if (node == diagram.nodes().end())
        throw std::runtime_error("There is no node " + text.toStdString());
    return diagram.positionOf(static_cast<int>(node - diagram.nodes().begin())).toPoint();
}

void clickModelAt(ui::Viewer& viewer, const Vec3& point, Qt::KeyboardModifiers modifiers = {})
{
    viewer.grabFramebuffer();
    QTest::mouseClick(&viewer, Qt::LeftButton, modifiers, viewer.positionOf(point).toPoint());
}

/// How many pixels of the view have a strong colour.
int colouredPixelsIn(ui::Viewer& viewer, int leastSaturation = 130)
{
    const QImage picture = viewer.grabFramebuffer();
    int count = 0;
    for (int y = 0; y < picture.height(); y += 2)
        for (int x = 0; x < picture.width(); x += 2)
            count += picture.pixelColor(x, y).saturation() > leastSaturation ? 1 : 0;
    return count;
}

} // namespace

class AssemblyWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        using namespace tests;
        putAssembly(m_folder.filePath("spindle.step"), spindle());
        putAssembly(m_folder.filePath("bearing.step"), ballBearing(7));
        putAssembly(m_folder.filePath("flange-4.step"), boltedFlange(4));
        putAssembly(m_folder.filePath("flange-6.step"), boltedFlange(6, 90));
    }

    void showsAPartsJoints()
    {
        WindowDriver user(m_folder.path());
        user.click("gallery", "spindle");
        QCOMPARE(user.rows("parts").size(), 21);
        QVERIFY(user.says("Joints: 33"));

        auto& diagram = user.find<ui::NodeDiagram>("jointDiagram");
        EVENTUALLY_EQUAL(sizeOf(diagram.nodes()), 3 + 2 * 3);
        QTest::mouseClick(&diagram, Qt::LeftButton, {}, pointOfNode(diagram, "Shaft"));
        QCOMPARE(user.selectedRows("parts"), QStringList{"Shaft|Shaft"});
        QCOMPARE(user.rows("joints"),
                 (QStringList{"Key|Slides", "Gear|Turns and slides", "Bearing part|Turns", "Bearing part|Turns"}));
        auto& viewer = user.find<ui::Viewer>();
        EVENTUALLY(!viewer.grab().isNull() && viewer.positionOfLabel(0).has_value());
        QTest::mouseClick(&viewer, Qt::LeftButton, {}, *viewer.positionOfLabel(0));
        QCOMPARE(user.selectedRows("joints"), QStringList{"Key|Slides"});

        user.clickTab("Bill of materials");
        QCOMPARE(user.rows("bill").back(), "14|Ball|6 × 6 × 6");
        user.clickTab("Repeats");
        user.click("repeats", "Ball");
        QCOMPARE(user.selectedRows("parts").size(), 7);
        QCOMPARE(user.rows("usedIn"), (QStringList{"bearing.step|7 ×", "spindle.step|14 ×"}));
        user.click("usedIn", "bearing");
        EVENTUALLY_EQUAL(user.rows("parts").size(), 9);
        QCOMPARE(user.selectedRows("parts"), QStringList{"Ball|Ball"});
        user.press("Features");
        QVERIFY(user.rows("features").contains("Ball Ø6"));
    }

    void showsAndPicksTheLastPartOfALargeAssembly()
    {
        const WindowDriver user;
        // That is more parts than one frame brings into view. The last screw stands at (300, 300).
        user.window().open(tests::putAssembly(user.path("tiles.step"), samples::screwedTiles(121)));
        EVENTUALLY(user.says("Joints: "));
        auto& viewer = user.find<ui::Viewer>();
        EVENTUALLY((clickModelAt(viewer, {300, 300, 2}), user.selectedRows("parts").size() == 1));
        QCOMPARE(user.selectedRows("parts"), QStringList{user.rows("parts").at(4 * 121 - 2)});
    }

    void drawsThePartsThatAreReadyUntilTheReadingEnds()
    {
        ui::Job reading;
        ui::ArrivingParts view(reading);
        view.resize(600, 400);
        view.show();
        QVERIFY(QTest::qWaitForWindowExposed(&view));
        const Model red{.shape = samples::box({}, {10, 10, 10}),
                        .faceColours = std::vector(6, Colour::fromHex(0xff0000))};
        reading.start(
            [part = ReadyPart{analyse(red).mesh, {Placement()}}](const Progress& progress) {
                progress.report({.preview = archive::pack(part)});
                while (!progress.isCancelled())
                    QThread::msleep(10);
            },
            [] {});
        EVENTUALLY(colouredPixelsIn(view, 100) > 1000);
        reading.cancel();
        EVENTUALLY_EQUAL(colouredPixelsIn(view, 100), 0);
    }

    void hidesPartsAndKeepsAClass()
    {
        WindowDriver user(m_folder.path());
        user.click("gallery", "spindle");
        auto& viewer = user.find<ui::Viewer>();
        const int whole = colouredPixelsIn(viewer);
        user.click("parts", "Gear");
        user.choose("Hide");
        QVERIFY(colouredPixelsIn(viewer) < whole * 0.8);
        user.click("parts", "Key");
        user.choose("Isolate");
        QVERIFY(colouredPixelsIn(viewer) < whole / 10);
        clickModelAt(viewer, {0, 0, 30});
        EVENTUALLY(user.selectedRows("parts").isEmpty());
        user.choose("Show all");
        QCOMPARE(colouredPixelsIn(viewer), whole);
        clickModelAt(viewer, {0, 0, 30});
        EVENTUALLY_EQUAL(user.selectedRows("parts"), QStringList{"Shaft|Shaft"});

        user.choose("Pin or rod", "Class");
        EVENTUALLY_EQUAL(user.selectedRows("parts"), QStringList{"Pin or rod|Pin or rod ✎"});
        user.restart();
        user.press("Library");
        user.click("gallery", "spindle");
        QCOMPARE(user.rows("parts").size(), 21);
        user.choose("Parts and joints as JSON…");
        user.answerFileDialog(user.path("spindle.json"));
        QFile exported(user.path("spindle.json"));
        EVENTUALLY(exported.exists());
        QVERIFY(exported.open(QIODevice::ReadOnly));
        QCOMPARE(QJsonDocument::fromJson(exported.readAll())["components"][0]["class"], "cylinder-like");
    }

    void opensAPartAloneAndGoesBackUp()
    {
        WindowDriver user(m_folder.path());
        user.click("gallery", "spindle");
        user.click("parts", "Key");
        user.press("Features");
        EVENTUALLY_EQUAL(user.selectedRows("features").value(0), "Key");
        user.press("Parts");
        QCOMPARE(user.selectedRows("parts"), QStringList{"Key|Key"});
        user.press("Open part");
        EVENTUALLY_EQUAL(user.rows("features").size(), 1);
        user.choose("Resize and edit");
        EVENTUALLY(!user.rows("dimensions").isEmpty());
        QVERIFY(user.says(" of spindle.step") && !user.says("spindle.step#"));
        user.press("Model");
        user.choose("Up to its assembly");
        EVENTUALLY_EQUAL(user.selectedRows("parts"), QStringList{"Key|Key"});
        user.choose("Bill of materials as CSV…");
        user.answerFileDialog(user.path("bill.csv"));
        EVENTUALLY(QFile::exists(user.path("bill.csv")));
    }

    void listsInterferencesAndTakesOtherTolerances()
    {
        using namespace tests;
        const QTemporaryDir folder;
        putAssembly(folder.filePath("clash.step"),
                    {box({}, {20, 20, 10}), box({5, 5, 9}, {4, 4, 4}), box({12, 12, 10.05}, {5, 5, 5})});
        WindowDriver user(folder.path());
        user.click("gallery", "clash");
        EVENTUALLY(user.says("Joints: 1"));
        user.clickTab("Interferences");
        QCOMPARE(user.rows("interferences").size(), 1);
        user.choose("Tolerances of joints…");
        user.find<QDoubleSpinBox>("tolerance").setValue(0.1);
        QTest::keyClick(&user.find<QDialog>(), Qt::Key_Return);
        user.waitUntilIdle();
        user.restart();
        user.press("Library");
        user.click("gallery", "clash");
        EVENTUALLY(user.says("Joints: 2"));
    }

    void findsABearingInASpindleAndComparesThem()
    {
        WindowDriver user(m_folder.path());
        user.click("gallery", "bearing");
        QCOMPARE(user.rows("parts").size(), 9);
        user.press("Find similar");
        EVENTUALLY_EQUAL(user.titles("matches"), QStringList{"spindle"});
        const auto badge = [&] { return user.find<ui::CardView>("matches").cards().at(0).badge; };
        QCOMPARE(badge(), "60%");
        QCOMPARE(user.find<ui::CardView>("matches").cards().at(0).details.at(0), "9 of your 9 parts");
        QTest::keyClick(&user.find<QComboBox>("ranking"), Qt::Key_Down);
        QCOMPARE(badge(), "100%"); // At once, since nothing is matched again.

        user.click("matches", "spindle");
        QCOMPARE(user.rows("pairs").size(), 9);
        QVERIFY(user.find<ui::RadarChart>().accessibleDescription().contains("Of the result 42%"));
        QCOMPARE(user.find<QComboBox>("otherMatches").count(), 2);
        auto& viewer = user.find<ui::Viewer>();
        const int allPairs = colouredPixelsIn(viewer);
        user.click("pairs", "Ball");
        QVERIFY(colouredPixelsIn(viewer) > 0 && colouredPixelsIn(viewer) < allPairs / 4);
        user.press("Open in Model");
        EVENTUALLY_EQUAL(user.selectedRows("parts").size(), 9);

        user.press("Find these parts");
        EVENTUALLY_EQUAL(user.titles("matches"), (QStringList{"bearing", "spindle"}));
        user.press("Same product");
        EVENTUALLY_EQUAL(user.titles("matches"), QStringList{"bearing"});
    }

    void weighsAgainWithoutMatchingAgain()
    {
        WindowDriver user(m_folder.path());
        user.window().session()->findSimilar({m_folder.filePath("flange-6.step")});
        EVENTUALLY_EQUAL(user.titles("matches").value(0), "flange-4");
        user.press("Advanced");
        auto& structure = user.find<QSlider>("weight-structure");
        QWheelEvent scroll({}, {}, {}, {0, -120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&structure, &scroll);
        QCOMPARE(structure.value(), 3); // Scrolling past it changes nothing.
        for (const char* measure : {"weight-shape", "weight-joint", "weight-position"})
            QTest::keyClick(&user.find<QSlider>(measure), Qt::Key_Home);
        QCOMPARE(user.find<ui::CardView>("matches").cards().at(0).badge, "83%"); // 2 × 10 parts of 14 + 10.
    }

    void findsAPartInsideOtherAssemblies()
    {
        WindowDriver user(m_folder.path());
        user.click("gallery", "flange-6");
        user.click("parts", "Other part");
        user.press("Find similar parts");
        EVENTUALLY(user.titles("results").size() > 1);
        QCOMPARE(user.find<ui::CardView>("results").cards().at(0).details.at(0), "In flange-4");
        user.click("results", "Unnamed part");
        EVENTUALLY(user.says("A part of flange-4.step"));
    }

    void searchesWithAnAbstractQueryAndSavesIt()
    {
        WindowDriver user(m_folder.path());
        user.press("Search");
        user.press("Sketch a mechanism");
        EVENTUALLY_EQUAL(user.titles("matches"), QStringList{"spindle"});

        user.press("Clear");
        EVENTUALLY(user.says("Add two parts or more"));
        user.choose("Screw", "Add part");
        user.choose("Nut", "Add part");
        auto& abstractQuery = user.find<ui::NodeDiagram>("sketch");
        QTest::mousePress(&abstractQuery, Qt::LeftButton, {}, pointOfNode(abstractQuery, "Screw"));
        QTest::mouseMove(&abstractQuery, pointOfNode(abstractQuery, "Nut"));
        QTest::mouseRelease(&abstractQuery, Qt::LeftButton, {}, pointOfNode(abstractQuery, "Nut"));
        EVENTUALLY_EQUAL(user.titles("matches"), (QStringList{"flange-4", "flange-6"}));

        user.choose("Save this search…");
        QTest::keyClick(&user.find<QDialog>(), Qt::Key_Return);
        QTest::keyClick(&user.find<QComboBox>("sketchMotion"), Qt::Key_Down); // To "Fixed".
        EVENTUALLY(user.says("No assembly matches"));
        user.choose("Mechanism", "Saved searches");
        user.click("matches", "flange-6");
        QCOMPARE(user.rows("pairs"), (QStringList{"Screw|Screw|Screw", "Nut|Nut|Nut"}));
    }

private:
    QTemporaryDir m_folder;
};

WINDOW_TEST_MAIN(AssemblyWindowTest)

#include "assembly_window_test.moc"
