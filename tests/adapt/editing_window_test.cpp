#include "core/io/model_reader.h"
#include "core/io/step/step_writer.h"
#include "core/model/face_graph_builder.h"
#include "resources/samples/modelling.h"
#include "tests/ui/window_driver.h"
#include "ui/viewer/viewer.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>

using namespace cognate;
using namespace cognate::samples;
using namespace cognate::test;

class EditingWindowTest : public QObject {
    Q_OBJECT

    /// A plate of 90 × 50 × 5 with a NEMA 17 mount about (25, 25), a hole Ø8 at (75, 12) and a post Ø10 × 6 at (75,
    /// 36).
    static Shape bracket()
    {
        Shapes cuts{cylinder({25, 25, 0}, 22.5, 5), cylinder({75, 12, 0}, 8, 5)};
        for (const double x : {9.5, 40.5})
            for (const double y : {9.5, 40.5})
                cuts.push_back(cylinder({x, y, 0}, 3.4, 5));
        return minus(plus(box({}, {90, 50, 5}), {cylinder({75, 36, 5}, 10, 6)}), cuts);
    }

    static ui::Viewer& open(const WindowDriver& user)
    {
        user.click("gallery", "bracket");
        std::ignore = QTest::qWaitFor([&] { return !user.rows("features").isEmpty(); }, patienceInMilliseconds);
        user.choose("Resize and edit");
        auto& view = user.find<ui::Viewer>("part");
        std::ignore = QTest::qWaitFor([&] { return !user.rows("dimensions").isEmpty(); }, patienceInMilliseconds);
        const Vec3 above = unit({0.1, -0.4, 1});
        std::ignore = view.grabFramebuffer();
        view.lookFrom(above);
        // The turn goes on only as frames are drawn.
        std::ignore = QTest::qWaitFor(
            [&] { return !view.grabFramebuffer().isNull() && distance(view.towardEye(), above) < 1e-6; },
            patienceInMilliseconds);
        return view;
    }

    static void clickOn(ui::Viewer& view, const Vec3& point)
    {
        std::ignore = view.grabFramebuffer();
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.positionOf(point).toPoint());
        std::ignore = view.grabFramebuffer();
    }

    static QTreeWidgetItem* rowOf(const WindowDriver& user, const QString& label)
    {
        auto& table = user.find<QTreeWidget>("dimensions");
        QTreeWidgetItem* item = table.findItems(label, Qt::MatchStartsWith | Qt::MatchRecursive).value(0);
        if (item != nullptr)
            table.scrollToItem(item);
        return item;
    }

    static void typeIntoRow(const WindowDriver& user, const QString& label, const QString& text)
    {
        auto& table = user.find<QTreeWidget>("dimensions");
        QTreeWidgetItem* item = rowOf(user, label);
        QVERIFY(item != nullptr);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          {table.columnViewportPosition(2) + 20, table.visualItemRect(item).center().y()});
        auto* editor = table.findChildren<QLineEdit*>().last();
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, Qt::Key_Return);
    }

    static void typeIntoField(const WindowDriver& user, const QString& name, const QString& text)
    {
        auto& field = user.find<QAbstractSpinBox>(name);
        field.selectAll();
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Return);
    }

    static bool lists(const WindowDriver& user, const QString& row) { return user.rows("changes").contains(row); }

    std::unique_ptr<QTemporaryDir> m_parts;

