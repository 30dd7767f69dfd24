#include "core/library/schema.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/library/journal.h"
#include "core/library/tie_migration.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QScopeGuard>

#include <array>

namespace cognate {
namespace {

struct SchemaText {
    Q_DECLARE_TR_FUNCTIONS(Library)
};

constexpr int applicationId = 0x436F676E; // "Cogn"

const std::vector<const char*> firstTables{
    // These tables are derived: all in them can be computed again from the files.
    R"(CREATE TABLE files (
         path TEXT PRIMARY KEY, size INTEGER NOT NULL, modified INTEGER NOT NULL, hash TEXT NOT NULL,
         version INTEGER NOT NULL, error TEXT NOT NULL))",
    "CREATE INDEX files_by_hash ON files (hash)",
    R"(CREATE TABLE models (
         hash TEXT PRIMARY KEY, version INTEGER NOT NULL, geometry TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL,
         info BLOB NOT NULL, tree BLOB NOT NULL))",
    "CREATE TABLE shapes (hash TEXT PRIMARY KEY, mesh BLOB NOT NULL, graph BLOB NOT NULL)",
    // These hold the user's own data.
    "CREATE TABLE folders (path TEXT PRIMARY KEY)",
    "CREATE TABLE corrections (geometry TEXT PRIMARY KEY, steps TEXT NOT NULL)",
    "CREATE TABLE corrected_files (path TEXT, geometry TEXT, PRIMARY KEY (path, geometry))",
    R"(CREATE TABLE pattern_notes (
         sort TEXT, anchor TEXT, name TEXT NOT NULL, functions TEXT NOT NULL, fields TEXT NOT NULL, notes TEXT NOT NULL,
         hidden INTEGER NOT NULL, PRIMARY KEY (sort, anchor)))",
    "CREATE TABLE hidden_instances (geometry TEXT, faces TEXT, PRIMARY KEY (geometry, faces))",
};

const std::vector<const char*> searchTables{
    // These are derived.
    "CREATE TABLE descriptors (hash TEXT PRIMARY KEY, descriptor BLOB NOT NULL)",
    "CREATE TABLE sketches (hash TEXT PRIMARY KEY, graph BLOB NOT NULL)",
    // These hold the user's own data.
    "CREATE TABLE codes (geometry TEXT PRIMARY KEY, digits TEXT NOT NULL)",
    "CREATE TABLE saved_queries (name TEXT PRIMARY KEY, query TEXT NOT NULL)",
};

const std::vector<const char*> reuseAndAssemblyTables{
    // These are derived.
    "CREATE TABLE assemblies (hash TEXT PRIMARY KEY, patterns BLOB NOT NULL, assembly BLOB NOT NULL)",
    R"(CREATE TABLE parts (
         hash TEXT, component INTEGER, geometry TEXT NOT NULL, name TEXT NOT NULL, uses INTEGER NOT NULL,
         volume REAL NOT NULL, area REAL NOT NULL, faces BLOB NOT NULL, descriptor BLOB NOT NULL,
         PRIMARY KEY (hash, component)))",
    "CREATE INDEX parts_by_volume ON parts (volume)",
    "CREATE TABLE linked_files (path TEXT, linked TEXT, PRIMARY KEY (path, linked))",
    // These hold the user's own data.
    "CREATE TABLE part_classes (geometry TEXT PRIMARY KEY, class TEXT NOT NULL)",
    "CREATE TABLE assembly_queries (name TEXT PRIMARY KEY, query TEXT NOT NULL)",
    "CREATE TABLE freeform_features (name TEXT PRIMARY KEY, feature TEXT NOT NULL)",
};

const std::vector<const char*> driveAndShardTables{
    "CREATE TABLE drives (path TEXT PRIMARY KEY)",
    "CREATE TABLE shard (number INTEGER NOT NULL, count INTEGER NOT NULL, version INTEGER NOT NULL, finished INTEGER "
    "NOT NULL)",
};

const std::vector<const char*> tieAndEncodingTables{
    // These are derived.
    "CREATE TABLE file_encodings (path TEXT PRIMARY KEY, encoding TEXT NOT NULL)",
    "CREATE TABLE shard_gaps (path TEXT PRIMARY KEY)",
    // These hold the user's own data.
    "CREATE TABLE folder_encodings (path TEXT PRIMARY KEY, encoding TEXT NOT NULL)",
    R"(CREATE TABLE pattern_ties (
         sort TEXT, anchor TEXT, instances TEXT NOT NULL, tree TEXT NOT NULL, version INTEGER NOT NULL,
         aligned INTEGER NOT NULL, PRIMARY KEY (sort, anchor)))",
};

const std::vector<const char*> toleranceTables{
    // This holds the user's own data.
    "CREATE TABLE tolerances (name TEXT PRIMARY KEY, millimetres TEXT NOT NULL)",
};

