#include "core/library/database.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QScopeGuard>
#include <QScopedValueRollback>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUrl>
#include <QUuid>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace cognate {
namespace {

struct DatabaseText {
    Q_DECLARE_TR_FUNCTIONS(Database)
};

/// A commit takes milliseconds and loading a large library takes seconds, so only a merge holds a lock for longer.
constexpr std::chrono::milliseconds usualLockPatience = std::chrono::minutes(1);

enum class SqliteCode { Busy = 5, ReadOnly = 8, Corrupt = 11, Full = 13, CannotOpen = 14, NotADatabase = 26 };

/// The higher bits of a result code only refine it.
constexpr int primaryCodeBits = 0xFF;
/// SQLITE_READONLY_ROLLBACK says that a writer died during a commit, which only another writer can undo.
constexpr int interruptedCommitCode = 776;

SqliteCode codeOf(const QSqlError& error)
{
    return static_cast<SqliteCode>(error.nativeErrorCode().toInt() & primaryCodeBits);
}

[[noreturn]] void throwFailure(const Database& database, const QSqlError& error)
{
    const QString& path = database.path();
    if (codeOf(error) == SqliteCode::Busy)
        throw DatabaseBusy(
            DatabaseText::tr("Another program is keeping the library %1 locked. Try again when it has finished.")
                .arg(path));
    if (codeOf(error) == SqliteCode::Corrupt)
        throw Error(DatabaseText::tr("The library %1 is damaged, and was left as it is. Restore it from a backup, or "
                                     "choose a new file name.")
                        .arg(path));
    if (codeOf(error) == SqliteCode::Full)
        throw Error(DatabaseText::tr("The disk of the library %1 is full. All that was stored is kept. Free some "
                                     "space, and try again.")
                        .arg(path));
    if (error.nativeErrorCode().toInt() == interruptedCommitCode)
        throw Error(DatabaseText::tr("An update of the library %1 was interrupted. Nothing is lost: ask its owner to "
                                     "open it once.")
                        .arg(path));
    if (codeOf(error) == SqliteCode::ReadOnly && database.isReadOnly())
        throw Error(DatabaseText::tr("Neither the library %1 nor your own data folder is writable, so the change "
                                     "cannot be kept. Check your home folder, or set XDG_DATA_HOME.")
                        .arg(path));
    throw Error(DatabaseText::tr("The library %1 cannot be used: %2. Check that it is writable and that its disk has "
                                 "space, or choose another.")
                    .arg(path, error.databaseText().isEmpty() ? error.text() : error.databaseText()));
}

QSqlQuery executed(const Database& database, const QString& connection, const QByteArray& sql,
                   const QVariantList& values)
{
    QSqlQuery query(QSqlDatabase::database(connection, false));
    query.setForwardOnly(true);
    if (!query.prepare(QString::fromUtf8(sql)))
        throwFailure(database, query.lastError());
    for (const QVariant& value : values)
        // Qt would store a null string as NULL, which no caller means.
        query.addBindValue(value.typeId() == QMetaType::QString && value.toString().isNull() ? QString("") : value);
    if (!query.exec())
        throwFailure(database, query.lastError());
    return query;
}

/// A writer needs the folder too, because SQLite puts its journal beside the file.
bool isOnlyReadable(const QString& path)
{
    const QFileInfo file(path);
    return file.exists() && !(mayWriteTo(path) && mayWriteTo(file.canonicalPath()));
}

bool openWith(QSqlDatabase& database, const QString& path, const QString& parameters)
{
    database.close();
    database.setDatabaseName("file://" + QUrl::toPercentEncoding(QFileInfo(path).absoluteFilePath(), "/") + parameters);
    database.setConnectOptions(QString("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=%1").arg(usualLockPatience.count()));
    return database.open();
}

/// Releases up to format 4 used a write-ahead log. Merely reading such a file makes "-wal" and "-shm" files that belong
/// to the reader and lock the owner out. A connection without locks refuses the file before it makes them. Looking at
/// the header through another handle is no option, because closing it would drop this process's locks on the file.
bool needsWriteAheadLog(QSqlDatabase& database, const QString& path)
{
    return openWith(database, path, "?mode=ro&nolock=1") &&
           codeOf(QSqlQuery("PRAGMA user_version", database).lastError()) == SqliteCode::CannotOpen;
}

} // namespace

Database::Database(QString path)
    : m_path(std::move(path)), m_connection(QUuid::createUuid().toString()), m_readOnly(isOnlyReadable(m_path))
{
    auto removal = qScopeGuard([this] { QSqlDatabase::removeDatabase(m_connection); });
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    if (m_readOnly && needsWriteAheadLog(database, m_path))
        throw upgradeNeedsOwner(m_path);
    if (!openWith(database, m_path, m_readOnly ? "?mode=ro" : ""))
        throwFailure(*this, database.lastError());
    removal.dismiss();
}

Database::~Database()
{
    QSqlDatabase::removeDatabase(m_connection);
}

bool Database::isSqlite() const
{
    // SQLite itself must do the looking: closing any other handle to the file would drop this process's locks on it.
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    if (query.exec("PRAGMA page_count") && query.next()) // SQLite takes a file of one byte for an empty one.
        return query.value(0).toLongLong() > 0 || QFileInfo(m_path).size() == 0;
    if (codeOf(query.lastError()) != SqliteCode::NotADatabase)
        throwFailure(*this, query.lastError());
    return false;
}

void Database::waitForLocksAtMost(std::chrono::milliseconds time) const
{
    run("PRAGMA busy_timeout = " + QByteArray::number(qlonglong{time.count()}));
}

void Database::run(const QByteArray& sql, const QVariantList& values) const
{
    executed(*this, m_connection, sql, values);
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
    QSqlQuery query = executed(*this, m_connection, sql, values);
    Row row(query.record().count());
    while (query.next()) {
        for (int column = 0; column < row.size(); ++column)
            row[column] = query.value(column);
        take(row);
    }
    if (query.lastError().isValid())
        throwFailure(*this, query.lastError());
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

bool mayWriteTo(const QString& path)
{
    const QByteArray name = QFile::encodeName(path);
    struct stat status {};
    return stat(name.constData(), &status) == 0 && (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) != 0 &&
           faccessat(AT_FDCWD, name.constData(), W_OK, AT_EACCESS) == 0;
}

Error upgradeNeedsOwner(const QString& path)
{
    return Error(DatabaseText::tr("The library %1 is from an older Cognate, and is not writable for you. Ask its owner "
                                  "to open it once with this version, or open a copy in a folder of your own.")
                     .arg(path));
}

} // namespace cognate