private Q_SLOTS:
    void init()
    {
        m_parts = std::make_unique<QTemporaryDir>();
        writeStep({bracket()}, m_parts->filePath("bracket.step"));
    }

    void resizingAndEditsAreOneUndoableSeries()
    {
        WindowDriver user(m_parts->path());
        ui::Viewer& view = open(user);
        QCOMPARE(user.rows("dimensions").first().section('|', 0, 0), "Main sizes");
        typeIntoRow(user, "Overall size along X", "110");
        EVENTUALLY(lists(user, "Through hole Ø8|moved by 20 along X"));
        QVERIFY(user.rows("changes").contains("Not asked for (2)|"));

        typeIntoRow(user, "Ø of 4 × M3 clearance hole", "M4");
        EVENTUALLY(lists(user, "4 × through hole Ø3.4 (M3 clearance)|Ø3.4 → Ø4.5"));
        QVERIFY(user.says("\"NEMA 17 motor mount\" is broken: holes of Ø4.5 are for other screws"));

        clickOn(view, {75, 36, 11});
        user.press("Remove");
        EVENTUALLY(lists(user, "Round boss Ø10 × 6|removed"));

        clickOn(view, {75, 16, 4});
        EVENTUALLY(user.says("Through hole Ø8"));
        typeIntoField(user, "edge2", "20");
        EVENTUALLY(lists(user, "Through hole Ø8|moved by 20, 8, 0"));
        user.press("Undo");
        EVENTUALLY(lists(user, "Through hole Ø8|moved by 20 along X"));
        user.press("Redo");
        EVENTUALLY(lists(user, "Through hole Ø8|moved by 20, 8, 0") && user.offers("Apply…"));

        user.press("Apply…");
        user.answerFileDialog(user.path("edited.step"));
        EVENTUALLY(user.says("was written"));
        const Model written = readModel(user.path("edited.step"));
        QVERIFY(std::abs(summarise(written).volume - (110 * 50 - pi / 4 * (22.5 * 22.5 + 64 + 4 * 4.5 * 4.5)) * 5) <
                1e-2);
        QVERIFY(anyOf(buildFaceGraph(written.shape).faces, [](const Face& face) {
            return distance(face.centroid, {95, 20, 2.5}) < 1e-4;
        }));
    }

    void aFeatureIsDraggedAndAHoleGetsAnotherKind()
    {
        WindowDriver user(m_parts->path());
        ui::Viewer& view = open(user);
        clickOn(view, {75, 36, 11});
        EVENTUALLY(user.says("Round boss Ø10 × 6"));
        const QPoint to = view.positionOf({60, 36, 11}).toPoint();
        QTest::mousePress(&view, Qt::LeftButton, {}, view.positionOf({75, 36, 11}).toPoint());
        QTest::mouseMove(&view, to);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, to);
        EVENTUALLY(lists(user, "Round boss Ø10 × 6|moved by -15 along X"));
        QCOMPARE(user.find<QDoubleSpinBox>("byX").value(), -15);

        clickOn(view, {75, 16, 4});
        EVENTUALLY(user.says("Through hole Ø8"));
        QTest::keyClicks(&user.find<QComboBox>("screw"), "M3");
        QTest::keyClicks(&user.find<QComboBox>("holeKind"), "W");
        EVENTUALLY(user.rows("changes").join('\n').contains("Through hole Ø8|Ø8 → Ø3; now with a nut trap"));
    }

    void aFieldSaysWhyItTakesNoScrewOrWord()
    {
        WindowDriver user(m_parts->path());
        open(user);
        typeIntoRow(user, "Overall size along X", "M4");
        EVENTUALLY(user.says("only the diameter of a hole takes"));
        typeIntoRow(user, "Ø of 4 × M3 clearance hole", "M7");
        EVENTUALLY(user.says("\"M7\" is neither a diameter nor a screw"));
        QVERIFY(!user.offers("Apply…"));
    }

    void anInterfaceInTheWayIsFreedWithOneClick()
    {
        WindowDriver user(m_parts->path());
        open(user);
        QCOMPARE(rowOf(user, "NEMA 17")->checkState(0), Qt::Checked);
        typeIntoRow(user, "Overall size along Y", "34");
        EVENTUALLY(user.says("It would break the interface \"NEMA 17 motor mount\""));
        QVERIFY(!user.offers("Apply…"));
        user.press("Free it");
        EVENTUALLY(user.says("\"NEMA 17 motor mount\" is broken") && user.offers("Apply…"));

        auto& table = user.find<QTreeWidget>("dimensions");
        QCOMPARE(rowOf(user, "NEMA 17")->checkState(0), Qt::Unchecked);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualItemRect(rowOf(user, "NEMA 17")).topLeft() +
                              QPoint(2 * table.indentation() + 10, 8));
        EVENTUALLY(user.says("It would break the interface"));
    }

    void theTriadShowsWhereTheAxesPoint()
    {
        WindowDriver user(m_parts->path());
        open(user);
        const QImage triad = user.find<ui::Viewer>("part").findChild<QWidget*>("triad")->grab().toImage();
        const QPoint centre = triad.rect().center();
        const auto isDrawn = [&](Colour colour, const Vec3& axis) {
            const ui::Viewer& view = user.find<ui::Viewer>("part");
            const QLineF arm(view.positionOf({}), view.positionOf(axis));
            const QPoint at = centre + QPointF(arm.unitVector().dx() * 14, arm.unitVector().dy() * 14).toPoint();
            for (const int dx : {-1, 0, 1, 2})
                for (const int dy : {-1, 0, 1, 2})
                    if (triad.pixelColor(at + QPoint(dx, dy)) == QColor(colour.red, colour.green, colour.blue))
                        return true;
            return false;
        };
        QVERIFY(isDrawn(palette::accents[4], alongX));
        QVERIFY(isDrawn(palette::accents[2], alongY));
    }
};

WINDOW_TEST_MAIN(EditingWindowTest)

#include "editing_window_test.moc"
