#include "core/library/indexer.h"
#include "core/library/schema.h"
#include "tests/cli/accounts.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

#include <QProcess>

#include <unistd.h>

namespace cognate::tests {

/// One account owns a library in a folder that all can write to, and two others read it.
class SharingTest : public QObject {
    Q_OBJECT

    enum User : std::uint8_t { Owner, Reader, OtherReader, ReaderWithoutHome };

private Q_SLOTS:
    void initTestCase()
    {
        setMode(m_shared / ".", 0755);
        setMode(m_plates, 0755);
        for (const QFileInfo& file : QDir(m_plates).entryInfoList(QDir::Files))
            setMode(file.filePath(), 0644);
        indexFolders(m_shared / "indexed.db", {m_plates});
    }

    void init()
    {
        m_accounts.emplace();
        m_team.emplace();
        setMode(*m_team / ".", 0777);
        m_library = *m_team / "team.db";
        putOwnersFile(contentOf(m_shared / "indexed.db"));
    }

    void cleanup() { setMode(*m_team / ".", 0777); }

    void aReaderLeavesNoFileAndTheOwnerGoesOnWriting()
    {
        const QByteArray before = contentOf(m_library);
        QCOMPARE(sizeOf(run(Reader, {"list"}).records()), 10);
        QCOMPARE(describe(Reader, motorTitle, "Mine"), 0);
        QCOMPARE(teamFiles(), QStringList{"team.db"});
        QCOMPARE(contentOf(m_library), before);
        QCOMPARE(run(Owner, {"folders", "--remove", m_plates}).status, 0);
        QCOMPARE(run(Reader, {"list"}).output, "");
        QCOMPARE(run(Owner, {"index", m_plates}).record()["indexed"], 10);
        QCOMPARE(names(Reader), QStringList{"Mine"});
    }

    void eachReaderHasOwnNotesOverTheOwners()
    {
        describe(Owner, motorTitle, "Motor mount");
        describe(Reader, bossTitle, "Post");
        QCOMPARE(names(Reader), (QStringList{"Motor mount", "Post"}));
        describe(Reader, motorTitle, "Drive seat");
        describe(Owner, motorTitle, "NEMA mount");
        QCOMPARE(names(Reader), (QStringList{"Drive seat", "Post"}));
        QCOMPARE(names(OtherReader), QStringList{"NEMA mount"});

        QCOMPARE(run(OtherReader, {"curate", "forget", idOf(motorTitle)}).status, 0);
        QCOMPARE(names(OtherReader), QStringList());
        QCOMPARE(names(Owner), QStringList{"NEMA mount"});
    }

    void aReaderCorrectsSearchesAndHandsItsDataToTheOwner()
    {
        const QString pocket = m_plates + "/pocket-1.step";
        const QString fix = putFile(*m_team / "fix.json", R"([{"action":"retype","faces":[7],"type":"slot"}])");
        setMode(fix, 0644);
        const auto typeFor = [&](User user) { return run(user, {"features", pocket}).record()["features"][1]["type"]; };
        QCOMPARE(run(Reader, {"correct", pocket, "--apply", fix}).status, 0);
        QCOMPARE(typeFor(Reader), "slot");
        QCOMPARE(typeFor(Owner), "pocket");
        QCOMPARE(run(Reader, {"search", pocket}).record()["results"][0]["file"], pocket);
        QCOMPARE(run(Reader, {"verify"}).record()["sound"], true);

        const QString data = *m_team / "data.json";
        QCOMPARE(run(Reader, {"export-data", "--output", data}).status, 0);
        QCOMPARE(run(OtherReader, {"import-data", data}).status, 0);
        QCOMPARE(typeFor(OtherReader), "slot");
        QCOMPARE(run(Owner, {"import-data", data}).status, 0);
        QCOMPARE(typeFor(Owner), "slot");
    }

    void onlyTheOwnerIndexes()
    {
        for (const QStringList& command : {QStringList{"index"}, {"folders", "--remove", m_plates}})
            VERIFY_MENTIONS(run(Reader, command).record()["error"].toString(), "only its owner");
    }

    void aReadOnlyFolderServesEvenItsOwnerAsAReader()
    {
        setMode(*m_team / ".", 0555);
        QCOMPARE(describe(Owner, motorTitle, "Mine"), 0);
        QCOMPARE(names(Owner), QStringList{"Mine"});
        QCOMPARE(names(Reader), QStringList());
    }

    void aReaderWithoutADataFolderReadsAndIsToldWhyItCannotWrite()
    {
        putFile(m_accounts->dataFolderOf(ReaderWithoutHome), "A file is in the way.");
        QCOMPARE(sizeOf(run(ReaderWithoutHome, {"list"}).records()), 10);
        VERIFY_MENTIONS(run(ReaderWithoutHome, {"curate", "hide", idOf(motorTitle)}).record()["error"].toString(),
                        "your own data folder");
    }

