#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QtEndian>

namespace cognate::tests {

class PartCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        putStep(m_scratch / "motor.step", motorPlate(80));
        putStep(m_scratch / "Gehäuse 1.step", pocketPlate(80));
        putFile(m_scratch / "empty.step", "");
    }

    void infoMeasuresAPart()
    {
        const Outcome outcome = run({"info", "Gehäuse 1.step", "--json"});
        QCOMPARE(outcome.status, 0);
        const QJsonValue info = outcome.record();
        QCOMPARE(info["kind"], "part");
        QCOMPARE(info["name"], "Gehäuse 1");
        QCOMPARE(info["solids"], 1);
        QCOMPARE(info["volume"].toDouble(), 80.0 * 60 * 8 - 20 * 10 * 3);
        QCOMPARE(info["area"].toDouble(), 2.0 * (80 * 60 + 140 * 8 + 30 * 3));
    }

    void aRefusedFileCostsOneLine()
    {
        const QStringList files{"./motor.step", "empty.step", "absent.step", "Gehäuse 1.step"};
        for (const char* command : {"info", "features"}) {
            const Outcome outcome = run(QStringList{command, "--json"} + files);
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.column("file"), files);
            QCOMPARE(mapped(outcome.column("error"), &QString::isEmpty), (std::vector{true, false, false, true}));
        }
    }

    void featuresGivesFacesTreeAndRegions()
    {
        const QJsonValue part = run({"features", "motor.step", "--json"}).record();
        const QJsonValue plate = itemWith(part["features"], "type", "primary");
        const QJsonValue screws = itemWith(part["features"], "form", "array");
        const QJsonValue bore = itemWith(part["features"], "id", screws["related"][0]);
        QVERIFY(plate["parent"].isNull());
        QCOMPARE(screws["parent"], plate["id"]);
        QCOMPARE(screws["count"], 4);
        QCOMPARE(bore["type"], "hole");
        QCOMPARE(bore["profile"], "circular");
        QCOMPARE(bore["through"], true);

        const QJsonValue wall = itemWith(part["faces"], "id", bore["faces"][0]);
        QCOMPARE(wall["surface"], "cylinder");
        COMPARE_NEAR(wall["area"].toDouble(), pi * 20 * 8, 1e-3);
        COMPARE_NEAR(wall["centroid"][2].toDouble(), 4, 1e-3);

        Indices owned;
        for (const QJsonValue& feature : {plate, screws, bore})
            append(owned, mapped(feature["faces"].toArray(), [](const QJsonValue& id) { return id.toInt(); }));
        sortBy(owned, std::identity());
        QCOMPARE(owned, (Indices{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}));

        QCOMPARE(part["regions"].toArray().size(), 1);
        QCOMPARE(part["regions"][0]["complexity"], 3);
        QCOMPARE(part["regions"][0]["features"].toArray().size(), 2);
        QCOMPARE(part["regions"][0]["faces"].toArray().size(), 5);
    }

    void featuresSpeaksAsADesignerWould()
    {
        VERIFY_MENTIONS(run({"features", "motor.step"}).output, "4 × through hole Ø4");
    }

    void featuresGroupsEqualHolesAndNamesTheirStandard()
    {
        putStep(m_scratch / "scattered.step",
                minus(plainPlate(80), mapped(std::array<Vec3, 3>{{{10, 10, 0}, {29, 13, 0}, {61, 37, 0}}},
                                             [](const Vec3& at) { return cylinder(at, 3.4, 8); })));
        const QString label = "3 × through hole Ø3.4 (M3 clearance)";
        VERIFY_MENTIONS(run({"features", "scattered.step"}).output, label);
        const QJsonValue part = run({"features", "scattered.step", "--json"}).record();
        QCOMPARE(itemWith(part["groups"], "label", label)["features"].toArray(), (QJsonArray{2, 3, 4}));
        QCOMPARE(itemWith(part["features"], "id", 2)["standard"], "M3 clearance");
    }

    void pictureWritesAPngOfTheSizeAsked()
    {
        QCOMPARE(run({"picture", "motor.step", "--output", "motor.png", "--size", "90", "--faces", "7-9"}).status, 0);
        const QByteArray png = contentOf(m_scratch / "motor.png");
        QCOMPARE(png.mid(1, 3), "PNG");
        QCOMPARE(qFromBigEndian<int>(png.data() + 16), 90);
    }

    void pictureRefusesMissingFacesAndItsOwnInput()
    {
        const QByteArray model = contentOf(m_scratch / "motor.step");
        QCOMPARE(run({"picture", "motor.step", "--output", "./motor.step"}).status, 2);
        QCOMPARE(contentOf(m_scratch / "motor.step"), model);
        VERIFY_MENTIONS(run({"picture", "motor.step", "--output", "no.png", "--faces", "12"}).errors, "no face 12");
        QVERIFY(!QFile::exists(m_scratch / "no.png"));
    }

    void samplesRefusesAPlaceThatCannotBeWritten()
    {
        const Outcome outcome = run({"samples", "motor.step/samples", "--json"});
        QCOMPARE(outcome.status, 2);
        VERIFY_MENTIONS(outcome.record()["error"].toString(), "cannot be created");
    }

private:
    Outcome run(const QStringList& arguments) { return runCli(m_scratch / ".", arguments); }

    Scratch m_scratch;
};

COGNATE_TEST(PartCommandsTest)

} // namespace cognate::tests

#include "part_commands_test.moc"
