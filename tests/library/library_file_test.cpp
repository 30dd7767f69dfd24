#include "core/library/correction_store.h"
#include "core/library/curation_store.h"
#include "core/library/indexer.h"
#include "core/library/schema.h"
#include "core/search/library_mining.h"
#include "core/search/search.h"
#include "core/search/search_store.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <sys/fsuid.h>
#include <unistd.h>

namespace cognate::tests {
namespace {

/// Makes a folder and its files read-only for a while, also for root, who must act as another user for that.
class WriteProtection {
public:
    explicit WriteProtection(QString folder) : m_folder(std::move(folder))
    {
        constexpr auto read = QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther;
        constexpr auto enter = QFile::ExeOwner | QFile::ExeGroup | QFile::ExeOther;
        for (const QFileInfo& file : QDir(m_folder).entryInfoList(QDir::Files))
            QFile::setPermissions(file.filePath(), read);
        QFile::setPermissions(m_folder, read | enter);
        constexpr uid_t nobody = 65534;
        setfsuid(nobody); // It does nothing for an ordinary user.
    }
    ~WriteProtection()
    {
        setfsuid(geteuid());
        QFile::setPermissions(m_folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
    WriteProtection(const WriteProtection&) = delete;
    WriteProtection& operator=(const WriteProtection&) = delete;

private:
    QString m_folder;
};

/// Made from putTenPlates() in "/cad", with its derived data marked as outdated. It must never be made again: a new
/// format adds a file of its own.
QString copyOfFormat1(const Scratch& scratch)
{
    return putFile(scratch / "old.db", contentOf(COGNATE_SOURCE_DIR "/tests/library/data/format-1.db"));
}

} // namespace

class LibraryFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void refusesOtherFilesAndLeavesThemUntouched_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const Scratch scratch;
        Database(scratch / "other.db").run("CREATE TABLE addresses (name TEXT)");
        Library(scratch / "newer.db", Library::IfMissing::Create)
            .database()
            .run(qPrintable(QString("PRAGMA user_version = %1").arg(libraryFormat + 1)));
        QTest::newRow("text") << QByteArray("A year of notes. ").repeated(100) << "not a Cognate library";
        QTest::newRow("one byte") << QByteArray("x") << "not a Cognate library";
        QTest::newRow("another database") << contentOf(scratch / "other.db") << "not a Cognate library";
        QTest::newRow("newer format") << contentOf(scratch / "newer.db") << "newer Cognate";
        QTest::newRow("cut short") << contentOf(copyOfFormat1(scratch)).first(2000) << "damaged";
    }

    void refusesOtherFilesAndLeavesThemUntouched()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        const Scratch scratch;
        const QString path = putFile(scratch / "library.db", content);
        VERIFY_MENTIONS(refusalOf([&] { indexFolders(path, {scratch / "."}); }), cause);
        QCOMPARE(contentOf(path), content);
        QCOMPARE(QDir(scratch / ".").entryList(QDir::Files), QStringList{"library.db"});
    }

    void createsALibraryOnlyWhenAskedAndWhereItCan()
    {
        const Scratch scratch;
        VERIFY_MENTIONS(refusalOf([&] { const Library library(scratch / "new.db"); }), "no library");
        VERIFY_MENTIONS(refusalOf([&] { indexFolders(scratch / "absent/new.db", {scratch / "."}); }),
                        "folder does not exist");
        VERIFY_MENTIONS(refusalOf([&] { indexFolders(scratch / ".", {scratch / "."}); }), "is a folder");
        QVERIFY(QDir(scratch / ".").isEmpty());
    }

    void refusesToChangeAnUnwritableLibrary()
    {
        const Scratch scratch;
        const QString path = scratch / "library.db";
        Library(path, Library::IfMissing::Create).addFolder("/cad");
        const QByteArray before = contentOf(path);
        const WriteProtection protection(scratch / ".");
        VERIFY_MENTIONS(refusalOf([&] { indexFolders(path, {scratch / "."}); }), "writable");
        VERIFY_MENTIONS(refusalOf([&] { indexFolders(scratch / "new.db", {scratch / "."}); }), "writable");
        QCOMPARE(contentOf(path), before);
    }