    void aReaderSeesOnlyWholeChanges()
    {
        const Library owner(m_library);
        owner.database().transaction([&] {
            owner.removeFolder(m_plates);
            QCOMPARE(sizeOf(run(Reader, {"list"}).records()), 10);
        });
        QCOMPARE(run(Reader, {"list"}).output, "");
    }

    void indexingOutwaitsASlowReader()
    {
        const Library library(m_library);
        library.database().run("DELETE FROM models WHERE name = 'boss-1'");
        QProcess indexer;
        library.database().forEachRow("SELECT path FROM folders", {}, [&](const Database::Row&) {
            indexer.start(cliProgram(), {"index", "--library", m_library, "--json"});
            // A journal comes with each attempt to commit, and goes when the attempt gives way.
            for (const bool attempting : {true, false})
                QVERIFY(QTest::qWaitFor([&] { return QFile::exists(m_library + "-journal") == attempting; }, 120'000));
        });
        QVERIFY(indexer.waitForFinished(120'000));
        VERIFY_MENTIONS(indexer.readAllStandardOutput(), R"("indexed":1,)");
    }

    void aReaderOfAnOlderLibraryIsSentToItsOwnerAndLeavesNoFile()
    {
        putOwnersFile(contentOf(COGNATE_SOURCE_DIR "/tests/library/data/format-4-with-trees.db"));
        VERIFY_MENTIONS(run(Reader, {"list"}).record()["error"].toString(), "Ask its owner to open it once");
        QCOMPARE(teamFiles(), QStringList{"team.db"});
        QCOMPARE(run(Owner, {"list"}).status, 0);
        QCOMPARE(sizeOf(run(Reader, {"list"}).records()), 10);
        QCOMPARE(teamFiles(), (QStringList{"team.db", "team.db.format-4.backup"}));
    }

    void anOwnerWhomAnOlderCognateLockedOutGetsInAgain()
    {
        putOwnersFile(contentOf(COGNATE_SOURCE_DIR "/tests/library/data/format-4-with-trees.db"));
        setMode(putFile(m_library + "-wal", ""), 0444);
        setMode(putFile(m_library + "-shm", QByteArray(32768, 0)), 0444);
        QCOMPARE(run(Owner, {"folders", "--remove", "/cad"}).output, "");
        QCOMPARE(teamFiles(), (QStringList{"team.db", "team.db.format-4.backup"}));
    }

    void anUnreadableSubfolderLeavesNoShardUnfinishedAndKeepsItsFiles()
    {
        const QString cad = *m_team / "cad";
        for (const QString& folder : {cad, cad + "/secret"}) {
            setMode(putStep(folder + "/plate.step", plainPlate(80)), 0644);
            setMode(folder, 0755);
        }
        QCOMPARE(run(Owner, {"index", cad}).record()["indexed"], 2);
        setMode(cad + "/secret", 0);
        const QStringList shards{*m_team / "1.db", *m_team / "2.db"};
        for (const int shard : indicesOf(shards))
            std::ignore = m_accounts->run(
                Owner, {"index", cad, "--shard", QString("%1/2").arg(shard + 1), "--library", shards[shard]});
        const QJsonValue merged = run(Owner, QStringList{"merge"} + shards).record();
        setMode(cad + "/secret", 0755);
        QCOMPARE(merged["indexed"], 1);
        QCOMPARE(merged["offline"].toArray(), QJsonArray{cad + "/secret"});
        QCOMPARE(run(Owner, {"list", "secret"}).column("file"), QStringList{cad + "/secret/plate.step"});
    }

private:
    void putOwnersFile(const QByteArray& content)
    {
        setMode(putFile(m_library, content), 0644);
        QVERIFY(!Accounts::areReal() ||
                chown(qPrintable(m_library), Accounts::idOf(Owner), Accounts::idOf(Owner)) == 0);
    }

    /// Where all users are one account, the library is write-protected while a reader runs.
    Outcome run(User user, const QStringList& words)
    {
        setMode(m_library, user == Owner || Accounts::areReal() ? 0644 : 0444);
        Outcome outcome = m_accounts->run(user, words + QStringList{"--library", m_library, "--json"});
        setMode(m_library, 0644);
        return outcome;
    }

    QString idOf(const QString& title) { return run(Owner, {"patterns", "--find", title}).record()["id"].toString(); }

    int describe(User user, const QString& title, const QString& name)
    {
        return run(user, {"curate", "describe", idOf(title), "--name", name}).status;
    }

    QStringList names(User user)
    {
        QStringList given;
        for (const QJsonValue& pattern : run(user, {"patterns"}).records())
            if (pattern["name"] != pattern["title"])
                given << pattern["name"].toString();
        given.removeAll("");
        given.sort();
        return given;
    }

    [[nodiscard]] QStringList teamFiles() const { return QDir(*m_team / ".").entryList(QDir::Files); }

    Scratch m_shared;
    const QString m_plates = putTenPlates(m_shared / "plates");
    std::optional<Accounts> m_accounts;
    std::optional<Scratch> m_team;
    QString m_library;
};

COGNATE_TEST(SharingTest)

} // namespace cognate::tests

#include "sharing_test.moc"
