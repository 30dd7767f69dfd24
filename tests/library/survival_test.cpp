#include "core/io/content_hash.h"
#include "core/library/curation_store.h"
#include "core/library/folder_scan.h"
#include "core/library/indexer.h"
#include "core/library/schema.h"
#include "core/upkeep/verification.h"
#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QProcess>

#include <csignal>

namespace cognate::tests {
namespace {

/// The fields of /proc/ID/stat that follow the program's name: the state, the parent's id, and so on.
QByteArrayList statusOfProcess(const QString& id)
{
    QFile file("/proc/" + id + "/stat");
    const QByteArray line = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return line.mid(line.lastIndexOf(')') + 1).trimmed().split(' ');
}

bool isRunning(const QString& id)
{
    const QByteArray state = statusOfProcess(id).value(0);
    return !state.isEmpty() && state != "Z";
}

QStringList childProcessesOf(qint64 parent)
{
    QStringList ids = QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs);
    ids.removeIf([&](const QString& id) { return statusOfProcess(id).value(1).toLongLong() != parent; });
    return ids;
}

} // namespace

class SurvivalTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        m_library = *m_scratch / "library.db";
    }

    void aKillLosesNothingAndLeavesNoWorker()
    {
        // Storing the fourth file never ends, so the kill comes in the middle of the run however fast the machine is.
        const Library library(m_library, Library::IfMissing::Create);
        library.database().run("CREATE VIEW endless AS WITH RECURSIVE numbers(n) AS "
                               "(SELECT 1 UNION ALL SELECT n + 1 FROM numbers) SELECT n FROM numbers");
        library.database().run("CREATE TRIGGER stall AFTER INSERT ON files WHEN (SELECT count(*) FROM files) > 3 "
                               "BEGIN SELECT count(*) FROM endless; END");
        QProcess indexer;
        indexer.start(cliProgram(), {"index", m_plates, "--library", m_library, "--jobs", "1"});
        QTRY_COMPARE_WITH_TIMEOUT(sizeOf(library.entries()), 3, 120'000);
        const QStringList workers = childProcessesOf(indexer.processId());
        QCOMPARE(workers.size(), 1);

        indexer.kill();
        QVERIFY(indexer.waitForFinished());
        QCOMPARE(indexer.exitStatus(), QProcess::CrashExit);
        QTRY_VERIFY_WITH_TIMEOUT(!isRunning(workers.front()), 120'000);

        library.database().run("DROP TRIGGER stall");
        library.database().run("DROP VIEW endless");
        const IndexReport report = indexFolders(m_library, {});
        QCOMPARE((Indices{report.unchanged, report.indexed}), (Indices{3, 7}));
        QCOMPARE(verifyLibrary(Library(m_library)).faults, QStringList());
    }

    void aFullDiskLosesNothing()
    {
        const Anchor anchor{Anchor::Sort::Own, "key"};
        storeNotes(Library(m_library, Library::IfMissing::Create), anchor, {"Kept"});
        // A limit on the size of files is a full disk that needs no privileges.
        QProcess indexer;
        indexer.start("bash", {"-c", R"(trap '' XFSZ; ulimit -f 200; exec "$@")", "-", cliProgram(), "index", m_plates,
                               "--library", m_library, "--json"});
        QVERIFY(indexer.waitForFinished(120'000));
        QCOMPARE(indexer.exitCode(), 2);
        VERIFY_MENTIONS(indexer.readAllStandardOutput(), "space");
        QCOMPARE(storedCuration(Library(m_library)).patterns.at(anchor).name, "Kept");
        QVERIFY(indexFolders(m_library, {}).failed.empty());
        QCOMPARE(verifyLibrary(Library(m_library)).models, 10);
    }

    void twoIndexersMakeOneSoundLibrary()
    {
        std::array<QProcess, 2> indexers;
        for (QProcess& indexer : indexers)
            indexer.start(cliProgram(), {"index", m_plates, "--library", m_library});
        for (QProcess& indexer : indexers) {
            QVERIFY(indexer.waitForFinished(120'000));
            QCOMPARE(indexer.exitStatus(), QProcess::NormalExit);
            QVERIFY2(indexer.exitCode() == 0, indexer.readAllStandardError());
        }
        const Verification result = verifyLibrary(Library(m_library));
        QCOMPARE(result.faults, QStringList());
        QCOMPARE(result.models, 10);
    }

    void anUnmountedDriveKeepsItsFilesButAnEmptiedFolderDoesNot()
    {
        const QString cad = *m_scratch / "cad";
        putStep(cad + "/drive/a.step", plainPlate(80));
        putStep(cad + "/local/b.step", plainPlate(90));
        indexFolders(m_library, {cad});
        Library(m_library).addDrives({cad + "/drive"}); // As if it had been a mount point.
        QVERIFY(QFile::remove(cad + "/drive/a.step") && QFile::remove(cad + "/local/b.step"));
        const IndexReport report = indexFolders(m_library, {});
        QCOMPARE(report.offline, QStringList{cad + "/drive"});
        QCOMPARE(mapped(Library(m_library).entries(), &LibraryEntry::path), std::vector{cad + "/drive/a.step"});
        QVERIFY(!isBehindItsFolders(Library(m_library)));
    }

    void theDrivesUnderFilesAreNoted()
    {
        const QTemporaryDir shared("/dev/shm/cognate-XXXXXX");
        if (!shared.isValid() || !contentOf("/proc/self/mounts").contains(" /dev/shm "))
            QSKIP("There is no drive to write to.");
        putFile(shared.filePath("a.step"), "");
        QVERIFY(scanFolders({shared.path()}).drives.contains("/dev/shm"));
    }

    void foldersAreSearchedForEveryKindOfName()
    {
        const QString cad = *m_scratch / "cad/";
        for (const char* name : {"a.P21", "b.stp.12", "c.stpZ", "d.step.gz", "e.SLDPRT", "f.txt", "g.zip", "Makefile"})
            putFile(cad + name, "text");
        putFile(cad + "h", "ISO-10303-21;");
        QCOMPARE(mapped(scanFolders({cad}).files, [](const auto& file) { return QFileInfo(file.first).fileName(); }),
                 (std::vector<QString>{"a.P21", "b.stp.12", "c.stpZ", "d.step.gz", "e.SLDPRT", "h"}));
    }

    void aWatchedFolderIsTakenIn()
    {
        const QString cad = *m_scratch / "cad";
        putStep(cad + "/a.step", plainPlate(80));
        QProcess watcher;
        watcher.start(cliProgram(), {"index", cad, "--library", m_library, "--watch", "--json"});
        QVERIFY(watcher.waitForReadyRead(120'000));
        putStep(cad + "/new/b.step", plainPlate(90));
        QTRY_COMPARE_WITH_TIMEOUT(sizeOf(Library(m_library).entries()), 2, 120'000);
        watcher.kill();
        watcher.waitForFinished();
    }

    void aMigrationFirstMakesABackup()
    {
        putFile(m_library, contentOf(COGNATE_SOURCE_DIR "/tests/library/data/format-2.db"));
        putFile(m_library + ".format-2.backup", "An earlier one");
        QCOMPARE(formatOf(Library(m_library).database()), libraryFormat);
        const Database backup(m_library + ".format-2-2.backup");
        QCOMPARE(formatOf(backup), 2);
        QCOMPARE(backup.value("SELECT name FROM saved_queries").toString(), "Steel plates");
        QCOMPARE(contentOf(m_library + ".format-2.backup"), "An earlier one");
    }

    void verifyFindsAndRepairsADamagedModel()
    {
        indexFolders(m_library, {m_plates});
        Library(m_library).database().run("UPDATE shapes SET mesh = 'junk' WHERE hash = ?",
                                          {hashOfFile(m_plates + "/boss-1.step")});
        const Outcome found = run({"verify"});
        QCOMPARE(found.status, 2);
        VERIFY_MENTIONS(found.record()["faults"][0].toString(), "boss-1.step");
        QCOMPARE(run({"verify", "--repair"}).record()["repaired"].toInt(), 1);
        QCOMPARE(run({"verify"}).status, 0);
    }

    void theUsersDataMovesWholeToAnotherLibrary_data()
    {
        QTest::addColumn<int>("format");
        for (int format = 1; format <= libraryFormat; ++format)
            QTest::addRow("format %d", format) << format;
    }

    void theUsersDataMovesWholeToAnotherLibrary()
    {
        QFETCH(int, format);
        putFile(m_library, contentOf(QString(COGNATE_SOURCE_DIR "/tests/library/data/format-%1.db").arg(format)));
        QCOMPARE(formatOf(Database(m_library)), format);
        QCOMPARE(run({"export-data", "--output", "first.json"}).status, 0);
        const Library old(m_library);
        m_library = *m_scratch / "new.db";
        QVERIFY(run({"import-data", "first.json"}).record()["added"].toInt() > 0);
        QCOMPARE(run({"import-data", "first.json"}).record()["added"].toInt(), 0);
        const Library copy(m_library);
        int rowsCompared = 0;
        for (const Database::Row& table : old.database().rows("SELECT name FROM sqlite_master WHERE type = 'table'"))
            if (const QByteArray name = table[0].toByteArray();
                !contains(tablesByContent, name) &&
                !QByteArrayList{"files", "linked_files", "file_encodings", "drives", "shard", "shard_gaps", "revision"}
                     .contains(name)) {
                const QByteArray all = "SELECT * FROM " + name + " ORDER BY 1";
                QVERIFY2(copy.database().rows(all).size() == old.database().rows(all).size(), name);
                for (const Database::Row& row : old.database().rows(all))
                    QVERIFY2(contains(copy.database().rows(all), row), name);
                rowsCompared += sizeOf(old.database().rows(all));
            }
        QVERIFY(rowsCompared > 0);
    }

    void anImportKeepsWhatIsThereAndTakesNothingFromADamagedFile()
    {
        const Library library(m_library, Library::IfMissing::Create);
        library.database().run("INSERT INTO codes VALUES ('a', '1********')");
        const auto import = [&](const QByteArray& codes, const QStringList& options = {}) {
            putFile(*m_scratch / "data.json",
                    R"({"format":"cognate-user-data","version":1,"tables":{"codes":[)" + codes + "]}}");
            return run(QStringList{"import-data", "data.json"} + options).record();
        };
        const auto stored = [&] {
            return library.database().value("SELECT group_concat(digits) FROM codes").toString();
        };
        VERIFY_MENTIONS(import(R"({"geometry":"b","digits":"3"},{"geometry":"c","digits":"junk"})")["error"].toString(),
                        "data.json");
        QCOMPARE(import(R"({"geometry":"a","digits":"2********"})")["conflicts"].toInt(), 1);
        QCOMPARE(stored(), "1********");
        import(R"({"geometry":"a","digits":"2********"})", {"--replace"});
        QCOMPARE(stored(), "2********");
    }

    void aDecimalCommaLocaleChangesNoResult()
    {
        const QString locales = *m_scratch / "locales";
        QVERIFY(QDir().mkpath(locales));
        QCOMPARE(QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", locales + "/de_DE.UTF-8"}), 0);
        const QStringList features{"features", m_plates + "/boss-1.step", "--json"};
        QProcess german;
        german.start("env", QStringList{"LOCPATH=" + locales, "LC_ALL=de_DE.UTF-8", "sh", "-c",
                                        R"(locale decimal_point; exec "$@")", "-", cliProgram()} +
                                features);
        QVERIFY(german.waitForFinished(120'000));
        QCOMPARE(QString(german.readAllStandardOutput()), ",\n" + runCli(m_plates, features).output);
    }

private:
    Outcome run(const QStringList& words)
    {
        return runCli(*m_scratch / ".", words + QStringList{"--library", m_library, "--json"});
    }

    Scratch m_shared;
    const QString m_plates = putTenPlates(m_shared / "plates");
    std::optional<Scratch> m_scratch;
    QString m_library;
};

COGNATE_TEST(SurvivalTest)

} // namespace cognate::tests

#include "survival_test.moc"
