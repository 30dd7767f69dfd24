#include "core/io/model_reader.h"
#include "core/io/step/step_writer.h"
#include "tests/history/history_parts.h"
#include "tests/ui/window_driver.h"
#include "ui/session/session.h"

#include <QLineEdit>
#include <QSlider>

using namespace cognate;
using namespace cognate::test;

class HistoryWindowTest : public QObject {
    Q_OBJECT

    static void makeEditable(const WindowDriver& user, const QString& part)
    {
        user.click("gallery", part);
        std::ignore = QTest::qWaitFor([&] { return !user.rows("features").isEmpty(); }, patienceInMilliseconds);
        user.choose("Make editable");
    }

    QTemporaryDir m_parts;

private Q_SLOTS:
    void initTestCase()
    {
        writeStep({tests::mountingPlate()}, m_parts.filePath("plate.step"));
        writeStep({tests::blockWithLoftedPocket()}, m_parts.filePath("lofted.step"));
    }

    void aHistoryIsSteppedThroughAndWritten()
    {
        const WindowDriver user(m_parts.path());
        makeEditable(user, "plate");
        EVENTUALLY(user.says("The tree is proven: its 5 steps give the part."));
        QCOMPARE(user.rows("steps").value(1), "2  Pad|Round boss Ø20 × 10");
        QVERIFY(user.says("After step 5 of 5"));
        QTest::keyClick(&user.find<QSlider>(), Qt::Key_Home);
        QVERIFY(user.says("After step 1 of 5"));
        user.click("steps", "2  Pad");
        QCOMPARE(user.find<QSlider>().value(), 1);

        user.press("Apply…");
        user.answerFileDialog(user.path("plate.FCStd"));
        EVENTUALLY(user.says("plate.FCStd was written."));
        QVERIFY(std::abs(summarise(readModel(user.path("plate.FCStd"))).volume -
                         summarise({tests::mountingPlate()}).volume) < 1e-3);
        user.press("Model");
        EVENTUALLY(user.says("Proven: replayed, this tree gives the part."));
    }

    void aResizedPartIsWrittenAsADocument()
    {
        const WindowDriver user(m_parts.path());
        user.window().session()->resize(m_parts.filePath("plate.step"));
        EVENTUALLY(!user.rows("dimensions").isEmpty());
        auto& table = user.find<QTreeWidget>("dimensions");
        const QTreeWidgetItem* row =
            table.findItems("Overall size along X", Qt::MatchExactly | Qt::MatchRecursive).at(0);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          {table.columnViewportPosition(2) + 20, table.visualItemRect(row).center().y()});
        QTest::keyClicks(table.findChildren<QLineEdit*>().last(), "100\r");
        user.press("Apply…");
        user.answerFileDialog(user.path("longer.FCStd"));
        EVENTUALLY(user.says("longer.FCStd was written."));
        const double added =
            summarise(readModel(user.path("longer.FCStd"))).volume - summarise({tests::mountingPlate()}).volume;
        QVERIFY(std::abs(added - 20 * (50 * 6 - 1)) < 1e-3);
    }

    void whatDiffersIsOneClickFromItsCorrection()
    {
        const WindowDriver user(m_parts.path());
        makeEditable(user, "lofted");
        EVENTUALLY(user.says("In the way: Unrecognised faces"));
        QVERIFY(!user.offers("Apply…"));
        user.press("Write what could be rebuilt…");
        user.answerFileDialog(user.path("lofted.FCStd"));
        EVENTUALLY(user.says("This is only a part of the model."));

        user.click("steps", "Unrecognised");
        EVENTUALLY(user.selectedRows("features").value(0).contains("Unrecognised"));
        QVERIFY(user.says("Not proven: replayed, this tree does not give the part."));
    }
};

WINDOW_TEST_MAIN(HistoryWindowTest)

#include "history_window_test.moc"
