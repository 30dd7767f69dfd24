#include "core/analysis/analysis.h"
#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "resources/samples/mechanisms.h"
#include "tests/ui/window_driver.h"
#include "ui/viewer/viewer.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QSlider>
#include <QSplitter>

namespace cognate::test {
namespace {

using namespace samples;

int pixelsIn(const QImage& image, const std::function<bool(const QColor&)>& holds)
{
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            count += holds(image.pixelColor(x, y)) ? 1 : 0;
    return count;
}

int pixelsThat(ui::Viewer& viewer, const std::function<bool(const QColor&)>& holds)
{
    return pixelsIn(viewer.grabFramebuffer(), holds);
}

bool isHighlight(const QColor& colour)
{
    return colour.saturation() > 200 && std::abs(colour.hue() - 38) < 15;
}

void clickAt(ui::Viewer& viewer, const Vec3& point)
{
    viewer.grabFramebuffer();
    QTest::mouseClick(&viewer, Qt::LeftButton, {}, viewer.positionOf(point).toPoint());
}

bool isCap(const QColor& colour)
{
    return colour.saturation() > 150 && std::abs(colour.hue() - 164) < 15;
}

} // namespace

class ViewerWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        writeStep({minus(box({}, {60, 40, 20}), {cylinder({30, 20, 0}, 20, 20)})}, m_folder.filePath("block.step"));
        writeStep({together(boltedFlange(6)), ModelKind::Assembly}, m_folder.filePath("coupling.step"));
        writeStep({minus(box({}, {42, 30, 10}), {cylinder({10, 10, 0}, 6, 10), cylinder({22, 15, 0}, 8, 10)})},
                  m_folder.filePath("plate.step"));
        writeStep({.shape = box({}, {10, 10, 10}), .faceColours = std::vector(6, Colour::fromHex(0))},
                  m_folder.filePath("black.step"));
    }

    void cleanup()
    {
        for (const char* group : {"view", "files", "layout", "look/theme"})
            QSettings().remove(group);
        QSettings().setValue("look/language", "en");
    }

    void aSectionIsCappedWhereThereIsMaterial()
    {
        const WindowDriver user;
        ui::Viewer& viewer = opened(user, "block.step");
        lookFrom(user, "Front");
        QCOMPARE(pixelsThat(viewer, isCap), 0);
        user.press("Section");
        const double pixelsPerMillimetre = (viewer.positionOf({60, 0, 0}).x() - viewer.positionOf({}).x()) / 60;
        const double area = pixelsThat(viewer, isCap) / std::pow(pixelsPerMillimetre, 2);
        QVERIFY2(std::abs(area - (60 - 20) * 20) < 20, qPrintable(QString::number(area)));
    }

    void aSectionTakesATypedOffsetOrAPickedFace()
    {
        const WindowDriver user;
        ui::Viewer& viewer = opened(user, "block.step");
        lookFrom(user, "Front");
        user.press("Section");
        const auto capArea = [&] {
            const int pixels = pixelsThat(viewer, isCap);
            return pixels / std::pow((viewer.positionOf({60, 0, 0}).x() - viewer.positionOf({}).x()) / 60, 2);
        };
        auto& offset = user.find<QDoubleSpinBox>("sectionOffset1");
        offset.selectAll();
        QTest::keyClicks(&offset, "26");
        QTest::keyClick(&offset, Qt::Key_Return);
        // 6 from its axis, the bore is 16 wide.
        QVERIFY2(std::abs(capArea() - (60 - 16) * 20) < 30, qPrintable(QString::number(capArea())));

        user.press("Pick a face");
        clickAt(viewer, {30, 30, 10});
        QVERIFY(std::abs(capArea() - (60 - 20) * 20) < 20);
    }

    void measuresFacesAndBetweenThem()
    {
        const WindowDriver user;
        ui::Viewer& viewer = measuring(user, "block.step");
        clickAt(viewer, {23, 27, 15});
        EVENTUALLY(user.rows("measurements").value(0).startsWith("Face|Diameter 20 mm"));
        clickAt(viewer, {60, 20, 10});
        EVENTUALLY(user.rows("measurements").value(0).startsWith("Face to face|Centre distance 30 mm"));
        clickAt(viewer, {50, 0, 10});
        EVENTUALLY_EQUAL(user.rows("measurements").value(1), "Face|Wall thickness 40 mm  ·  Area 1,200 mm²");
        clickAt(viewer, {8, 8, 20});
        EVENTUALLY_EQUAL(user.rows("measurements").value(1), "Face to face|Angle 90°");
        QVERIFY(user.selectedRows("features").isEmpty());
    }

    void measuresAnEdgeTwoCornersAndTwoHoleCentres()
    {
        const WindowDriver user;
        ui::Viewer& viewer = measuring(user, "plate.step");
        const QPoint beside = viewer.positionOf({21, 0, 10}).toPoint() + QPoint(0, 2);
        QTest::mouseMove(&viewer, beside);
        EVENTUALLY(pixelsThat(viewer, isHighlight) > 300);
        for (int click = 0; click < 2; ++click) // The second click keeps it as it is.
            QTest::mouseClick(&viewer, Qt::LeftButton, {}, beside);
        // People do not hit the very pixel.
        for (const Vec3& point : {Vec3{0, 0, 10}, {42, 0, 10}, {10, 10, 10}, {22, 15, 10}})
            QTest::mouseClick(&viewer, Qt::LeftButton, {}, viewer.positionOf(point).toPoint() + QPoint(3, 2));
        const QStringList expected{"Edge|Length 42 mm", "Corner to corner|Distance 42 mm (X 42, Y 0, Z 0)",
                                   "Centre to centre|Centre distance 13 mm (X 12, Y 5, Z 0)"};
        EVENTUALLY_EQUAL(user.rows("measurements"), expected);

        user.press("Measure");
        QCOMPARE(user.rows("measurements"), expected);
        const auto dimensionPixels = [&] {
            return pixelsIn(viewer.grab().toImage(), [](const QColor& colour) { return colour == QColor(0x0072B2); });
        };
        const int drawn = dimensionPixels();
        user.press("Copy");
        QCOMPARE(QApplication::clipboard()->text(), expected.join('\n').replace('|', '\t'));
        user.press("Clear");
        QVERIFY(!user.offers("Copy"));
        QVERIFY(dimensionPixels() < drawn - 100);
    }

    void aHiddenEdgeIsNotPicked()
    {
        const WindowDriver user;
        ui::Viewer& viewer = measuring(user, "plate.step");
        clickAt(viewer, {0, 13.5, 0}); // It lies behind the top face.
        EVENTUALLY(user.rows("measurements").value(0).startsWith("Face|Wall thickness 10 mm"));
    }

    void aBlackPartStandsOutOnTheDarkTheme()
    {
        QSettings().setValue("look/theme", "dark");
        const WindowDriver user;
        ui::Viewer& viewer = opened(user, "black.step");
        lookFrom(user, "Isometric");
        const QImage picture = viewer.grabFramebuffer();
        for (const Vec3& side : {Vec3{5, 0, 5}, {10, 5, 5}, {5, 5, 10}}) {
            const QPoint seen = viewer.positionOf(side).toPoint();
            const int contrast = picture.pixelColor(seen).lightness() - picture.pixelColor(2, seen.y()).lightness();
            QVERIFY2(contrast > 40, qPrintable(QString::number(contrast)));
        }
    }

    void drawsInOtherWaysAndIsMovedByKeys()
    {
        const WindowDriver user;
        ui::Viewer& viewer = opened(user, "block.step");
        lookFrom(user, "Top");
        const auto widthAt = [&](double z) {
            return viewer.positionOf({60, 0, z}).x() - viewer.positionOf({0, 0, z}).x();
        };
        QVERIFY(std::abs(widthAt(20) - widthAt(0)) < 0.01);
        const double width = widthAt(0);
        QTest::keyClick(&viewer, Qt::Key_Minus);
        viewer.grabFramebuffer();
        QVERIFY(std::abs(widthAt(0) - width / 1.25) < 0.01);
        user.choose("Perspective");
        viewer.grabFramebuffer();
        QVERIFY(widthAt(20) > 1.05 * widthAt(0));

        const auto shadeAt = [&](const Vec3& point) {
            return viewer.grabFramebuffer().pixelColor(viewer.positionOf(point).toPoint()).lightness();
        };
        const int shaded = shadeAt({10, 20, 20});
        user.choose("Wireframe");
        QVERIFY(shadeAt({10, 20, 20}) > shaded + 20);
    }

    void repeatedPartsShareTheirBuffersAndExplode()
    {
        const WindowDriver user;
        ui::Viewer& viewer = opened(user, "coupling.step");
        QCOMPARE(viewer.bufferSetCount(), 4); // Of 14 parts.
        const QImage assembled = viewer.grabFramebuffer();
        auto& slider = user.find<QSlider>("explode");
        QTest::keyClick(&slider, Qt::Key_PageUp);
        QVERIFY(viewer.grabFramebuffer() != assembled);
        QTest::keyClick(&slider, Qt::Key_Home);
        QCOMPARE(viewer.grabFramebuffer(), assembled);
    }

    void exportsASelectedPartAndAPicture()
    {
        const WindowDriver user;
        ui::Viewer& viewer = opened(user, "coupling.step");
        lookFrom(user, "Top");
        QTest::mouseClick(&viewer, Qt::LeftButton, {}, viewer.positionOf({0, 15, 0}).toPoint());
        user.choose("Export selection…");
        user.answerFileDialog(user.path("disc.step"));
        EVENTUALLY(user.says("Exported to"));
        QVERIFY(std::abs(summarise(readModel(user.path("disc.step"))).volume - pi * (1600 - 100 - 6 * 9) * 8) < 0.01);
        user.choose("Save picture…");
        user.answerFileDialog(user.path("view.png"));
        EVENTUALLY_EQUAL(QImage(user.path("view.png")).size(), viewer.size());
    }

    void remembersFilesAndLayoutAndHandsAFileToTheCadSystem()
    {
        WindowDriver user;
        QSettings().setValue("files/cadProgram", QString("cp -t \"%1\"").arg(user.path("")));
        opened(user, "block.step");
        auto* panes =
            qobject_cast<QSplitter*>(user.find<QTreeWidget>("features").parentWidget()->parentWidget()->parentWidget());
        QTest::mousePress(panes->handle(1), Qt::LeftButton, {}, {1, 50});
        QTest::mouseMove(panes->handle(1), {101, 50});
        QTest::mouseRelease(panes->handle(1), Qt::LeftButton, {}, {1, 50});
        const int width = user.find<QTreeWidget>("features").width();
        QVERIFY(width > 400);

        user.restart();
        user.choose("block.step", "Open recent");
        EVENTUALLY(std::abs(user.find<QTreeWidget>("features").width() - width) < 10);
        user.choose("Open in CAD system");
        EVENTUALLY(QFile::exists(user.path("block.step")));
    }

    void followsTheSettings()
    {
        const WindowDriver user;
        user.choose("Settings…");
        QTest::keyClick(&user.find<QComboBox>("look/language"), Qt::Key_F);
        QTest::keyClick(&user.find<QComboBox>("look/theme"), Qt::Key_D);
        QTest::keyClick(&user.find<QComboBox>("view/mouse"), Qt::Key_S);
        user.press("OK");
        user.press("Start afresh now");
        EVENTUALLY(user.offers("Bibliothèque"));
        EVENTUALLY(user.window().palette().color(QPalette::Window).lightness() < 100);

        writeWholeFile(user.path("empty.step"), "");
        user.window().open(user.path("empty.step"));
        EVENTUALLY(user.says("Le fichier est vide")); // From the worker process.

        user.window().open(m_folder.filePath("block.step"));
        auto& viewer = user.find<ui::Viewer>();
        const auto movesBy = [&](Qt::MouseButton button) {
            viewer.grabFramebuffer();
            const QPointF before = viewer.positionOf({});
            QTest::mousePress(&viewer, button, {}, {200, 200});
            QTest::mouseMove(&viewer, {260, 240});
            viewer.grabFramebuffer();
            QTest::mouseRelease(&viewer, button, {}, {260, 240});
            return (viewer.positionOf({}) - before).manhattanLength() > 5;
        };
        QVERIFY(!movesBy(Qt::LeftButton));
        QVERIFY(movesBy(Qt::MiddleButton));
    }

    void everyControlHasANameInEachLanguage()
    {
        for (const char* code : {"en", "fr", "zh_CN"}) {
            QSettings().setValue("look/language", code);
            const WindowDriver user;
            QStringList nameless;
            for (QWidget* widget : user.window().findChildren<QWidget*>())
                if (const auto* button = qobject_cast<QAbstractButton*>(widget);
                    widget->accessibleName().isEmpty() && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                    !isPartOfAControl(*widget) &&
                    (button != nullptr ? (button->text() + button->toolTip()).isEmpty() &&
                                             !widget->parent()->inherits("cognate::ui::Notice")
                                       : widget->inherits("QAbstractItemView") || widget->inherits("QAbstractSlider") ||
                                             widget->inherits("QComboBox") || widget->inherits("QLineEdit") ||
                                             widget->inherits("QAbstractSpinBox")))
                    nameless << widget->parent()->metaObject()->className() + QString("/") +
                                    widget->metaObject()->className() + ' ' + widget->objectName() + widget->toolTip();
            QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join(", ")));
        }
    }

    void creditsItsLibrariesAndPapers()
    {
        const WindowDriver user;
        user.choose("About Cognate");
        const QString text = user.find<QLabel>("qt_msgbox_label").text();
        QVERIFY(text.contains("Open CASCADE") && text.contains("Qt 6"));
        QCOMPARE(text.count("<li>"), 5);
    }

