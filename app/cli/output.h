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

    /// Prints one object on one line, in the form for scripts.
    void record(const QJsonObject& object) const;

    // These print in the form for people.
    void line(const QString& text = {}) const;
    /// The first row is the heading. Columns of numbers are aligned to the right.
    void table(const Table& rows) const;

    /// Reports a refusal as a record with `error` for scripts, or as a line on standard error for people.
    void refusal(const QString& message, const QString& file = {}) const;

private:
    bool m_json;
};

/// Text from files, made safe for a terminal: control characters could move the cursor or break a table.
QString printable(QString text);

void printError(const QString& text);

/// Says on standard error that a result leaves out some files. It prints nothing for none.
void warnOfOutdatedFiles(int count);

} // namespace cognate::cli
