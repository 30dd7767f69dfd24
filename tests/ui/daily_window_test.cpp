#include "core/io/model_reader.h"
#include "tests/ui/test_parts.h"
#include "tests/ui/window_driver.h"
#include "ui/common/controls.h"
#include "ui/session/session.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QTextBlock>
#include <QTextBrowser>

namespace cognate::test {

/// That no work is lost, and the fit and finish of the whole window.
class DailyWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { writeThreeFamilies(m_folder.path()); }

    void cleanup()
    {
        for (const char* group : {"look/theme", "units", "window"})
            QSettings().remove(group);
        QSettings().setValue("look/language", "en");
    }

    void theColoursChangeInPlaceAndTheUnitWaits()
    {
        WindowDriver user(m_folder.path());
        resizeTo150(user);
        user.choose("Settings…");
        QTest::keyClick(&user.find<QComboBox>("look/theme"), Qt::Key_D);
        QTest::keyClick(&user.find<QComboBox>("units/length"), Qt::Key_I);
        user.press("OK");
        EVENTUALLY(user.says("bearing-0.step has not been applied"));
        user.press("Later");
        for (const QWidget* view : user.window().findChildren<QTreeWidget*>())
            EVENTUALLY(view->palette().color(QPalette::Base).lightness() < 100);
        QVERIFY(user.rows("changes").join(' ').contains("150"));
        QVERIFY(user.offers("Apply…"));

        user.restart();
        user.press("Model");
        EVENTUALLY(user.rows("properties").join(' ').contains(" in"));
    }

    void quittingAsksUntilTheEditIsWritten()
    {
        const WindowDriver user(m_folder.path());
        resizeTo150(user);
        user.choose("Quit");
        EVENTUALLY(user.says("bearing-0.step has not been applied"));
        user.press("Cancel");
        QVERIFY(user.window().isVisible());

        user.press("Apply…");
        user.answerFileDialog(user.path("longer.step"));
        QVERIFY(!user.window().close());
        QVERIFY(user.says("still being written"));
        QVERIFY(!user.offers("Discard"));
        user.find<QMessageBox>().reject();
        EVENTUALLY(user.says("was written") && user.offers("Discard"));
        QVERIFY(user.window().close());
    }

    void anotherPartOrLibraryAsksBeforeItDropsAnEdit()
    {
        const WindowDriver user(m_folder.path());
        resizeTo150(user);
        user.choose("New library…");
        user.answerFileDialog(user.path("other.db"));
        user.press("Cancel");
        QCOMPARE(user.window().session()->library(), user.path("library.db"));

        open(user, "bearing-1");
        user.choose("Resize and edit");
        user.press("Cancel");
        QVERIFY(user.says("bearing-0.step") && user.offers("Apply…"));
        user.choose("Resize and edit");
        user.press("Open the other part anyway");
        EVENTUALLY(user.says("bearing-1.step"));
        user.choose("New library…");
        user.answerFileDialog(user.path("other.db"));
        QCOMPARE(ui::MainWindow::lastLibrary(), user.path("other.db"));
    }

    void anExportOutlastsTheNextAndIsAskedAbout()
    {
        const WindowDriver user(m_folder.path());
        open(user, "bearing-0");
        for (const char* name : {"first.step", "second.step"}) {
            user.choose("Export model…");
            user.answerFileDialog(user.path(name));
        }
        QVERIFY(!user.window().close());
        QVERIFY(user.says("still being exported"));
        EVENTUALLY(user.says("second.step"));
        QCOMPARE(summarise(readModel(user.path("first.step"))).solids, 1);
        user.press("Quit anyway");
        EVENTUALLY(!user.window().isVisible());
    }

    void aRestartBringsBackTheWorkspaceTheModelAndTheThresholds()
    {
        WindowDriver user(m_folder.path());
        open(user, "bearing-2");
        user.press("Patterns");
        user.press("Advanced");
        QTest::keyClick(&user.find<QComboBox>("presets"), Qt::Key_Down);
        user.window().resize(1100, 600);
        user.waitUntilIdle();
        QVERIFY(user.window().close());

        user.restart();
        QCOMPARE(user.window().size(), QSize(1100, 600));
        user.press("Advanced");
        QCOMPARE(user.find<QComboBox>("presets").currentText(), "As published");
        user.press("Model");
        EVENTUALLY(user.says("bearing-2.step") && user.offers("Fit"));
    }

