#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

#include <vector>

namespace cognate::tests {

/// What a run of cognate-cli left behind.
struct Outcome {
    int status = 0;
    QString output;
    QString errors;

    /// The lines of the output. Throws unless each is a JSON object.
    [[nodiscard]] std::vector<QJsonValue> records() const;
    /// Throws unless the output is one JSON object.
    [[nodiscard]] QJsonValue record() const;
    /// One key of each record, as text.
    [[nodiscard]] QStringList column(const QString& key) const;
};

/// Runs the real program in a folder. Throws if it crashes.
Outcome runCli(const QString& folder, const QStringList& arguments);

/// The first object of a JSON list that has this value under a key. Throws if there is none.
QJsonValue itemWith(const QJsonValue& list, const QString& key, const QJsonValue& value);

} // namespace cognate::tests
