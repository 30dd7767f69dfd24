#pragma once

#include <QJsonObject>
#include <QStringList>

#include <vector>

namespace cognate::cli {

using Table = std::vector<QStringList>;

/// Standard output, in one of two forms. Each method prints only in its own form, so a command simply calls both.
class Output {
public:
    explicit Output(bool json) : m_json(json) {}

    /// For scripts: one object on one line.
    void record(const QJsonObject& object) const;

    // For people.
    void line(const QString& text = {}) const;
    /// The first row is the heading. Columns of numbers are aligned to the right.
    void table(const Table& rows) const;

    /// In both forms: a record with `error`, or a line on standard error.
    void refusal(const QString& message, const QString& file = {}) const;

private:
    bool m_json;
};

/// Text from files, made safe for a terminal: control characters could move the cursor or break a table.
QString printable(QString text);

void printError(const QString& text);

} // namespace cognate::cli
