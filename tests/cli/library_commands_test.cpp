#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

namespace cognate::tests {
namespace {

QString firstFaceOf(const QJsonValue& owner)
{
    return QString::number(owner["faces"][0].toInt());
}

} // namespace

class LibraryCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        putFile(putTenPlates(m_scratch / "cad") + "/empty.step", "");
        const Outcome outcome = run({"index", "cad", "--jobs", "2"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.record()["indexed"], 10);
        QCOMPARE(outcome.record()["failed"][0]["file"], m_scratch / "cad/empty.step");
        VERIFY_MENTIONS(outcome.record()["failed"][0]["error"].toString(), "empty");
        m_freshLibrary = contentOf(m_scratch / "team.db");
    }

    void init() { putFile(m_scratch / "team.db", m_freshLibrary); }

    void indexCountsWhatChanged()
    {
        putStep(m_scratch / "more/plain.step", plainPlate(80));
        QCOMPARE(run({"index", "more"}).record()["indexed"], 1);
        QVERIFY(QFile::remove(m_scratch / "more/plain.step"));
        const QJsonValue report = run({"index"}).record();
        QCOMPARE((QJsonArray{report["indexed"], report["unchanged"], report["removed"]}), (QJsonArray{0, 10, 1}));
    }

    void refusesWhatIsNotALibraryOrAFolder()
    {
        VERIFY_MENTIONS(refusal({"index", "absent"}), "absent");
        putFile(m_scratch / "team.db", "Minutes of the meeting");
        for (const char* command : {"index", "list", "folders", "patterns", "regions"})
            VERIFY_MENTIONS(refusal({command}), "not a Cognate library");
        QCOMPARE(contentOf(m_scratch / "team.db"), "Minutes of the meeting");
    }

    void usesTheDataFolderUnlessALibraryIsNamed()
    {
        QCOMPARE(runCli(m_scratch / ".", {"index", "cad"}).status, 0);
        QVERIFY(QFile::exists(qEnvironmentVariable("XDG_DATA_HOME") + "/cognate/library.db"));
        VERIFY_MENTIONS(runCli("/", {"patterns"}).output, motorTitle);
    }

    void listGivesFilesByWords()
    {
        QCOMPARE(sizeOf(run({"list"}).records()), 10);
        const QJsonValue entry = run({"list", "POCKET-2"}).record();
        QCOMPARE(entry["file"], m_scratch / "cad/pocket-2.step");
        QCOMPARE(entry["kind"], "part");
        QCOMPARE(entry["name"], "pocket-2");
        QCOMPARE(run({"list", "--failed"}).column("file"), QStringList{m_scratch / "cad/empty.step"});
    }

    void foldersListsAndRemoves()
    {
        QCOMPARE(run({"folders"}).record()["files"], 10);
        VERIFY_MENTIONS(refusal({"folders", "--remove", "other"}), "not one of");
        QCOMPARE(run({"folders", "--remove", "cad/"}).status, 0);
        QCOMPARE(run({"list"}).output, "");
    }

    void patternsGivesInstancesWithTheFacesOfFeatures()
    {
        const QJsonValue motor = pattern(motorTitle);
        QCOMPARE(motor["frequency"], 4);
        QCOMPARE(motor["information"].toDouble(), std::log2(10.0 / 4));
        const QJsonValue instance = itemWith(motor["instances"], "file", m_scratch / "cad/motor-3.step");
        QCOMPARE(instance["context"], "flat");
        QCOMPARE(instance["faces"].toArray().size(), 5);
        QCOMPARE(instance["faces"], run({"features", "cad/motor-3.step"}).record()["regions"][0]["faces"]);
        QCOMPARE(run({"patterns", motor["id"].toString()}).record(), motor);
        QVERIFY(run({"patterns", "--level", "fine"}).column("id").contains(motor["parts"][0].toString()));
    }

    void patternsHeedsThresholds()
    {
        QCOMPARE(run({"patterns"}).column("frequency"), (QStringList{"4", "4"}));
        QCOMPARE(run({"patterns", "--frequency-above", "4"}).output, "");
        QCOMPARE(run({"patterns", "--preset", "paper", "--all"}).column("verdict"), QStringList{"too-common"});
        QCOMPARE(run({"patterns", "--dendrogram"}).record()["leaves"].toArray().size(), 2);
        QCOMPARE(run({"patterns", "--spread", "2"}).status, 1);
        QCOMPARE(run({"patterns", "--level", "medium"}).status, 1);
    }

    void regionsRanksKindsByReusability()
    {
        QCOMPARE(run({"regions"}).column("reusability"), (QStringList{"3", "3"}));
        QCOMPARE(run({"regions", "--all"}).column("reusability"), (QStringList{"3", "3", "2", "0"}));
        QCOMPARE(run({"regions", "cad/pocket-1.step"}).record()["frequency"], 2);
        VERIFY_MENTIONS(refusal({"regions", "absent.step"}), "not in the library");
    }

    void correctAppliesUndoesAndResets()
    {
        const auto retypeAs = [&](const char* type) {
            return QJsonObject{{"action", "retype"}, {"faces", recess()["faces"]}, {"type", type}};
        };
        QCOMPARE(run(correcting("cad/pocket-1.step", {retypeAs("slot"), retypeAs("notch")})).status, 0);
        QCOMPARE(recess()["type"], "notch");
        QCOMPARE(run({"regions", "cad/pocket-2.step"}).record()["frequency"], 1);
        run({"correct", "cad/pocket-1.step", "--undo"});
        QCOMPARE(recess()["type"], "slot");
        run({"correct", "cad/pocket-1.step", "--reset"});
        QCOMPARE(recess()["type"], "pocket");
    }

