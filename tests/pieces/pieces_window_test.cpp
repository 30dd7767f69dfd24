#include "core/io/mesh_writer.h"
#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "resources/samples/freeform_features.h"
#include "resources/samples/modelling.h"
#include "tests/ui/window_driver.h"
#include "ui/viewer/viewer.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QListWidget>
#include <QSlider>

using namespace cognate;
using namespace cognate::samples;
using namespace cognate::test;

namespace {

constexpr double standoffVolume = pi * (36 * 10 - 4 * 6 - 9 * 2);

/// Ø12 × 10 on the origin, with a counterbored, blind hole.
Shape withStandoff(const Shape& body)
{
    return minus(plus(body, {cylinder({0, 0, -1}, 12, 11)}), {cylinder({0, 0, 2}, 4, 6), cylinder({0, 0, 8}, 6, 2)});
}

/// Standoffs on three plates and on a rod, among parts without one.
void writeParts(const QString& folder)
{
    makeFolder(folder);
    const auto write = [&](const QString& name, const Shape& shape) {
        writeStep({.shape = shape}, folder + '/' + name + ".step");
    };
    for (const int size : {1, 2, 3}) {
        write(QString("foot-%1").arg(size), withStandoff(box({-30, -20, -6}, {60.0 + 10 * size, 40, 6})));
        write(QString("blank-%1").arg(size), box({}, {20.0 + size, 20, 5}));
    }
    write("mast", withStandoff(cylinder({-50, 0, -25}, 50, 100, alongX)));
    write("rod", cylinder({-50, 0, -30}, 60, 100, alongX));
    write("lid", minus(box({-50, -30, -5}, {100, 60, 5}), {cylinder({30, 10, -5}, 3, 5)}));
    for (const pieces::FreeformFeature& feature : freeformFeatures())
        pieces::writeFeatureFile(feature, folder + '/' + feature.name + pieces::featureFileSuffix);
}

/// The one that shows the part, once there is one.
ui::Viewer& partView(const WindowDriver& user)
{
    auto& viewer = user.find<ui::Viewer>("partView");
    viewer.grabFramebuffer();
    return viewer;
}

void clickAt(const WindowDriver& user, const Vec3& point)
{
    ui::Viewer& viewer = partView(user);
    QTest::mouseClick(&viewer, Qt::LeftButton, {}, viewer.positionOf(point).toPoint());
}

void enter(const WindowDriver& user, const QString& field, const QString& number)
{
    auto& box = user.find<QDoubleSpinBox>(field);
    box.selectAll();
    QTest::keyClicks(&box, number + '\r');
}

double valueOf(const WindowDriver& user, const QString& field)
{
    return user.find<QDoubleSpinBox>(field).value();
}

/// As the verdict tells it; 0 while it tells none.
double liftedHeight(const WindowDriver& user)
{
    return user.find<QLabel>("verdict").text().section(" mm", 0, 0).section("× ", -1).toDouble();
}

QStringList featureNames(const WindowDriver& user)
{
    QStringList names;
    for (const QListWidgetItem* item : user.find<QListWidget>("freeformFeatures").findItems({}, Qt::MatchContains))
        names << item->text().section('\n', 0, 0);
    return names;
}

} // namespace

class PiecesWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { writeParts(m_folder.filePath("parts")); }

    void aPatternTakesAnotherScrewAndItsDistancesFromTheEdges()
    {
        const WindowDriver user(m_folder.filePath("parts"));
        user.press("Patterns");
        user.press("Use this pattern");
        openPart(user, "lid");
        clickAt(user, {-20, 5, 0});
        EVENTUALLY(user.says("It adds 999 mm³"));
        enter(user, "edge1", "12");
        EVENTUALLY(std::abs(valueOf(user, "x") + 38) < 1e-6 && user.offers("Apply…"));
        enter(user, "edge2", "10");
        EVENTUALLY(std::abs(valueOf(user, "y") - 20) < 1e-6 && user.offers("Apply…"));

        // The hole becomes Ø5, and its counterbore grows by as much as the head does, to Ø7.5.
        auto& screw = user.find<QComboBox>("screw");
        QCOMPARE(screw.currentText(), "As it is (M4)");
        QTest::keyClicks(&screw, "M5");
        EVENTUALLY(
            user.says(QString("It adds %1 mm³").arg(std::round(pi * (36 * 10 - 2.5 * 2.5 * 6 - 3.75 * 3.75 * 2)))));
    }

    void placesAPatternByAClickAndAppliesIt()
    {
        const WindowDriver user(m_folder.filePath("parts"));
        user.press("Patterns");
        user.press("Use this pattern");
        openPart(user, "lid");
        clickAt(user, {-20, 5, 0});
        EVENTUALLY(user.says("It adds 999 mm³"));
        QVERIFY(std::abs(valueOf(user, "x") + 20) < 1);

        enter(user, "x", "47");
        EVENTUALLY(user.says("overhangs"));
        QTest::mouseClick(&partView(user), Qt::LeftButton, {}, partView(user).positionOfLabel(0).value());
        EVENTUALLY(user.says("Through hole Ø3"));
        QCOMPARE(valueOf(user, "x"), 30);
        user.press("Centre on the face");
        enter(user, "size", "200");
        EVENTUALLY(user.says("It adds 7,992 mm³"));
        user.press("Undo");
        EVENTUALLY(user.says("It adds 999 mm³"));
        QCOMPARE(valueOf(user, "x"), 0);

        user.press("Apply…");
        user.answerFileDialog(user.path("new.step"));
        EVENTUALLY(user.says("was written"));
        QVERIFY(std::abs(summarise(readModel(user.path("new.step"))).volume -
                         (30'000 - pi * 2.25 * 5 + standoffVolume)) < 0.01);
        user.press("Discard");
        QVERIFY(user.says("Click a face") && !user.offers("Apply…"));
    }

    void offersTheInstanceThatSuitsTheFaceFirst()
    {
        const WindowDriver user(m_folder.filePath("parts"));
        user.press("Patterns");
        user.press("Use this pattern");
        QVERIFY(user.titles("candidateRegions").front().startsWith("foot"));
        openPart(user, "rod");
        clickAt(user, {10, 0, 0});
        EVENTUALLY_EQUAL(user.titles("candidateRegions").mid(0, 3),
                         (QStringList{"Made for such a face", "mast", "Made for other faces"}));
        EVENTUALLY(user.offers("Apply…"));
    }

    void pastesAFeatureAndRefusesToBreakThrough()
    {
        const WindowDriver user(m_folder.filePath("parts"));
        user.press("Reuse");
        user.clickTab("Paste an embossing");
        user.click("freeformFeatures", "Dimple");
        openPart(user, "lid");
        clickAt(user, {-20, 0, 0});
        EVENTUALLY(user.says("It removes 75.4 mm³")); // 1.5 × π × 8² / 4
        enter(user, "gain", "4");
        EVENTUALLY(user.says("breaks through the wall"));
        QVERIFY(!user.offers("Apply…"));
        enter(user, "gain", "-2");
        EVENTUALLY(user.says("It adds 151 mm³"));
    }

    void liftsARectangleOffAMeshKeepsItAndFindsItsLike()
    {
        const WindowDriver user(m_folder.filePath("parts"));
        const auto rings = [ripple = freeformFeatures().back().relief](double x, double y) {
            return ripple.heightAt(x / 1.5, y / 1.5) - x * x / 500;
        };
        writeStl(meshOf(pieces::gridOver(90, 80, 121).with(rings)), user.path("scan.stl"));
        user.press("Reuse");
        user.clickTab("Lift an embossing");
        user.press("Open a file…");
        user.answerFileDialog(user.path("scan.stl"));
        ui::Viewer& viewer = viewFromAbove(user);
        QTest::mousePress(&viewer, Qt::LeftButton, {}, viewer.positionOf({-32, -30, 0}).toPoint());
        QTest::mouseMove(&viewer, viewer.positionOf({32, 30, 0}).toPoint());
        QTest::mouseRelease(&viewer, Qt::LeftButton, {}, viewer.positionOf({32, 30, 0}).toPoint());
        EVENTUALLY(std::abs(liftedHeight(user) - 0.6) < 0.05);

        QTest::keyClick(&user.find<QSlider>("cutoff"), Qt::Key_End);
        EVENTUALLY(user.says("Longer than") && liftedHeight(user) < 0.3);
        user.press("Undo");
        EVENTUALLY(liftedHeight(user) > 0.5 && user.says("Fitted to the border"));

        user.type("featureName", "Z <b>rings");
        user.press("Keep in the library");
        EVENTUALLY(user.says("\"Z <b>rings\" is in the library"));
        user.press("Find similar");
        EVENTUALLY_EQUAL(featureNames(user).mid(0, 2), (QStringList{"Z <b>rings", "Ripple"}));
    }

private:
    static ui::Viewer& viewFromAbove(const WindowDriver& user)
    {
        ui::Viewer& viewer = partView(user);
        viewer.turnTo({.towardEye = alongZ, .up = alongY, .width = 110, .height = 90});
        if (!QTest::qWaitFor(
                [&] {
                    viewer.grabFramebuffer();
                    return QLineF(viewer.positionOf({0, 0, 100}), QRectF(viewer.rect()).center()).length() < 0.01;
                },
                patienceInMilliseconds))
            throw std::runtime_error("The view did not turn.");
        return viewer;
    }

    static void openPart(const WindowDriver& user, const QString& name)
    {
        user.click("partChoices", name);
        viewFromAbove(user);
    }

    QTemporaryDir m_folder;
};

WINDOW_TEST_MAIN(PiecesWindowTest)

#include "pieces_window_test.moc"