private:
    static bool isPartOfAControl(const QWidget& widget)
    {
        const QWidget* parent = widget.parentWidget();
        const QList<QLabel*> labels = parent->findChildren<QLabel*>();
        return anyOf(labels, [&](const QLabel* label) { return label->buddy() == &widget; }) ||
               parent->inherits("QAbstractSpinBox") || parent->inherits("QTabBar") ||
               parent->inherits("QAbstractItemView") || parent->inherits("QComboBoxPrivateContainer");
    }

    ui::Viewer& opened(const WindowDriver& user, const QString& name) const
    {
        user.window().open(m_folder.filePath(name));
        auto& viewer = user.find<ui::Viewer>();
        viewer.grabFramebuffer();
        return viewer;
    }

    ui::Viewer& measuring(const WindowDriver& user, const QString& name) const
    {
        ui::Viewer& viewer = opened(user, name);
        user.press("Measure");
        std::ignore = QTest::qWaitFor([&] { return user.says("Click a face, an edge"); }, patienceInMilliseconds);
        lookFrom(user, "Isometric");
        return viewer;
    }

    static void lookFrom(const WindowDriver& user, const QString& side)
    {
        auto& viewer = user.find<ui::Viewer>();
        user.choose(side);
        viewer.grabFramebuffer();
        QTest::qWait(400); // The turn's animation.
        viewer.grabFramebuffer();
    }

    QTemporaryDir m_folder;
};

} // namespace cognate::test

WINDOW_TEST_MAIN(cognate::test::ViewerWindowTest)

#include "viewer_window_test.moc"
