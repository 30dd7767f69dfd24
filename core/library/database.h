#pragma once

#include "core/base/error.h"

#include <QString>
#include <QVariantList>

#include <chrono>
#include <functional>
#include <vector>

namespace cognate {

/// Another program has held the file's lock for longer than this connection waits. Nothing was changed.
class DatabaseBusy : public Error {
public:
    using Error::Error;
};

/// One connection to an SQLite file, for the thread that opened it. Every failure throws an Error that names the file.
///
/// A file that this account may not change is opened for reading only. Such a connection takes SQLite's read locks, so
/// it never sees half of another program's change, and it creates no file beside the database.
class Database {
public:
    using Row = QVariantList;

    explicit Database(QString path);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] bool isReadOnly() const { return m_readOnly; }

    /// Returns false for a file of some other kind. An empty file counts as a database.
    [[nodiscard]] bool isSqlite() const;

    /// Sets how long a statement waits for another program's lock before it throws DatabaseBusy.
    void waitForLocksAtMost(std::chrono::milliseconds time) const;

    /// Runs one statement. Values are always bound, never pasted into the text.
    void run(const QByteArray& sql, const QVariantList& values = {}) const;
    [[nodiscard]] std::vector<Row> rows(const QByteArray& sql, const QVariantList& values = {}) const;
    /// Hands over the rows one by one, for results that are too large to hold. No other connection can commit
    /// meanwhile.
    void forEachRow(const QByteArray& sql, const QVariantList& values,
                    const std::function<void(const Row&)>& take) const;
    /// Returns the first column of the first row, or an invalid value if there is no row.
    [[nodiscard]] QVariant value(const QByteArray& sql, const QVariantList& values = {}) const;

    /// Does all of `work`, or none of it if it throws. Within another transaction it is simply part of that.
    void transaction(const std::function<void()>& work) const;

private:
    QString m_path;
    QString m_connection;
    bool m_readOnly;
    mutable bool m_inTransaction = false;
};

/// Tells whether this account may change a file or a folder. One without any write permission is protected even from
/// root.
bool mayWriteTo(const QString& path);

/// Returns the refusal of a library that needs an upgrade, for an account that may only read it.
Error upgradeNeedsOwner(const QString& path);

} // namespace cognate
