#include "tests/cli/command_line.h"

#include "tests/support/scratch.h"

#include <QJsonDocument>
#include <QProcess>

namespace cognate::tests {

std::vector<QJsonValue> Outcome::records() const
{
    std::vector<QJsonValue> objects;
    for (const QString& line : output.split('\n', Qt::SkipEmptyParts)) {
        const QJsonDocument json = QJsonDocument::fromJson(line.toUtf8());
        if (!json.isObject())
            throw std::runtime_error("Not a JSON object: " + line.toStdString());
        objects.emplace_back(json.object());
    }
    return objects;
}

QJsonValue Outcome::record() const
{
    const std::vector<QJsonValue> objects = records();
    if (objects.size() != 1)
        throw std::runtime_error("Not one line: " + output.toStdString());
    return objects.front();
}

QStringList Outcome::column(const QString& key) const
{
    QStringList values;
    for (const QJsonValue& object : records())
        values << object[key].toVariant().toString();
    return values;
}

Outcome runCli(const QString& folder, const QStringList& arguments)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(cliProgram(), arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit)
        throw std::runtime_error("cognate-cli failed: " + process.errorString().toStdString());
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

QJsonValue itemWith(const QJsonValue& list, const QString& key, const QJsonValue& value)
{
    for (QJsonValue item : list.toArray())
        if (item[key] == value)
            return item;
    throw std::runtime_error("No item has the wanted " + key.toStdString());
}

} // namespace cognate::tests