    void readsALibraryInAReadOnlyFolder()
    {
        const Scratch scratch;
        const QString path = scratch / "team #1?.db";
        Library(path, Library::IfMissing::Create).addFolder("/cad");
        const WriteProtection protection(scratch / ".");
        QCOMPARE(Library(path).folders(), QStringList{"/cad"});
    }

    void undoesATransactionThatFails()
    {
        const Scratch scratch;
        const Library library(scratch / "library.db", Library::IfMissing::Create);
        const auto halfDone = [&] {
            library.addFolder("/first");
            throw Error("Stopped.");
        };
        QCOMPARE(refusalOf([&] { library.database().transaction(halfDone); }), "Stopped.");
        library.database().transaction([&] { library.addFolder("/second"); });
        QCOMPARE(library.folders(), QStringList{"/second"});
    }

    void storesAnyTextInNotes()
    {
        const Scratch scratch;
        const Anchor anchor{Anchor::Sort::Fine, "key"};
        const PatternNotes notes{"1/4\" nut's seat", "定位", "", "Line one;\n-- line two %1", true};
        storeNotes(Library(scratch / "library.db", Library::IfMissing::Create), anchor, notes);
        const Library library(scratch / "library.db");
        QCOMPARE(storedCuration(library).patterns.at(anchor), notes);
        removeNotes(library, anchor);
        QVERIFY(storedCuration(library).patterns.empty());
    }

    void opensFormat1WithItsFoldersAndFiles()
    {
        const Scratch scratch;
        const Library library(copyOfFormat1(scratch));
        QCOMPARE(library.folders(), QStringList{"/cad"});
        QCOMPARE(sizeOf(library.entries()), 10);
        QCOMPARE(library.failures().at(0).path, "/cad/empty.step");
        QCOMPARE(sizeOf(outdatedCorrections(library, "/cad/pocket-2.step", "another geometry")), 1);
    }

    void migratesFormat1AndAsksForAnIndexBeforeSearching()
    {
        const Scratch scratch;
        const Library library(copyOfFormat1(scratch));
        QCOMPARE(library.database().value("PRAGMA user_version").toInt(), libraryFormat);
        QVERIFY(savedQueries(library).empty());
        VERIFY_MENTIONS(refusalOf([&] { requireSearchable(library, loadSearchIndex(library)); }), "Index it again");
    }

    /// The file is format-1.db, migrated, with digits set on boss-1 and one saved search.
    void findsAllTheUsersDataOfFormat2InFreshlyReadFiles()
    {
        const Scratch scratch;
        const QString path =
            putFile(scratch / "old.db", contentOf(COGNATE_SOURCE_DIR "/tests/library/data/format-2.db"));
        indexFolders(path, {putTenPlates(scratch / "cad")});
        const Library library(path);
        const auto results =
            search(library, loadSearchIndex(library), savedQueries(library).at("Steel plates"), nullptr);
        QCOMPARE(results.at(0).entry.path, scratch / "cad/boss-1.step");
        QVERIFY(results.at(1).similarity < results.at(0).similarity); // The material of the others is not set.
        QVERIFY(anyOf(loadCatalogue(library, {}).patterns,
                      [](const Pattern& pattern) { return pattern.name() == "Motor mount"; }));
    }

    void findsAllTheUsersDataOfFormat1InFreshlyReadFiles()
    {
        const Scratch scratch;
        const QString path = copyOfFormat1(scratch);
        QCOMPARE(indexFolders(path, {putTenPlates(scratch / "cad")}).indexed, 10);
        const Catalogue catalogue = loadCatalogue(Library(path), {});
        std::map<QString, Pattern> named;
        for (const Pattern& pattern : catalogue.patterns)
            named[pattern.name()] = pattern;

        QCOMPARE(named.at("Motor mount").notes, (PatternNotes{"Motor mount", "locate, fasten", "drives", "Für Ø20"}));
        QCOMPARE(named.at("Motor mount").frequency, 4 - 1); // One instance is hidden.
        QCOMPARE(named.at("Motor mount").parts.at(0).name(), "Small motor mount");
        QVERIFY(named.at(bossTitle).notes.hidden);
        QCOMPARE(named.at("Label recess").frequency, 2 - 1); // The other pocket was corrected to a slot.
        QCOMPARE(sortedUnique(mapped(named.at("Plate details").parts, &Pattern::frequency)), (Indices{1, 3}));
    }
};

COGNATE_TEST(LibraryFileTest)

} // namespace cognate::tests

#include "library_file_test.moc"