    /// This is what a screen of 1920 × 1080 leaves at scale 2, after its panel and the window's frame.
    void fitsASmallScreenInEachLanguage()
    {
        for (const char* code : {"en", "fr", "zh_CN"}) {
            QSettings().setValue("look/language", code);
            const WindowDriver user(m_folder.path());
            user.window().open(m_folder.filePath("bearing-0.step"));
            for (QAction* tool : user.find<QTreeWidget>("features").window()->findChildren<QAction*>())
                if (tool->shortcut() == Qt::Key_M && qobject_cast<QWidget*>(tool->parent())->isVisible())
                    tool->trigger();
            QCoreApplication::processEvents();
            const QSize least = user.window().minimumSizeHint();
            QVERIFY2(least.width() <= 960 && least.height() <= 490,
                     qPrintable(QString("%1: %2 × %3").arg(code).arg(least.width()).arg(least.height())));
        }
    }

    void whateverIsGreySaysWhy()
    {
        const WindowDriver user(m_folder.path());
        QStringList silent;
        int grey = 0;
        const auto look = [&] {
            for (const QAction* action : user.window().findChildren<QAction*>())
                if (!action->isEnabled() && action->isVisible() && !action->text().isEmpty() &&
                    (++grey, ui::whyDisabled(*action).isEmpty()))
                    silent << action->text();
            for (const QAbstractButton* button : user.window().findChildren<QAbstractButton*>())
                if (button->testAttribute(Qt::WA_ForceDisabled) && button->isVisible() && !button->text().isEmpty() &&
                    !button->toolTip().startsWith("<p"))
                    silent << button->text();
        };
        look();
        resizeTo150(user);
        look();
        open(user, "bearing-1");
        user.press("Find similar");
        user.click("results", "bearing");
        look();
        QCOMPARE(silent, QStringList());
        QVERIFY(grey > 50);

        user.press("Model");
        QMenu* menu = nullptr;
        for (const QToolButton* button : user.window().findChildren<QToolButton*>())
            menu = button->isVisible() && button->text() == "Correct" ? button->menu() : menu;
        menu->popup({});
        QVERIFY(menu->toolTipsVisible());
        QVERIFY(menu->actions().constFirst()->toolTip().contains("Select a face or a feature first."));
        menu->close();
    }

    void helpOpensTheManualAndListsTheKeys()
    {
        const WindowDriver user;
        user.choose("Keys and mouse");
        for (const char* row : {"Measure|M", "Open model…|Ctrl+O", "Manual|F1", "Pan|Drag with Shift + left button"})
            QVERIFY2(user.rows("keys").contains(row), row);

        user.choose("Manual");
        auto& pages = user.find<QTextBrowser>();
        QVERIFY(pages.toPlainText().startsWith("Guide to the window"));
        QVERIFY(!pages.loadResource(QTextDocument::ImageResource, QUrl("images/model.png")).value<QImage>().isNull());
        pages.setSource(QUrl("search.md#refine-keep-and-export"));
        EVENTUALLY_EQUAL(pages.cursorForPosition({40, 8}).block().text(), "Refine, keep and export");
        user.press("Back");
        QVERIFY(pages.toPlainText().startsWith("Guide to the window"));
    }

private:
    static void open(const WindowDriver& user, const QString& name)
    {
        user.press("Library");
        user.click("gallery", name);
        EVENTUALLY(user.says(name + ".step") && user.offers("Fit"));
    }

    static void resizeTo150(const WindowDriver& user)
    {
        open(user, "bearing-0");
        user.choose("Resize and edit");
        auto& table = user.find<QTreeWidget>("dimensions");
        const QTreeWidgetItem* row =
            table.findItems("Overall size along X", Qt::MatchExactly | Qt::MatchRecursive).at(0);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          {table.columnViewportPosition(2) + 20, table.visualItemRect(row).center().y()});
        QTest::keyClicks(table.findChildren<QLineEdit*>().last(), "150\r");
        EVENTUALLY(user.offers("Apply…"));
    }

    QTemporaryDir m_folder;
};

} // namespace cognate::test

WINDOW_TEST_MAIN(cognate::test::DailyWindowTest)

#include "daily_window_test.moc"
