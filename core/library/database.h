#pragma once

#include <QString>
#include <QVariantList>

#include <functional>
#include <vector>

namespace cognate {

/// One connection to an SQLite file, for the thread that opened it. Every failure throws an Error that names the file.
class Database {
public:
    using Row = QVariantList;

    explicit Database(QString path);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    [[nodiscard]] const QString& path() const { return m_path; }

    /// False for a file of some other kind. An empty file is a database.
    [[nodiscard]] bool isSqlite() const;

    /// Runs one statement. Values are always bound, never pasted into the text.
    void run(const QByteArray& sql, const QVariantList& values = {}) const;
    [[nodiscard]] std::vector<Row> rows(const QByteArray& sql, const QVariantList& values = {}) const;
    /// The same one by one, for more than should be held at once.
    void forEachRow(const QByteArray& sql, const QVariantList& values,
                    const std::function<void(const Row&)>& take) const;
    /// The first column of the first row; invalid if there is no row.
    [[nodiscard]] QVariant value(const QByteArray& sql, const QVariantList& values = {}) const;

    /// Does all of `work`, or none of it if it throws. Within another transaction it is simply part of that.
    void transaction(const std::function<void()>& work) const;

private:
    QString m_path;
    QString m_connection;
    mutable bool m_inTransaction = false;
};

} // namespace cognate
