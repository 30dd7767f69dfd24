#include "core/worker/history_tasks.h"
#include "core/worker/worker.h"
#include "tests/cli/command_line.h"
#include "tests/history/history_parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QJsonDocument>

namespace cognate::tests {

class RebuildCommandTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Outcome run(const QString& words) const
    {
        return runCli(m_scratch / ".", words.split(' ') << "--json");
    }
    [[nodiscard]] double volumeIn(const QString& file) const
    {
        return run("info " + file).record()["volume"].toDouble();
    }

    Scratch m_scratch;

private Q_SLOTS:
    void initTestCase()
    {
        putStep(m_scratch / "plate.step", mountingPlate());
        putStep(m_scratch / "lofted.step", blockWithLoftedPocket());
    }

    void stepsNameTheFeaturesOfTheTree()
    {
        const QJsonValue answer = run("rebuild plate.step").record();
        QVERIFY(answer["proven"].toBool() && answer["output"].isNull());
        const QJsonValue boss = itemWith(run("features plate.step").record()["features"], "type", "boss");
        const QJsonValue step = itemWith(answer["steps"], "label", boss["label"]);
        QCOMPARE(step["operation"].toString(), "pad");
        QCOMPARE(step["features"].toArray(), QJsonArray{boss["id"]});
    }

    void theUsersNamesStayText()
    {
        const QJsonValue boss = itemWith(run("features plate.step").record()["features"], "type", "boss");
        const QString name = "=Sizes.Length * 2 <b>";
        putFile(m_scratch / "name.json",
                QJsonDocument(QJsonArray{QJsonObject{{"action", "rename"}, {"faces", boss["faces"]}, {"name", name}}})
                    .toJson());
        QCOMPARE(run("index . --library team.db").status, 0);
        QCOMPARE(run("correct plate.step --library team.db --apply name.json").status, 0);
        const QJsonValue answer = run("rebuild plate.step --library team.db --output named.FCStd").record();
        VERIFY_MENTIONS(itemWith(answer["sizes"], "name", "Pad1_height")["label"].toString(), name);
        COMPARE_NEAR(volumeIn("named.FCStd"), volumeIn("plate.step"), 1e-3);
    }

    void aPartThatCannotBeMadeIsRefusedUnlessPartial()
    {
        const Outcome refused = run("rebuild lofted.step --output lofted.FCStd");
        QCOMPARE(refused.status, 2);
        VERIFY_MENTIONS(refused.record()["error"].toString(), "In the way: Unrecognised faces");
        QVERIFY(!QFile::exists(m_scratch / "lofted.FCStd"));

        const QJsonValue partial = run("rebuild lofted.step --partial --output lofted.FCStd").record();
        QVERIFY(!partial["exact"].toBool());
        QVERIFY(partial["missing"]["features"].toArray().contains(
            itemWith(run("features lofted.step").record()["features"], "type", "other")["id"]));
        QVERIFY(QFile::exists(m_scratch / "lofted.FCStd"));
    }

    void withoutFreeCadOnlyWritingFails()
    {
        qputenv("COGNATE_FREECAD", "no-such-program");
        const Outcome replayed = run("rebuild plate.step");
        const Outcome written = run("rebuild plate.step --output never.FCStd");
        qunsetenv("COGNATE_FREECAD");
        QCOMPARE(replayed.record()["steps"].toArray().size(), 5);
        VERIFY_MENTIONS(written.record()["error"].toString(), "Install freecad-python3");
        QVERIFY(!QFile::exists(m_scratch / "never.FCStd"));
        QCOMPARE(run("rebuild plate.step --output other.step").status, 1);
    }

    void aResizedPartCanBeWrittenEditable()
    {
        QCOMPARE(run("resize plate.step --set size.x=100 --output longer.step").status, 0);
        QCOMPARE(run("resize plate.step --set size.x=100 --output longer.FCStd").status, 0);
        COMPARE_NEAR(volumeIn("longer.FCStd"), volumeIn("longer.step"), 1e-3);
        COMPARE_NEAR(volumeIn("longer.FCStd") - volumeIn("plate.step"), 20.0 * (50 * 6 - 1), 1e-3);
    }

    void theWorkerReportsItsStepsAndCanBeCancelled()
    {
        Worker worker({.program = cliProgram()});
        std::vector<qint64> done;
        const Progress progress([&](const Progress::Step& step) { done.push_back(step.done); });
        worker.run(Rebuild{.path = m_scratch / "plate.step"}, progress);
        QVERIFY(contains(done, 0) && contains(done, 3));

        Progress stopping;
        stopping = Progress([&](const Progress::Step&) { stopping.cancel(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled, worker.run(Rebuild{.path = m_scratch / "lofted.step",
                                                               .partial = true,
                                                               .output = m_scratch / "stopped.FCStd"},
                                                       stopping));
        QVERIFY(!QFile::exists(m_scratch / "stopped.FCStd"));
    }
};

COGNATE_TEST(RebuildCommandTest)

} // namespace cognate::tests

#include "rebuild_command_test.moc"
