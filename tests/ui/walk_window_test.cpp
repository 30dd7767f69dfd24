#include "core/io/model_reader.h"
#include "resources/samples/sample_library.h"
#include "tests/ui/window_driver.h"
#include "ui/viewer/viewer.h"

#include <QLabel>
#include <QLineEdit>

namespace cognate::test {

/// What a new user does, on the sample library. With COGNATE_PICTURES it also takes the manual's pictures.
class WalkWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { m_user.emplace(); }
    void cleanupTestCase() { m_user.reset(); }

    void addsAFolder()
    {
        samples::writeSampleLibrary(m_user->path("samples"));
        m_user->press("Add folder…");
        m_user->answerFileDialog(m_user->path("samples"));
        EVENTUALLY(m_user->titles("gallery").size() >= 67);
        m_user->waitUntilIdle();
        QVERIFY(!m_user->says("could not be read"));
        takePicture("library");
    }

    void inspectsAPatternAndNamesIt()
    {
        m_user->press("Patterns");
        m_user->click("patterns", "Round boss with");
        m_user->press("Name and describe…");
        m_user->type("name", "Bearing housing");
        m_user->press("Save");
        EVENTUALLY(m_user->titles("patterns").contains("Bearing housing"));
        takePicture("patterns");
    }

    void seesWhatTakesAMotor()
    {
        m_user->clickTab("Interfaces");
        m_user->click("interfaces", "NEMA 23");
        EVENTUALLY(m_user->titles("interfaceInstances").contains("motor-bracket-nema-23"));
        takePicture("interfaces");
        m_user->clickTab("Patterns");
    }

    void findsSimilarParts()
    {
        open("motor-bracket-nema-23");
        m_user->press("Find similar");
        EVENTUALLY(m_user->titles("results").value(0).contains("bracket"));
        takePicture("search");
    }

    void seesAFamilyAndPrefersAMember()
    {
        m_user->press("Library");
        m_user->click("gallery", "bearing-flange-6202", Qt::ControlModifier);
        m_user->choose("Show its family");
        m_user->press("Mark as preferred");
        EVENTUALLY(anyOf(m_user->find<ui::CardView>("families").cards(),
                         [](const ui::Card& card) { return card.mark == Mark::Preferred; }));
        takePicture("families");
    }

    void measuresAPart()
    {
        open("motor-bracket-nema-23");
        m_user->press("Measure");
        EVENTUALLY(m_user->says("Click a face, an edge"));
        auto& viewer = m_user->find<ui::Viewer>();
        turn(viewer, unit({0.6, -1, 0.8}));
        for (const Vec3& point : std::vector<Vec3>{{-23.57, -6, 69.57},
                                                   {23.57, -6, 69.57},
                                                   {0, -6, 65.25},
                                                   {0, -6, 65.25},
                                                   {0, -62, 0},
                                                   {0, -62, 0},
                                                   {34, -57, 0},
                                                   {34, 0, 75}})
            QTest::mouseClick(&viewer, Qt::LeftButton, {}, viewer.positionOf(point).toPoint());
        EVENTUALLY(m_user->rows("measurements").value(0).contains("Centre distance 47.14 mm"));
        takePicture("measure");
    }

    void findsARegionElsewhere()
    {
        open("motor-bracket-nema-23");
        m_user->click("regions", "circle");
        takePicture("model");
        m_user->press("Find similar faces");
        EVENTUALLY(m_user->titles("results").contains("belt-drive-plate-190"));
    }

    void adaptsAResult()
    {
        m_user->press("Reuse");
        m_user->clickTab("Adapt");
        QTest::keyClicks(&m_user->find<QWidget>("quickShape"), "Fl");
        m_user->press("Find and adapt");
        m_user->click("candidates", "1 warning");
        EVENTUALLY(m_user->says("one valid solid"));
        takePicture("adapt");
        QCOMPARE(summarise(applied("adapted.step")).solids, 1);
    }

