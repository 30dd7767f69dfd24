#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "core/reuse/adapt/freecad/program.h"
#include "resources/samples/modelling.h"
#include "resources/samples/showpieces.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/ui/window_driver.h"
#include "ui/viewer/viewer.h"

#include <QApplication>
#include <QDir>
#include <QDoubleSpinBox>
#include <QLineEdit>

using namespace cognate;
using namespace cognate::samples;
using namespace cognate::test;

class ReuseWindowTest : public QObject {
    Q_OBJECT

    static constexpr double pocketVolume = 30 * 20 * 4;

    static void adaptFromSearch(const WindowDriver& user)
    {
        user.clickButtonOnCard("gallery", "rough", 0);
        user.clickButtonOnCard("results", "tray", 1);
        EVENTUALLY(user.says("one valid solid"));
    }

    static void typeIntoOpenCell(const WindowDriver& user, const QString& value)
    {
        auto* editor = user.find<QTreeWidget>("dimensions").findChild<QLineEdit*>();
        QVERIFY(editor != nullptr);
        QTest::keyClicks(editor, value);
        QTest::keyClick(editor, Qt::Key_Return);
    }

    static QTreeWidgetItem* rowFrom(const WindowDriver& user, const QString& value)
    {
        return user.find<QTreeWidget>("dimensions").findItems(value, Qt::MatchExactly | Qt::MatchRecursive, 1).value(0);
    }

    static void clickOn(ui::Viewer& viewer, const Vec3& point, Qt::KeyboardModifiers keys = {})
    {
        std::ignore = viewer.grabFramebuffer();
        QTest::mouseClick(&viewer, Qt::LeftButton, keys, viewer.positionOf(point).toPoint());
    }

    static double applied(const WindowDriver& user, const QString& path)
    {
        user.press("Apply…");
        user.answerFileDialog(path);
        return QTest::qWaitFor([&] { return user.says("was written"); }, patienceInMilliseconds)
                   ? summarise(readModel(path)).volume
                   : 0;
    }

    std::unique_ptr<QTemporaryDir> m_parts;

private Q_SLOTS:
    void init()
    {
        m_parts = std::make_unique<QTemporaryDir>();
        writeStep({box({}, {120, 70, 12})}, m_parts->filePath("rough.step"));
        writeStep({minus(box({}, {100, 60, 10}), {box({35, 20, 6}, {30, 20, 4})})}, m_parts->filePath("tray.step"));
        writeStep({cylinder({}, 10, 90)}, m_parts->filePath("rod.step"));
    }

    void aSearchResultIsReviewedAndApplied()
    {
        WindowDriver user(m_parts->path());
        adaptFromSearch(user);
        QCOMPARE(user.rows("dimensions").size(), 4); // The heading of the main sizes, and the three of them.
        QCOMPARE(rowFrom(user, "100")->text(2), "120");

        auto& table = user.find<QTreeWidget>("dimensions");
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualItemRect(rowFrom(user, "60")).topLeft() + QPoint(10, 10));
        EVENTUALLY(user.says("2 change"));
        user.press("Undo");
        EVENTUALLY(user.says("3 change"));
        user.press("Redo");
        EVENTUALLY(user.says("2 change"));
        QTest::mouseClick(
            table.viewport(), Qt::LeftButton, {},
            {table.columnViewportPosition(2) + 20, table.visualItemRect(rowFrom(user, "100")).center().y()});
        typeIntoOpenCell(user, "150,5");
        EVENTUALLY(rowFrom(user, "100")->text(2) == "150.5" && user.says("one valid solid"));
        QCOMPARE(QDir(m_parts->path()).entryList(QDir::Files).size(), 3);

