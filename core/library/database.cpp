#include "core/library/database.h"

#include "core/base/error.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QScopedValueRollback>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUrl>
#include <QUuid>

namespace cognate {
namespace {

enum class SqliteCode { ReadOnly = 8, Corrupt = 11, Full = 13, CannotOpen = 14, NotADatabase = 26 };

SqliteCode codeOf(const QSqlError& error)
{
    return static_cast<SqliteCode>(error.nativeErrorCode().toInt() & 0xFF); // The higher bits only refine it.
}

Error failure(const QString& path, const QSqlError& error)
{
    if (codeOf(error) == SqliteCode::Corrupt)
        return Error(QCoreApplication::translate("Database",
                                                 "The library %1 is damaged, and was left as it is. Restore "
                                                 "it from a backup, or choose a new file name.")
                         .arg(path));
    if (codeOf(error) == SqliteCode::Full)
        return Error(
            QCoreApplication::translate(
                "Database",
                "The disk of the library %1 is full. All that was stored is kept. Free some space, and try again.")
                .arg(path));
    return Error(QCoreApplication::translate("Database", "The library %1 cannot be used: %2. Check that it is writable "
                                                         "and that its disk has space, or choose another.")
                     .arg(path, error.databaseText().isEmpty() ? error.text() : error.databaseText()));
}

QSqlQuery executed(const QString& connection, const QString& path, const QByteArray& sql, const QVariantList& values)
{
    QSqlQuery query(QSqlDatabase::database(connection, false));
    query.setForwardOnly(true);
    if (!query.prepare(QString::fromUtf8(sql)))
        throw failure(path, query.lastError());
    for (const QVariant& value : values)
        // Qt would store a null string as NULL, which no caller means.
        query.addBindValue(value.typeId() == QMetaType::QString && value.toString().isNull() ? QString("") : value);
    if (!query.exec())
        throw failure(path, query.lastError());
    return query;
}

/// Even to read, SQLite makes a log beside the file, which a read-only folder does not allow. Where there is no log
/// nobody has the file open, and it can be read as it stands.
bool openForAnyFolder(QSqlDatabase& database, const QString& path)
{
    database.setDatabaseName(path);
    database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=60000");
    if (!database.open())
        return false;
    const SqliteCode code = codeOf(QSqlQuery("PRAGMA schema_version", database).lastError());
    if ((code != SqliteCode::ReadOnly && code != SqliteCode::CannotOpen) || QFileInfo::exists(path + "-wal"))
        return true;
    database.close();
    database.setDatabaseName("file:" + QUrl::toPercentEncoding(path, "/") + "?immutable=1");
    database.setConnectOptions("QSQLITE_OPEN_URI;QSQLITE_OPEN_READONLY");
    return database.open();
}

} // namespace

Database::Database(QString path) : m_path(std::move(path)), m_connection(QUuid::createUuid().toString())
{
    QSqlError error;
    {
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
        if (openForAnyFolder(database, m_path))
            return;
        error = database.lastError();
    }
    QSqlDatabase::removeDatabase(m_connection);
    throw failure(m_path, error);
}

Database::~Database()
{
    QSqlDatabase::removeDatabase(m_connection);
}

bool Database::isSqlite() const
{
    // SQLite itself must do the looking: closing any other handle to the file would drop this process's locks on it.
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    if (!query.exec("PRAGMA page_count") || !query.next())
        return codeOf(query.lastError()) != SqliteCode::NotADatabase;
    return query.value(0).toLongLong() > 0 || QFileInfo(m_path).size() == 0; // It takes a file of one byte for empty.
}

void Database::run(const QByteArray& sql, const QVariantList& values) const
{
    executed(m_connection, m_path, sql, values);
}

std::vector<Database::Row> Database::rows(const QByteArray& sql, const QVariantList& values) const
{
    std::vector<Row> found;
    forEachRow(sql, values, [&](const Row& row) { found.push_back(row); });
    return found;
}

void Database::forEachRow(const QByteArray& sql, const QVariantList& values,
                          const std::function<void(const Row&)>& take) const
{
    QSqlQuery query = executed(m_connection, m_path, sql, values);
    Row row(query.record().count());
    while (query.next()) {
        for (int column = 0; column < row.size(); ++column)
            row[column] = query.value(column);
        take(row);
    }
    if (query.lastError().isValid())
        throw failure(m_path, query.lastError());
}

QVariant Database::value(const QByteArray& sql, const QVariantList& values) const
{
    const std::vector<Row> found = rows(sql, values);
    return found.empty() ? QVariant() : found.front().front();
}

void Database::transaction(const std::function<void()>& work) const
{
    if (m_inTransaction) {
        work();
        return;
    }
    const QScopedValueRollback inTransaction(m_inTransaction, true);
    // Taking the write lock at once makes a second writer wait, where it would otherwise fail halfway.
    run("BEGIN IMMEDIATE");
    try {
        work();
        run("COMMIT");
    } catch (...) {
        QSqlQuery(QSqlDatabase::database(m_connection, false)).exec("ROLLBACK");
        throw;
    }
}

} // namespace cognate