    void editsAPart()
    {
        open("motor-bracket-nema-23");
        m_user->choose("Resize and edit");
        auto& table = m_user->find<QTreeWidget>("dimensions");
        for (const auto& [label, text] :
             {std::pair{"Ø of 4 × M5 clearance hole", "M6"}, {"Overall size along X", "85"}}) {
            QTreeWidgetItem* row = table.findItems(label, Qt::MatchExactly | Qt::MatchRecursive).value(0);
            QVERIFY2(row != nullptr, qPrintable(m_user->rows("dimensions").join('\n')));
            table.scrollToItem(row);
            QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                              {table.columnViewportPosition(2) + 20, table.visualItemRect(row).center().y()});
            QTest::keyClicks(table.findChildren<QLineEdit*>().last(), text + QString('\r'));
            EVENTUALLY(m_user->rows("changes").join(' ').contains(text[0] == 'M' ? "Ø6.6" : text));
        }
        takePicture("edit");
        QCOMPARE(summarise(applied("edited.step")).solids, 1);
    }

    void makesAPartEditable()
    {
        open("bearing-flange-6202");
        m_user->choose("Make editable");
        EVENTUALLY(m_user->says("The tree is proven"));
        m_user->click("steps", "Circular array");
        takePicture("history");
    }

    void placesAPatternOnAnotherPart()
    {
        m_user->press("Patterns");
        m_user->click("patterns", "Bearing housing");
        m_user->press("Use this pattern");
        clickOnSpacer();
        EVENTUALLY(m_user->says("It adds"));
        takePicture("place-region");
        QVERIFY(summarise(applied("placed.step")).volume > spacerVolume);
    }

    void liftsAndPastesAFreeformFeature()
    {
        open("sculpted-lid");
        clickAt(m_user->find<ui::Viewer>(), {0, 0, 7.5});
        m_user->choose("Lift an embossing");
        EVENTUALLY(m_user->find<QLabel>("verdict").text().contains("×"));
        takePicture("lift-freeform");

        m_user->clickTab("Paste an embossing");
        m_user->click("freeformFeatures", "Dimple");
        clickOnSpacer();
        EVENTUALLY(m_user->says("It removes"));
        takePicture("paste-freeform");
        QVERIFY(summarise(applied("pasted.step")).volume < spacerVolume);
    }

    void findsAnAssemblyAndSeesItsMatchedParts()
    {
        open("cartridge-spindle");
        turn(m_user->find<ui::Viewer>(), unit({0.5, -1, 0.35}));
        m_user->press("Section");
        takePicture("assembly");
        m_user->press("Find similar");
        m_user->click("matches", "gear-spindle");
        EVENTUALLY_EQUAL(m_user->rows("pairs").size(), 21);
        takePicture("assembly-match");
    }

private:
    static constexpr double spacerVolume = (120 * 70 - pi * 11 * 11) * 18;

    void open(const QString& name) const
    {
        m_user->press("Library");
        m_user->click("gallery", name);
        EVENTUALLY(m_user->says(name + ".step") && m_user->offers("Fit"));
    }

    void clickOnSpacer() const
    {
        m_user->click("partChoices", "spacer-block");
        clickAt(m_user->find<ui::Viewer>("partView"), {38, 35, 18});
    }

    static void turn(ui::Viewer& viewer, const Vec3& towardEye)
    {
        viewer.grabFramebuffer();
        viewer.lookFrom(towardEye);
        viewer.grabFramebuffer();
        QTest::qWait(400); // The turn's animation.
        viewer.grabFramebuffer();
    }

    /// On a face that looks upward.
    static void clickAt(ui::Viewer& viewer, const Vec3& point)
    {
        turn(viewer, unit({0.4, -1, 1.2}));
        QTest::mouseClick(&viewer, Qt::LeftButton, {}, viewer.positionOf(point).toPoint());
    }

    [[nodiscard]] Model applied(const QString& name) const
    {
        m_user->press("Apply…");
        m_user->answerFileDialog(m_user->path(name));
        std::ignore = QTest::qWaitFor([&] { return m_user->says("was written"); }, patienceInMilliseconds);
        return readModel(m_user->path(name));
    }

    void takePicture(const QString& name) const
    {
        const QString folder = qEnvironmentVariable("COGNATE_PICTURES");
        if (folder.isEmpty())
            return;
        m_user->waitUntilIdle();
        QTest::qWait(4000); // For the thumbnails.
        QVERIFY(m_user->window().grab().save(folder + '/' + name + ".png"));
    }

    std::optional<WindowDriver> m_user;
};

} // namespace cognate::test

WINDOW_TEST_MAIN(cognate::test::WalkWindowTest)

#include "walk_window_test.moc"