        QVERIFY(std::abs(applied(user, m_parts->filePath("new.step")) - (150.5 * 60 * 12 - pocketVolume)) < 1e-2);
        EVENTUALLY(user.titles("gallery").contains("new"));
    }

    void theFreeCadOfTheSettingsRegeneratesADocument()
    {
        writeWholeFile(m_parts->filePath("spacer.FCStd"), spacerDocument());
        WindowDriver user(m_parts->path());
        const auto chooseFreeCad = [&](const QString& program) {
            user.choose("Settings…");
            auto& field = user.find<QLineEdit>("files/freeCadProgram");
            field.selectAll();
            QTest::keyClicks(&field, program);
            user.press("OK");
        };
        chooseFreeCad("false");
        user.click("gallery", "spacer");
        EVENTUALLY(!user.rows("features").isEmpty());
        user.choose("Resize and edit");
        auto& view = user.find<ui::Viewer>("part");
        std::ignore = view.grabFramebuffer();
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.positionOfLabel(0).value());
        typeIntoOpenCell(user, "130");
        EVENTUALLY(user.says("one valid solid"));
        user.press("Apply…");
        user.answerFileDialog(user.path("longer.FCStd"));
        EVENTUALLY(user.says("false) stopped without a result") && user.offers("Use the plain solid"));

        chooseFreeCad(freeCadPrograms().value(0));
        user.press("Apply…");
        user.answerFileDialog(user.path("longer.FCStd"));
        EVENTUALLY(user.says("longer.FCStd was written"));
        const double volume = summarise(readModel(user.path("longer.FCStd"))).volume;
        QVERIFY(std::abs(volume - (130 * 70 - pi * 11 * 11) * 18) < 1e-2);
    }

    void aDocumentThatComesOutUnlikeItsPreviewIsShownFirst()
    {
        tests::putDocument(m_parts->filePath("tied.FCStd"),
                           tests::notchedPlateScript +
                               "feature.setExpression('Length', 'Sketch.Constraints.tall * 0.4 + 0 mm')");
        WindowDriver user(m_parts->path());
        user.click("gallery", "tied");
        EVENTUALLY(!user.rows("features").isEmpty());
        user.choose("Resize and edit");
        auto& table = user.find<QTreeWidget>("dimensions");
        QTreeWidgetItem* tall = table.findItems("Sketch: tall", Qt::MatchExactly | Qt::MatchRecursive).at(0);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          {table.columnViewportPosition(2) + 20, table.visualItemRect(tall).center().y()});
        typeIntoOpenCell(user, "60");
        EVENTUALLY(user.says("one valid solid"));
        user.press("Apply…");
        user.answerFileDialog(user.path("taller.FCStd"));
        EVENTUALLY(user.offers("Write it as it is"));
        QVERIFY(user.rows("changes").join('\n').contains("20 → 24 along Z"));
        user.press("Write it as it is");
        EVENTUALLY(user.says("taller.FCStd was written"));
    }

    void discardLeavesNoTrace()
    {
        WindowDriver user(m_parts->path());
        adaptFromSearch(user);
        user.press("Discard");
        QVERIFY(user.says("Type a plain shape"));
        QVERIFY(!user.offers("Apply…"));
        QCOMPARE(QDir(m_parts->path()).entryList(QDir::Files | QDir::Hidden),
                 (QStringList{"rod.step", "rough.step", "tray.step"}));
    }

    void facesArePairedAgainAndAlternativesTaken()
    {
        WindowDriver user(m_parts->path());
        adaptFromSearch(user);
        clickOn(user.find<ui::Viewer>("query"), {80, 45, 11});
        clickOn(user.find<ui::Viewer>("part"), {50, 30, 6});
        EVENTUALLY(rowFrom(user, "6") != nullptr && user.says("one valid solid"));
        QCOMPARE(rowFrom(user, "6")->text(2), "12");

        user.press("Another way round (1 of 6)");
        EVENTUALLY(rowFrom(user, "10") != nullptr && rowFrom(user, "100")->text(2) == "70");
    }

    void aTypedShapeFindsPartsAndShowsThemAdapted()
    {
        WindowDriver user(m_parts->path());
        user.press("Reuse");
        auto& length = user.find<QDoubleSpinBox>("size1");
        length.selectAll();
        QTest::keyClicks(&length, "133");
        user.press("Find and adapt");
        user.click("candidates", "tray.step\nTakes all sizes");
        EVENTUALLY(user.says("Found: tray.step") && user.says("one valid solid"));
        QVERIFY(std::abs(applied(user, user.path("out.step")) - (133 * 80 * 12 - pocketVolume)) < 1e-2);
        QVERIFY(user.offers("Add its folder to the library"));
    }

    void aPartIsResizedByItsDimensionsAndFaces()
    {
        WindowDriver user(m_parts->path());
        user.click("gallery", "tray");
        EVENTUALLY(!user.rows("features").isEmpty());
        user.choose("Resize and edit");
        auto& view = user.find<ui::Viewer>("part");
        std::ignore = view.grabFramebuffer();
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.positionOfLabel(2).value());
        typeIntoOpenCell(user, "3");
        EVENTUALLY(user.says("would collapse"));
        QVERIFY(!user.offers("Apply…"));
        user.press("Undo");

        clickOn(view, {42, 34, 6});
        user.press("Lock");
        clickOn(view, {15, 30, 10}, Qt::ControlModifier);
        typeIntoOpenCell(user, "7");
        EVENTUALLY(user.says("is locked"));
        clickOn(view, {42, 34, 6});
        user.press("Lock");
        EVENTUALLY(user.says("one valid solid"));
        QVERIFY(std::abs(applied(user, user.path("deeper.step")) - (100 * 60 * 10 - 30 * 20 * 7)) < 1e-2);
    }
};

WINDOW_TEST_MAIN(ReuseWindowTest)

#include "reuse_window_test.moc"
