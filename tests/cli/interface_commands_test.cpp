#include "tests/assembly/mechanisms.h"
#include "tests/cli/command_line.h"
#include "tests/interfaces/mounts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QFileInfo>

namespace cognate::tests {
namespace {

QStringList stemsOf(const QJsonValue& list)
{
    QStringList stems;
    for (const QJsonValue item : list.toArray())
        stems << QFileInfo(item["file"].toString()).baseName();
    return stems;
}

} // namespace

class InterfaceCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        putStep(m_scratch / "cad/bracket.step", motorMount(3.2, 22));
        putStep(m_scratch / "cad/tapped.step", motorMount(2.5, 22, 110));
        putStep(m_scratch / "cad/unbored.step", motorMount(3.2, 0, 150));
        putStep(m_scratch / "cad/wheel.step",
                drilled(drilled(cylinder({}, 70, 5), ring({}, 50, 8), 3.2), {Vec3()}, 22));
        putAssembly(m_scratch / "cad/drive.step", {box({-20, -20, -9}, {40, 40, 9}), motorMount(3.4, 23, 60)});
        QCOMPARE(run({"index", "cad"}).record()["indexed"], 5);
    }

    void listsWhatSeveralPartsShare()
    {
        const QJsonValue motor = run({"interfaces"}).record();
        QCOMPARE(motor["standard"], "NEMA 17 motor");
        QCOMPARE(motor["models"], 4);
        QCOMPARE(stemsOf(motor["instances"]), (QStringList{"bracket", "drive", "tapped", "unbored"}));
        QCOMPARE(run({"interfaces", motor["id"].toString()}).record(), motor);
        QCOMPARE(run({"interfaces", "--all"}).column("title").back(), "8 × Ø3.2 on Ø50");
        VERIFY_MENTIONS(run({"interfaces", "0123456789"}).record()["error"].toString(), "no interface 0123456789");
    }

    void whatFitsRanksAboveWhatOnlyLooksAlike()
    {
        const QJsonValue results = run(searchWithTheBracketsHoles()).record()["results"];
        QCOMPARE(stemsOf(results), (QStringList{"bracket", "drive", "tapped", "unbored", "wheel"}));
        QCOMPARE(results[2]["matched"], "4 × Ø2.5 on 31 × 31 · bore Ø22");
        QVERIFY(results[3]["similarity"].toDouble() >= 0.75);
        QVERIFY(results[4]["similarity"].toDouble() < 0.6);
    }

    void findsThePartInsideAnAssembly()
    {
        const QJsonValue results = run(searchWithTheBracketsHoles() << "--same-sizes"
                                                                    << "--components")
                                       .record()["results"];
        QCOMPARE(stemsOf(results), (QStringList{"bracket", "drive", "tapped", "unbored"}));
        QCOMPARE(results[1]["kind"], "part");
        COMPARE_NEAR(results[1]["size"][0].toDouble(), 75, 0.01);
    }

    void findsPartsByADescription()
    {
        const auto having = [&](const QString& text) {
            return stemsOf(run({"search", "--has", text}).record()["results"]);
        };
        QCOMPARE(having("at least 5 M3 holes"), {"wheel"});
        QCOMPARE(having("4 M3 holes, hole Ø22, over 120 mm"), {"tapped"});
        QCOMPARE(stemsOf(run({"search", "cad/bracket.step", "--has", "4 holes"}).record()["results"]), {"unbored"});
        VERIFY_MENTIONS(run({"search", "--has", "4 wings"}).record()["error"].toString(),
                        "\"wings\" is not understood");
    }

    void saysThatAnUpgradedLibraryMustBeIndexedAgain()
    {
        putFile(m_scratch / "old.db", contentOf(COGNATE_SOURCE_DIR "/tests/library/data/format-4-with-trees.db"));
        for (const char* command : {"interfaces", "patterns"}) {
            VERIFY_MENTIONS(runCli(m_scratch / ".", {command, "--library", "old.db"}).errors,
                            "10 files are left out until the library is indexed again.");
            QCOMPARE(run({command}).errors, "");
        }
    }

private:
    QStringList searchWithTheBracketsHoles()
    {
        const QJsonValue faces = run({"interfaces"}).record()["instances"][0]["faces"];
        return {"search", "cad/bracket.step", "--faces", faces.toVariant().toStringList().join(',')};
    }

    Outcome run(const QStringList& arguments)
    {
        return runCli(m_scratch / ".", arguments + QStringList{"--library", "library.db", "--json"});
    }

    Scratch m_scratch;
};

COGNATE_TEST(InterfaceCommandsTest)

} // namespace cognate::tests

#include "interface_commands_test.moc"
