#include "core/io/step/step_writer.h"
#include "resources/samples/modelling.h"
#include "tests/ui/window_driver.h"

#include <QLineEdit>

using namespace cognate;
using namespace cognate::test;

namespace {

/// A square plate with a bore of Ø22 amid four holes on a square.
void writeMount(const QString& path, double side, double pitch, double hole)
{
    using namespace samples;
    Shapes holes{cylinder(-alongZ, 22, 9)};
    for (const Vec3& centre : ring(-alongZ, pitch * std::numbers::sqrt2, 4))
        holes.push_back(cylinder(centre, hole, 9));
    writeStep({.shape = minus(box({-side / 2, -side / 2, 0}, {side, side, 5}), holes)}, path);
}

} // namespace

class InterfacesWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        writeMount(m_parts.filePath("bracket.step"), 60, 31, 3.2);
        writeMount(m_parts.filePath("tapped.step"), 90, 31, 2.5);
        writeMount(m_parts.filePath("wider.step"), 120, 38, 5.5);
    }

    void listsAnInterfaceWithItsParts()
    {
        const WindowDriver user(m_parts.path());
        user.press("Patterns");
        user.clickTab("Interfaces");
        EVENTUALLY_EQUAL(user.titles("interfaces"), QStringList{"NEMA 17 motor mount"});
        QVERIFY(user.says("4 × Ø2.5–3.2 on 31 × 31 · bore Ø22"));
        QCOMPARE(user.titles("interfaceInstances"), (QStringList{"bracket", "tapped"}));
        user.press("Find parts with this interface");
        EVENTUALLY_EQUAL(user.titles("results"), QStringList{"tapped"});
    }

    void findsTheMatingSideOfPickedHoles()
    {
        const WindowDriver user(m_parts.path());
        user.click("gallery", "bracket");
        user.click("regions", "circle");
        user.choose("Find parts with this interface");
        EVENTUALLY_EQUAL(user.titles("results"), QStringList{"tapped"});
        QCOMPARE(user.find<ui::CardView>("results").cards().front().details.front(), "4 × Ø2.5 on 31 × 31");
    }

    void findsADescribedPartAndSaysWhatItDoesNotUnderstand()
    {
        const WindowDriver user(m_parts.path());
        const auto describe = [&](const QString& text) {
            user.type("featureFilter", text);
            QTest::keyClick(&user.find<QLineEdit>("featureFilter"), Qt::Key_Return);
        };
        user.press("Search");
        user.press("Describe a part");
        describe("at least 4 M3 holes, over 70 mm");
        EVENTUALLY_EQUAL(user.titles("results"), QStringList{"tapped"});
        describe("4 <b>wings");
        EVENTUALLY(user.says("\"b>wings\" is not understood"));
    }

private:
    QTemporaryDir m_parts;
};

WINDOW_TEST_MAIN(InterfacesWindowTest)
#include "interfaces_window_test.moc"
