#include "core/io/input_file.h"
#include "core/io/step/step_writer.h"
#include "resources/samples/modelling.h"
#include "tests/ui/test_parts.h"
#include "tests/ui/window_driver.h"
#include "ui/session/thumbnail_store.h"
#include "ui/viewer/viewer.h"

#include <QComboBox>
#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>

namespace cognate::test {

/// Finding one's way in a library: the gallery, its folders and the families.
class BrowsingWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        writeBearingPlate(m_folder.filePath("mounts/retired/plate-10.step"), 0);
        writeBearingPlate(m_folder.filePath("mounts/plate-9.step"), 2);
        writeBearingPlate(m_folder.filePath("drives/plate-11.step"), 1);
        writeStep({samples::box({}, {10, 300, 20})}, m_folder.filePath("drives/post.step"));
        QVERIFY(QFile::copy(m_folder.filePath("drives/post.step"), m_folder.filePath("drives/post-copy.step")));
        QFile newest(m_folder.filePath("mounts/retired/plate-10.step"));
        QVERIFY(newest.open(QIODevice::Append));
        newest.setFileTime(QDateTime::currentDateTime().addDays(1), QFile::FileModificationTime);
    }

    void theGallerySortsFiltersAndShowsSizes()
    {
        WindowDriver user(m_folder.path());
        const auto shown = [&] { return user.titles("gallery").join(' '); };
        EVENTUALLY_EQUAL(shown(), "plate-11 post-copy post plate-9 plate-10");
        QCOMPARE(user.find<ui::CardView>("gallery").cards()[1].details.back(), "300 × 20 × 10 mm");
        auto& order = user.find<QComboBox>("order");
        QTest::keyClick(&order, Qt::Key_Down);
        EVENTUALLY(shown().startsWith("plate-9 plate-10 plate-11"));
        QTest::keyClick(&order, Qt::Key_Down);
        EVENTUALLY(shown().startsWith("plate-10 plate-11 plate-9"));
        user.press("Reverse the order");
        EVENTUALLY(shown().endsWith("plate-9 plate-11 plate-10"));
        QTest::keyClick(&order, Qt::Key_Down);
        EVENTUALLY(shown().startsWith("plate-10"));

        user.type("smallest", "250");
        EVENTUALLY(user.says("2 of 5 models"));
        user.press("Clear filters");
        user.type("featureFilter", "bosses\r");
        EVENTUALLY(user.says("3 of 5 models"));
        user.click("folders", "mounts");
        EVENTUALLY_EQUAL(shown(), "plate-10 plate-9");
        QTest::keyClick(&user.find<QTreeWidget>("folders"), Qt::Key_Right);
        user.click("folders", "retired");
        EVENTUALLY_EQUAL(shown(), "plate-10");
    }

    void theTableSortsByItsHeadingsAndIsRemembered()
    {
        WindowDriver user(m_folder.path());
        user.press("Table");
        user.restart();
        auto& table = user.find<QTreeView>("modelTable");
        const QPoint length(table.header()->sectionViewportPosition(4) + 20, 5);
        for (int click = 0; click < 2; ++click)
            QTest::mouseClick(table.header()->viewport(), Qt::LeftButton, {}, length);
        EVENTUALLY_EQUAL(table.model()->index(0, 4).data().toString(), "300 mm");
        user.click("modelTable", "plate-9");
        QTest::keyClick(&table, Qt::Key_Return);
        EVENTUALLY(user.says("plate-9.step"));
    }

    void aStoredThumbnailIsNotDrawnAgain()
    {
        QDir store(ui::thumbnailFolder());
        store.removeRecursively();
        WindowDriver user(m_folder.path());
        const auto stored = [&] { return QDir(store.path()).entryInfoList({"*.png"}); };
        EVENTUALLY_EQUAL(stored().size(), 4); // The copy shares its picture.
        QImage marker(176, 132, QImage::Format_RGB32);
        marker.fill(Qt::magenta);
        for (const QFileInfo& file : stored())
            QVERIFY(marker.save(file.filePath()));
        user.restart();
        auto& gallery = user.find<ui::CardView>("gallery");
        EVENTUALLY_EQUAL(gallery.grab().toImage().pixelColor(100, 70), QColor(Qt::magenta));
        ui::pruneThumbnails(2 * stored().front().size());
        QCOMPARE(stored().size(), 2);
    }

    void aFolderSaysWhichWayIsUp()
    {
        const WindowDriver user(m_folder.path());
        user.click("folders", "drives");
        QTest::keyClick(&user.find<QComboBox>("folderUp"), Qt::Key_Y);
        user.waitUntilIdle();
        user.click("gallery", "post");
        auto& viewer = user.find<ui::Viewer>();
        const auto standsUpright = [&] {
            viewer.grabFramebuffer();
            const QPointF rise = viewer.positionOf({0, 300, 0}) - viewer.positionOf({});
            return std::abs(rise.x()) < 0.01 && rise.y() < -100;
        };
        QVERIFY(standsUpright());
        user.choose("Front");
        EVENTUALLY(standsUpright() && distance(viewer.towardEye(), {0, 0, 1}) < 1e-6);
    }

    void aFamilyIsTabledMarkedAndExported()
    {
        const WindowDriver user(m_folder.path());
        user.click("gallery", "plate-9", Qt::ControlModifier);
        user.choose("Show its family");
        const QAbstractItemModel& table = *user.find<QTableView>("members").model();
        EVENTUALLY_EQUAL(table.rowCount(), 3);
        QCOMPARE(user.titles("families").size(), 2);
        QCOMPARE(table.headerData(2, Qt::Horizontal).toString(), "Length");
        QVERIFY(table.index(2, 0).data().toString().startsWith("plate-9.step"));
        user.press("Mark as preferred");
        user.click("members", "plate-11");
        user.press("Mark as obsolete");
        EVENTUALLY_EQUAL(table.index(1, 1).data().toString(), "Obsolete");
        user.press("Export CSV…");
        user.answerFileDialog(user.path("families.csv"));
        EVENTUALLY(user.says("Exported to"));
        QVERIFY(readFile(user.path("families.csv")).contains(R"(,preferred,"Length",)"));
        user.press("Compare");
        EVENTUALLY(user.says("Of one family"));

        user.press("Library");
        user.clickButtonOnCard("gallery", "plate-10", 0);
        EVENTUALLY_EQUAL(user.titles("results").mid(0, 2), QStringList({"plate-9", "plate-11"}));
        QCOMPARE(user.find<ui::CardView>("results").cards()[0].mark, Mark::Preferred);
        QCOMPARE(user.find<ui::CardView>("results").cards()[1].mark, Mark::Obsolete);

        user.press("Duplicates");
        user.press("Export CSV…");
        user.answerFileDialog(user.path("duplicates.csv"));
        EVENTUALLY(QFile::exists(user.path("duplicates.csv")));
        QCOMPARE(readFile(user.path("duplicates.csv")).count("identical"), 2);
    }

private:
    QTemporaryDir m_folder;
};

} // namespace cognate::test

WINDOW_TEST_MAIN(cognate::test::BrowsingWindowTest)

#include "browsing_window_test.moc"
