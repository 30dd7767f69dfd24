#include "app/cli/output.h"

#include "core/base/collections.h"

#include <QJsonDocument>

#include <cstdio>

namespace cognate::cli {
namespace {

void printLine(const QByteArray& text, std::FILE* stream)
{
    std::fwrite((text + '\n').constData(), 1, text.size() + 1, stream);
    std::fflush(stream);
}

bool isNumber(const QString& text)
{
    bool converts = false;
    text.toDouble(&converts);
    return converts;
}

} // namespace

void Output::record(const QJsonObject& object) const
{
    if (m_json)
        printLine(QJsonDocument(object).toJson(QJsonDocument::Compact), stdout);
}

void Output::line(const QString& text) const
{
    if (!m_json)
        printLine(printable(text).toLocal8Bit(), stdout);
}

void Output::table(const Table& rows) const
{
    if (m_json || rows.size() < 2)
        return;
    std::vector<QString> lines(rows.size());
    for (const int column : indicesOf(rows.front())) {
        const qsizetype width = maxBy(rows, [&](const QStringList& row) { return row[column].size(); })[column].size();
        const bool numeric =
            std::all_of(rows.begin() + 1, rows.end(), [&](const QStringList& row) { return isNumber(row[column]); });
        for (const int row : indicesOf(rows))
            lines[row] +=
                (numeric ? rows[row][column].rightJustified(width) : rows[row][column].leftJustified(width)) + "  ";
    }
    for (QString& text : lines) {
        while (text.endsWith(' '))
            text.chop(1);
        line(text);
    }
}

void Output::refusal(const QString& message, const QString& file) const
{
    if (!m_json)
        printError(file.isNull() ? message : file + ": " + message);
    record(file.isNull() ? QJsonObject{{"error", message}} : QJsonObject{{"file", file}, {"error", message}});
}

QString printable(QString text)
{
    std::replace_if(
        text.begin(), text.end(), [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(' '));
    return text;
}

void printError(const QString& text)
{
    printLine(printable(text).toLocal8Bit(), stderr);
}

void warnOfOutdatedFiles(int count)
{
    if (count > 0)
        printError(QString("%1 files are left out until the library is indexed again.").arg(count));
}

} // namespace cognate::cli
