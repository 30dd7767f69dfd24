#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "core/library/model_lookup.h"
#include "resources/samples/modelling.h"
#include "tests/ui/test_parts.h"
#include "tests/ui/window_driver.h"
#include "ui/common/card_painting.h"
#include "ui/viewer/viewer.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QInputDialog>
#include <QLabel>
#include <QMimeData>

using namespace cognate;
using namespace cognate::test;

namespace {

/// Sorted, for where the ranking among equals is of no interest.
QStringList firstResults(const WindowDriver& user, int count = -1)
{
    QStringList titles = user.titles("results").mid(0, count);
    titles.sort();
    return titles;
}

void findSimilarTo(const WindowDriver& user, const QString& view, const QString& title)
{
    EVENTUALLY(user.titles(view).contains(title));
    auto& cards = user.find<ui::CardView>(view);
    const QModelIndex card = cards.model()->index(static_cast<int>(user.titles(view).indexOf(title)), 0);
    cards.scrollTo(card);
    QTest::mouseClick(cards.viewport(), Qt::LeftButton, {}, ui::cardButtonRect(cards.visualRect(card)).center());
}

void pickFromList(const WindowDriver& user, const QString& list, const QString& text)
{
    auto& box = user.find<QComboBox>(list);
    EVENTUALLY(box.findText(text, Qt::MatchContains) >= 0);
    box.showPopup();
    box.view()->setCurrentIndex(box.model()->index(box.findText(text, Qt::MatchContains), 0));
    QTest::keyClick(box.view(), Qt::Key_Return);
}

void drop(const WindowDriver& user, const QString& file)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(file)});
    QDragEnterEvent entering({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&user.window(), &entering);
    QDropEvent dropping({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&user.window(), &dropping);
}

void writeTurnedStl(const Mesh& mesh, const QString& path)
{
    QString text = "solid scan\n";
    for (const Mesh::Patch& patch : mesh.faces)
        for (const auto& triangle : patch.triangles) {
            text += "facet normal 0 0 0\nouter loop\n";
            for (const int corner : triangle) {
                const Vec3 point = patch.vertices[corner].point();
                text += QString("vertex %1 %2 %3\n").arg(point.y).arg(point.z).arg(point.x);
            }
            text += "endloop\nendfacet\n";
        }
    writeWholeFile(path, (text + "endsolid scan\n").toLatin1());
}

QList<ui::Viewer*> visibleViewers(const WindowDriver& user)
{
    QList<ui::Viewer*> viewers = user.window().findChildren<ui::Viewer*>();
    viewers.removeIf([](const ui::Viewer* viewer) { return !viewer->isVisible(); });
    return viewers;
}

int pixelsOfHue(ui::Viewer& viewer, int hue)
{
    const QImage picture = viewer.grabFramebuffer();
    int count = 0;
    for (int y = 0; y < picture.height(); y += 2)
        for (int x = 0; x < picture.width(); x += 2) {
            const QColor colour = picture.pixelColor(x, y);
            count += std::abs(colour.hue() - hue) < 10 && colour.saturation() > 200 ? 1 : 0;
        }
    return count;
}

constexpr int orange = 41;
constexpr int blue = 202;

} // namespace

class SearchWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        using namespace samples;
        writeThreeFamilies(m_parts.filePath("plates"));
        makeFolder(m_parts.filePath("turned"));
        const Shape shaft = plus(cylinder({0, 0, 0}, 20, 150), {cylinder({0, 0, 150}, 12, 50)});
        writeStep({.shape = shaft}, m_parts.filePath("turned/shaft.step"));
        writeStep({.shape = moved(shaft, {5, 60, 7}, alongX, 1)}, m_parts.filePath("turned/spindle.step"));
    }

    void findsSimilarFromTheGalleryAndFromAResult()
    {
        const WindowDriver user(m_parts.path());
        findSimilarTo(user, "gallery", "bearing-1");
        EVENTUALLY_EQUAL(firstResults(user, 3), m_otherBearings);
        QVERIFY(user.says("bearing-1.step"));
        EVENTUALLY(!user.find<QLabel>("queryPicture").pixmap().isNull());
        const ui::Card best = user.find<ui::CardView>("results").cards().front();
        QVERIFY(best.badge.endsWith('%'));
        QVERIFY(best.details.at(1).startsWith("Alike"));

        findSimilarTo(user, "results", "shaft");
        EVENTUALLY_EQUAL(firstResults(user, 1), QStringList{"spindle"});
        user.press("Back");
        EVENTUALLY_EQUAL(firstResults(user, 3), m_otherBearings);
        QVERIFY(!user.offers("Back"));
        user.press("Forward");
        EVENTUALLY_EQUAL(firstResults(user, 1), QStringList{"spindle"});
    }

    void findsARegionPickedInModel()
    {
        const WindowDriver user(m_parts.path());
        user.click("gallery", "bearing-1");
        user.click("regions", "Round boss");
        user.press("Find similar faces");
        EVENTUALLY_EQUAL(firstResults(user, 3), m_otherBearings);
        const Indices matched = user.find<ui::CardView>("results").cards().front().place.fileFaces;
        QVERIFY(matched.size() >= 10);

        user.click("results", "bearing-2");
        EVENTUALLY(user.says("The faces that matched are orange"));
        QCOMPARE(visibleViewers(user).size(), 2);
        for (ui::Viewer* viewer : visibleViewers(user))
            EVENTUALLY(pixelsOfHue(*viewer, orange) > 1000);
        user.press("Back to the list");

        user.choose("Open result in Model");
        EVENTUALLY_EQUAL(user.selectedRows("features").size(), 3);
        user.press("Search");
        clickChoice(user, "In the same sizes"); // Every bearing has another bore.
        EVENTUALLY(user.says("Allow other sizes"));
    }

    void findsAPatternsInstance()
    {
        const WindowDriver user(m_parts.path());
        user.press("Patterns");
        user.click("patterns", "Round boss");
        findSimilarTo(user, "instances", "bearing-1");
        EVENTUALLY_EQUAL(firstResults(user, 3), m_otherBearings);
        QVERIFY(user.says("coloured faces"));
    }

    void searchesByTheCodeFormAlone()
    {
        const WindowDriver user(m_parts.path());
        user.press("Search");
        user.press("Search by code");
        EVENTUALLY_EQUAL(user.titles("results").size(), 14);
        pickFromList(user, "digit1", "shaft-like");
        EVENTUALLY_EQUAL(firstResults(user), (QStringList{"shaft", "spindle"}));
        pickFromList(user, "digit1", "medium length");
        EVENTUALLY(user.says("Raise the tolerance"));
        QTest::keyClick(&user.find<QWidget>("tolerance"), Qt::Key_Up);
        EVENTUALLY_EQUAL(firstResults(user), (QStringList{"shaft", "spindle"}));
    }

    void keepsADigitThatIsSet()
    {
        WindowDriver user(m_parts.path());
        const auto showCode = [&] {
            findSimilarTo(user, "gallery", "shaft");
            clickChoice(user, "Group-technology code");
        };
        showCode();
        EVENTUALLY_EQUAL(firstResults(user), QStringList{"spindle"});
        QVERIFY(user.find<QComboBox>("digit1").currentText().contains("shaft-like"));
        pickFromList(user, "digit2", "working taper");
        user.press("Keep for this part");
        EVENTUALLY(user.says("External shape (set by you)"));

        user.restart();
        user.press("Library");
        showCode();
        EVENTUALLY(user.says("Code 27"));
        user.press("Back to derived");
        EVENTUALLY(user.says("Code 21"));
        QVERIFY(!user.says("set by you"));
    }

    void searchesWithADroppedMeshAndShowsIt()
    {
        const WindowDriver user(m_parts.path());
        writeScanOfShaft(user, user.path("scan.stl"));
        drop(user, user.path("scan.stl"));
        EVENTUALLY_EQUAL(firstResults(user, 2), (QStringList{"shaft", "spindle"}));
        QVERIFY(!user.offers("Same features"));

        user.press("Open in Model");
        EVENTUALLY(user.says("A mesh has no faces"));
        QVERIFY(user.rows("properties").contains("Kind|Mesh"));
        QTest::mouseClick(&user.find<ui::Viewer>(), Qt::LeftButton);
        QVERIFY(user.offers("Find similar"));
        QVERIFY(!user.offers("Colour by feature"));
    }

    void findsAndComparesAMeshInTheLibrary()
    {
        const WindowDriver user(m_parts.path());
        makeFolder(user.path("scans"));
        writeScanOfShaft(user, user.path("scans/scan.stl"));
        user.window().open(user.path("scans"));
        user.waitUntilIdle();
        EVENTUALLY(user.titles("gallery").contains("scan"));
        findSimilarTo(user, "gallery", "spindle");
        pickFromList(user, "kindFilter", "Meshes");
        EVENTUALLY_EQUAL(firstResults(user), QStringList{"scan.stl"});
        user.click("results", "scan.stl");
        EVENTUALLY_EQUAL(visibleViewers(user).size(), 2);
        QVERIFY(user.says("scan.stl"));
    }

    void namesTheCauseWhenItCannotSearch()
    {
        const WindowDriver user;
        drop(user, m_parts.filePath("turned/shaft.step"));
        EVENTUALLY(user.says("library.db is empty"));

        writeWholeFile(user.path("<b>void.stl"), "solid void\nendsolid void\n");
        user.press("Choose file…");
        user.answerFileDialog(user.path("<b>void.stl"));
        EVENTUALLY(user.says("<b>void.stl cannot be read"));
        QVERIFY(user.says("triangles"));
    }

    void filtersSearchesWithinAndExports()
    {
        const WindowDriver user(m_parts.path());
        findSimilarTo(user, "gallery", "bearing-1");
        pickFromList(user, "folderFilter", "turned");
        EVENTUALLY_EQUAL(firstResults(user), (QStringList{"shaft", "spindle"}));
        user.press("Clear filters");
        user.type("resultFilter", "open-pocket");
        user.type("largest", "103");
        EVENTUALLY_EQUAL(firstResults(user), (QStringList{"open-pocket-0", "open-pocket-1"}));

        user.press("Within these results");
        QTest::keyClick(&user.find<QLineEdit>("resultFilter"), Qt::Key_Backspace, Qt::ControlModifier);
        findSimilarTo(user, "results", "open-pocket-0");
        EVENTUALLY_EQUAL(firstResults(user), QStringList{"open-pocket-1"});

        user.press("Export CSV…");
        user.answerFileDialog(user.path("found.csv"));
        QFile csv(user.path("found.csv"));
        EVENTUALLY(csv.exists());
        QVERIFY(csv.open(QIODevice::ReadOnly));
        const QByteArrayList lines = csv.readAll().trimmed().split('\n');
        QCOMPARE(lines.size(), 2);
        QVERIFY(lines.back().contains("open-pocket-1.step"));
    }

    void savesRunsAndDeletesASearch()
    {
        WindowDriver user(m_parts.path());
        findSimilarTo(user, "gallery", "shaft");
        user.type("resultFilter", "spindle");
        user.choose("Save this search…");
        auto& dialog = user.find<QInputDialog>();
        dialog.setTextValue("Shafts");
        dialog.accept();

        user.restart();
        user.press("Search");
        user.choose("Shafts", "Saved searches");
        EVENTUALLY_EQUAL(firstResults(user), QStringList{"spindle"});
        user.choose("Shafts", "Delete");
        EVENTUALLY(!anyOf(user.window().findChildren<QAction*>(),
                          [](const QAction* action) { return action->text() == "Shafts"; }));
    }

    void comparesWithLinkedCameras()
    {
        const WindowDriver user(m_parts.path());
        findSimilarTo(user, "gallery", "bearing-0");
        user.click("results", "bearing-3");
        EVENTUALLY(user.says("The faces that differ are orange"));
        const QList<ui::Viewer*> viewers = visibleViewers(user);
        QCOMPARE(viewers.size(), 2);
        EVENTUALLY(pixelsOfHue(*viewers[1], orange) > 100);

        const QImage before = viewers[1]->grabFramebuffer();
        QTest::mousePress(viewers[0], Qt::LeftButton, {}, {20, 100});
        QTest::mouseMove(viewers[0], {120, 140});
        EVENTUALLY(viewers[1]->grabFramebuffer() != before);
        QTest::mouseRelease(viewers[0], Qt::LeftButton, {}, {120, 140});

        QCOMPARE(pixelsOfHue(*viewers[1], blue), 0);
        user.click("differences", "hole");
        EVENTUALLY(pixelsOfHue(*viewers[1], blue) > 100);
    }

    void listsDuplicatesAndFollowsTheLibrary()
    {
        const WindowDriver user(m_parts.path());
        user.press("Search");
        user.press("Duplicates");
        EVENTUALLY_EQUAL(user.titles("duplicates"), (QStringList{"Identical: 2 files", "shaft", "spindle"}));
        user.click("duplicates", "spindle");
        EVENTUALLY(user.says("Identical: the two have the same geometry"));
        user.press("Back to the list");

        writeBearingPlate(user.path("more/copy.step"), 2);
        user.window().open(user.path("more"));
        EVENTUALLY(user.titles("duplicates").contains("copy"));
        QVERIFY(user.titles("duplicates").contains("bearing-2"));
    }

private:
    void writeScanOfShaft(const WindowDriver& user, const QString& path) const
    {
        const QString shaft = libraryPathOf(m_parts.filePath("turned/shaft.step"));
        writeTurnedStl(meshOfFile(Library(user.path("library.db")), shaft).value_or(Mesh()), path);
    }

    /// A radio button or a check box, which takes no click in the empty space beside its text.
    static void clickChoice(const WindowDriver& user, const QString& text)
    {
        EVENTUALLY(user.offers(text));
        for (QAbstractButton* button : user.window().findChildren<QAbstractButton*>())
            if (button->text() == text)
                QTest::keyClick(button, Qt::Key_Space);
    }

    QTemporaryDir m_parts;
    QStringList m_otherBearings{"bearing-0", "bearing-2", "bearing-3"};
};

WINDOW_TEST_MAIN(SearchWindowTest)
#include "search_window_test.moc"
