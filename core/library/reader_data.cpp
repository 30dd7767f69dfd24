#include "core/library/reader_data.h"

#include "core/base/logging.h"
#include "core/library/schema.h"
#include "core/library/user_tables.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

namespace cognate {
namespace {

struct ReaderDataText {
    Q_DECLARE_TR_FUNCTIONS(Library)
};

/// Fills in the names of a table and of its columns.
QByteArray statementFor(const UserTable& table, QByteArray form)
{
    const auto rowHasKeyOf = [&](const QByteArray& row) {
        return '(' + table.keys.join(',') + ") = (" + row + table.keys.join(',' + row) + ')';
    };
    return form.replace("{table}", table.name)
        .replace("{keys}", table.keys.join(','))
        .replace("{columns}", table.columns().join(','))
        .replace("{new columns}", "new." + table.columns().join(",new."))
        .replace("{has new key}", rowHasKeyOf("new."))
        .replace("{has old key}", rowHasKeyOf("old."))
        .replace("{has shared key}", rowHasKeyOf("shared."));
}

void runForEachTable(const Database& database, const QByteArray& form)
{
    for (const UserTable& table : userTables())
        if (table.keeper == UserTable::Keeper::Everyone)
            database.run(statementFor(table, form));
}

/// Attaches the reader's file, creating it if need be, and returns its format. That is the format of the libraries
/// whose tables it mirrors. A row that is marked as removed hides the owner's row with the same key.
int attachReaderData(const Database& database, const QString& path)
{
    database.run("ATTACH ? AS reader", {path});
    database.run("PRAGMA reader.synchronous = EXTRA");
    const auto format = [&] { return database.value("PRAGMA reader.user_version").toInt(); };
    // An older file lacks only tables.
    if (format() < libraryFormat)
        database.transaction([&] {
            runForEachTable(database, "CREATE TABLE IF NOT EXISTS reader.own_{table} ({columns}, removed NOT NULL, "
                                      "PRIMARY KEY ({keys}))");
            database.run("PRAGMA reader.user_version = " + QByteArray::number(libraryFormat));
        });
    return format();
}

} // namespace

QString readerDataPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/cognate/reader-data.sqlite";
}

void overlayReaderData(const Database& database)
{
    const QString path = readerDataPath();
    if (const QString folder = QFileInfo(path).path();
        !QFileInfo::exists(path) && !(QDir().mkpath(folder) && mayWriteTo(folder))) {
        qCDebug(logging::files) << "Neither" << database.path() << "nor" << folder << "is writable";
        return;
    }
    qCDebug(logging::files) << database.path() << "or its folder is not writable, so own data goes to" << path;
    int format = 0;
    try {
        format = attachReaderData(database, path);
    } catch (const DatabaseBusy&) {
        throw;
    } catch (const Error&) {
        throw Error(ReaderDataText::tr("Your own data in %1 cannot be opened. Check its permissions and its disk, or "
                                       "restore it from a backup.")
                        .arg(path));
    }
    if (format != libraryFormat)
        throw Error(
            ReaderDataText::tr("Your own data in %1 is from a newer Cognate. Update Cognate to open it.").arg(path));

    runForEachTable(database, R"(
        CREATE TEMP VIEW {table} AS
        SELECT {columns} FROM own_{table} WHERE NOT removed UNION ALL
        SELECT {columns} FROM main.{table} AS shared WHERE NOT EXISTS (SELECT 1 FROM own_{table} WHERE {has shared key}))");
    runForEachTable(database, R"(
        CREATE TEMP TRIGGER store_{table} INSTEAD OF INSERT ON temp.{table} BEGIN
            DELETE FROM own_{table} WHERE {has new key};
            INSERT INTO own_{table} VALUES ({new columns}, 0);
        END)");
    runForEachTable(database, R"(
        CREATE TEMP TRIGGER remove_{table} INSTEAD OF DELETE ON temp.{table} BEGIN
            DELETE FROM own_{table} WHERE {has old key};
            INSERT INTO own_{table} ({keys}, removed) SELECT {keys}, 1 FROM main.{table} WHERE {has old key};
        END)");
}

} // namespace cognate
