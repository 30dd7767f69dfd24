#include "core/analysis/analysis.h"
#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "resources/samples/mechanisms.h"
#include "tests/ui/window_driver.h"
#include "ui/viewer/viewer.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QSlider>
#include <QSplitter>

namespace cognate::test {
namespace {

using namespace samples;

int pixelsThat(ui::Viewer& viewer, const std::function<bool(const QColor&)>& holds)
{
    const QImage image = viewer.grabFramebuffer();
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            count += holds(image.pixelColor(x, y)) ? 1 : 0;
    return count;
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

    void measuresFacesAndBetweenThem()
    {
        const WindowDriver user;
        ui::Viewer& viewer = opened(user, "block.step");
        lookFrom(user, "Isometric");
        user.press("Measure");
        const auto click = [&](const Vec3& point) {
            QTest::mouseClick(&viewer, Qt::LeftButton, {}, viewer.positionOf(point).toPoint());
        };
        click({23, 27, 17});
        QVERIFY(user.says("Diameter 20 mm"));
        click({60, 20, 10});
        QVERIFY(user.says("Centre distance 30 mm"));
        click({30, 0, 10});
        QVERIFY(user.says("Area 1,200 mm²"));
        click({5, 5, 20});
        QVERIFY(user.says("Angle 90°"));
        QVERIFY(user.selectedRows("features").isEmpty());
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

    void followsTheSettingsAtOnce()
    {
        const WindowDriver user;
        user.choose("Settings…");
        QTest::keyClick(&user.find<QComboBox>("look/language"), Qt::Key_F);
        QTest::keyClick(&user.find<QComboBox>("look/theme"), Qt::Key_D);
        QTest::keyClick(&user.find<QComboBox>("view/mouse"), Qt::Key_S);
        user.press("OK");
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

    void everyControlHasANameAndFitsInEachLanguage()
    {
        for (const char* code : {"en", "fr", "zh_CN"}) {
            QSettings().setValue("look/language", code);
            const WindowDriver user;
            QVERIFY2(user.window().minimumSizeHint().width() <= 1280,
                     qPrintable(code + QString::number(user.window().minimumSizeHint().width())));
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