const std::vector<const char*> markAndViewTables{
    // These hold the user's own data.
    "CREATE TABLE marks (path TEXT PRIMARY KEY, mark TEXT NOT NULL, geometry TEXT NOT NULL)",
    "CREATE TABLE up_axes (path TEXT PRIMARY KEY, axis TEXT NOT NULL)",
    // This is derived. It tells where a search by faces is worth reading a model's tree and graph.
    "CREATE TABLE digests (hash TEXT PRIMARY KEY, holes BLOB NOT NULL, regions BLOB NOT NULL, pairs BLOB NOT NULL)",
    // This is derived too. Its token changes with the indexed files, which tells whether what was made of them is
    // current.
    "CREATE TABLE revision (token TEXT NOT NULL)",
    "INSERT INTO revision VALUES (hex(randomblob(16)))",
    "CREATE TRIGGER file_added AFTER INSERT ON files BEGIN UPDATE revision SET token = hex(randomblob(16)); END",
    "CREATE TRIGGER file_changed AFTER UPDATE ON files BEGIN UPDATE revision SET token = hex(randomblob(16)); END",
    "CREATE TRIGGER file_removed AFTER DELETE ON files BEGIN UPDATE revision SET token = hex(randomblob(16)); END",
    "CREATE TRIGGER model_added AFTER INSERT ON models BEGIN UPDATE revision SET token = hex(randomblob(16)); END",
    "CREATE TRIGGER model_changed AFTER UPDATE ON models BEGIN UPDATE revision SET token = hex(randomblob(16)); END",
    "CREATE TRIGGER model_removed AFTER DELETE ON models BEGIN UPDATE revision SET token = hex(randomblob(16)); END",
};

struct Migration {
    const std::vector<const char*>* statements = nullptr;
    void (*convertData)(const Database&) = nullptr;
};

/// These steps lead from each format to the next, and a new library is made by the same steps. A further step must also
/// upgrade the file of an account that only reads: see reader_data.cpp.
const std::array<Migration, libraryFormat> migrations{{{&firstTables},
                                                       {&searchTables},
                                                       {&reuseAndAssemblyTables},
                                                       {&driveAndShardTables},
                                                       {&tieAndEncodingTables, tieNotesToReleasedTrees},
                                                       {&toleranceTables},
                                                       {&markAndViewTables}}};

Error notALibrary(const QString& path)
{
    return Error(
        SchemaText::tr("%1 is not a Cognate library, and was left as it is. Choose a library, or a new file name.")
            .arg(path));
}

bool isBlank(const Database& database)
{
    return database.value("SELECT count(*) FROM sqlite_master").toInt() == 0 &&
           database.value("PRAGMA application_id").toInt() == 0;
}

/// Copies the library to a name beside it that is not taken. The copy gets that name only when it is whole.
void backUp(const Database& database)
{
    const QString stem = QString("%1.format-%2").arg(database.path(), QString::number(formatOf(database)));
    const QString unfinished = QString("%1.%2.part").arg(stem, QString::number(QCoreApplication::applicationPid()));
    const QScopeGuard tidy([&] { QFile::remove(unfinished); });
    database.run("VACUUM INTO ?", {unfinished});
    QString name = stem + ".backup";
    for (int copy = 2; QFileInfo::exists(name); ++copy)
        name = QString("%1-%2.backup").arg(stem, QString::number(copy));
    if (!QFile::rename(unfinished, name) && !QFileInfo::exists(name))
        throw Error(SchemaText::tr("The library %1 must be backed up before it is upgraded, but %2 cannot be written. "
                                   "Check that the folder is writable.")
                        .arg(database.path(), name));
}

void migrate(const Database& database)
{
    database.transaction([&] {
        // The format is read only now, because another process may have been quicker.
        for (int format = formatOf(database); format < libraryFormat; ++format) {
            const Migration& migration = migrations.at(format);
            for (const char* statement : *migration.statements)
                database.run(statement);
            if (migration.convertData != nullptr)
                migration.convertData(database);
            database.run("PRAGMA user_version = " + QByteArray::number(format + 1));
        }
        database.run("PRAGMA application_id = " + QByteArray::number(applicationId));
    });
}

} // namespace

bool isLibrary(const Database& database)
{
    return database.isSqlite() && database.value("PRAGMA application_id").toInt() == applicationId;
}

int formatOf(const Database& database)
{
    return database.value("PRAGMA user_version").toInt();
}

void prepareSchema(const Database& database)
{
    if (!database.isReadOnly())
        removeForeignLogFiles(database.path());
    if (!database.isSqlite())
        throw notALibrary(database.path());
    // Only this level also syncs the removal of the journal, without which a power cut can undo a commit.
    database.run("PRAGMA synchronous = EXTRA");
    if (isBlank(database) && !database.isReadOnly())
        migrate(database);
    if (!isLibrary(database))
        throw notALibrary(database.path());
    if (const int format = formatOf(database); format > libraryFormat)
        throw Error(
            SchemaText::tr(
                "The library %1 has format %2, from a newer Cognate, and was left as it is. Update Cognate to open it.")
                .arg(database.path())
                .arg(format));
    if (formatOf(database) < libraryFormat) {
        if (database.isReadOnly())
            throw upgradeNeedsOwner(database.path());
        qCDebug(logging::files) << database.path() << "is upgraded from format" << formatOf(database);
        backUp(database);
        migrate(database);
    }
    leaveWriteAheadLog(database);
}

} // namespace cognate