    void correctRefusesWithTheReasonAndChangesNothing()
    {
        const QString file = "cad/boss-1.step";
        const QJsonValue before = run({"features", file}).record();
        const QJsonValue post = itemWith(before["features"], "type", "boss");
        const QJsonValue bore = itemWith(before["features"], "type", "hole");
        const QJsonObject sound{{"action", "retype"}, {"faces", bore["faces"]}, {"type", "pocket"}};
        const auto refusalOfSecond = [&](const QJsonObject& second) {
            return refusal(correcting(file, {sound, second}));
        };

        VERIFY_MENTIONS(refusalOfSecond({{"action", "delete"}, {"faces", QJsonArray{99}}}), "no face 99");
        VERIFY_MENTIONS(
            refusalOfSecond({{"action", "reparent"}, {"faces", post["faces"]}, {"parent", bore["faces"][0]}}), "cycle");
        VERIFY_MENTIONS(refusalOfSecond({{"action", "paint"}}), "Correction 2");
        VERIFY_MENTIONS(refusal({"correct", file, "--apply", file}), "not JSON");
        QCOMPARE(run({"features", file}).record(), before);
    }

    void curateDescribesAndForgets()
    {
        const QString id = pattern(motorTitle)["id"].toString();
        run({"curate", "describe", id, "--name", "Motor mount", "--functions", "connector"});
        run({"curate", "describe", id, "--fields", "electrical"});
        QCOMPARE(run({"patterns", "--find", "connector electrical", "--spread", "0.1"}).column("name"),
                 QStringList{"Motor mount"});
        run({"curate", "forget", id});
        QCOMPARE(run({"patterns", "--find", "connector"}).output, "");
    }

    void curateMakesOwnAndCompoundPatterns()
    {
        const QString own = run({"curate", "own", "--file", "cad/pocket-1.step", "--faces", firstFaceOf(recess())})
                                .record()["id"]
                                .toString();
        QCOMPARE(run({"patterns", own}).record()["frequency"], 2);
        run({"curate", "group", own, pattern(bossTitle)["id"].toString(), "--name", "Details"});
        const QJsonValue compound = run({"patterns", "--find", "details"}).record();
        QCOMPARE(compound["parts"].toArray().size(), 2);
        QCOMPARE(compound["frequency"], 0); // No plate has both.
    }

    void curateHidesAndShows()
    {
        const QString id = pattern(bossTitle)["id"].toString();
        run({"curate", "hide", id});
        QCOMPARE(run({"patterns"}).column("title"), QStringList{motorTitle});
        run({"curate", "show", id});
        const QJsonValue instance = pattern(bossTitle)["instances"][0];
        const QStringList which{"--file", instance["file"].toString(), "--faces", firstFaceOf(instance)};
        run(QStringList{"curate", "hide"} + which);
        QCOMPARE(run({"patterns", id}).record()["hidden_instances"].toArray(), QJsonArray() << instance);
        run(QStringList{"curate", "show"} + which);
        QCOMPARE(pattern(bossTitle)["frequency"], 4);
    }

    void curateRefusesWhatIsNotThere()
    {
        const QString id = pattern(bossTitle)["id"].toString();
        VERIFY_MENTIONS(refusal({"curate", "group", id, "0123456789"}), "no pattern 0123456789");
        VERIFY_MENTIONS(refusal({"curate", "own", "--file", "cad/boss-1.step", "--faces", "99"}), "no region");
        QCOMPARE(run({"curate", "group", id, id}).status, 1);
        QCOMPARE(contentOf(m_scratch / "team.db"), m_freshLibrary);
    }

    void exportWritesAPageOrAFolder()
    {
        QCOMPARE(run({"export", "--output", "page.html"}).record()["patterns"], 2);
        VERIFY_MENTIONS(contentOf(m_scratch / "page.html"), bossTitle);
        QCOMPARE(run({"export", "--format", "json", "--output", "out", "--find", "boss"}).record()["step_files"], 4);
        QCOMPARE(QDir(m_scratch / "out/instances").entryList(QDir::Files).size(), 4);
        VERIFY_MENTIONS(refusal({"export", "--output", "absent/page.html"}), "cannot be written");
    }

private:
    Outcome run(const QStringList& arguments)
    {
        return runCli(m_scratch / ".", arguments + QStringList{"--library", "team.db", "--json"});
    }

    /// The error of a command that exits with 2.
    QString refusal(const QStringList& arguments)
    {
        const Outcome outcome = run(arguments);
        return outcome.status == 2 ? outcome.record()["error"].toString() : QString("Exit %1").arg(outcome.status);
    }

    QStringList correcting(const QString& file, const QJsonArray& corrections)
    {
        return {"correct", file, "--apply", putFile(m_scratch / "fix.json", QJsonDocument(corrections).toJson())};
    }

    QJsonValue pattern(const QString& title) { return run({"patterns", "--find", title}).record(); }

    /// The one feature of the first pocket plate, with the library's corrections.
    QJsonValue recess() { return run({"features", "cad/pocket-1.step"}).record()["features"][1]; }

    Scratch m_scratch;
    QByteArray m_freshLibrary;
};

COGNATE_TEST(LibraryCommandsTest)

} // namespace cognate::tests

#include "library_commands_test.moc"
