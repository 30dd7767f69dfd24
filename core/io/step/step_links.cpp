#include "core/io/step/step_links.h"

#include "core/base/logging.h"
#include "core/io/file_format.h"
#include "core/io/step/step_strings.h"

#include <QDir>
#include <QRegularExpression>

#include <map>

namespace cognate {
namespace {

struct StepLink {
    qsizetype length = 0; ///< The length of the stored name, without its apostrophes.
    QString path;
};

/// Follows a path from a folder in any letter case. Returns an empty text if no file is there.
QString fileInAnyCase(QDir folder, const QString& name)
{
    if (QFileInfo(folder, name).isFile())
        return folder.absoluteFilePath(name);
    for (const QString& step : name.split('/', Qt::SkipEmptyParts)) {
        const QStringList entries = folder.exists(step) ? QStringList{step} : folder.entryList();
        const qsizetype found = entries.indexOf(
            QRegularExpression(QRegularExpression::escape(step), QRegularExpression::CaseInsensitiveOption));
        if (found < 0)
            return {};
        folder.setPath(folder.absoluteFilePath(entries[found]));
    }
    return QFileInfo(folder.path()).isFile() ? folder.path() : QString();
}

QString linkedPathOf(const QString& name, const QFileInfo& assembly)
{
    const QDir folder = assembly.absoluteDir();
    const QString slashed = QString(name).replace('\\', '/');
    const QString fileName = slashed.section('/', -1);
    for (const QString& candidate : {name, slashed, fileName})
        if (const QString found = fileInAnyCase(folder, candidate); !found.isEmpty() && QFileInfo(found) != assembly)
            return QDir::cleanPath(found);
    // A missing file is awaited where the user is told to put it.
    const bool isOnAnotherComputer = slashed.startsWith("//") || slashed.mid(1, 2) == ":/";
    return QDir::cleanPath(folder.absoluteFilePath(isOnAnotherComputer ? fileName : slashed));
}

/// Returns the links by the position of their names in the text.
std::map<qsizetype, StepLink> linksIn(QByteArrayView text, const QString& path)
{
    std::map<qsizetype, StepLink> links;
    if (!text.contains("=DOCUMENT"))
        return links;
    // Exporters differ in which of these entities names the file, and in which of its strings.
    for (const QByteArrayView start :
         {"=DOCUMENT_FILE(", "=DOCUMENT(", "=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT(", "=EXTERNAL_SOURCE("})
        for (qsizetype at = 0; (at = text.indexOf(start, at)) >= 0;)
            for (; at < text.size() && text[at] != '\n'; ++at) {
                const qsizetype end = text[at] == '\'' ? text.indexOf('\'', at + 1) : -1;
                if (end < 0)
                    continue;
                const qsizetype length = end - at - 1;
                if (const QString name = decodeStepString(text.sliced(at + 1, length)).trimmed();
                    formatClaimedBy(name) == FileFormat::Step)
                    links[at + 1] = {length, linkedPathOf(name, QFileInfo(path))};
                at = end;
            }
    return links;
}

} // namespace

bool mayLinkFiles(QByteArrayView savedText)
{
    // A line break within "DOCUMENT" leaves one of these whole.
    return savedText.contains("DOC") || savedText.contains("UMENT");
}

QStringList stepFilesLinkedFrom(QByteArrayView plainText, const QString& path)
{
    QStringList paths;
    for (const auto& [start, link] : linksIn(plainText, path))
        paths << link.path;
    paths.removeDuplicates();
    return paths;
}

QByteArray withLinksResolved(const QByteArray& plainText, const QString& path)
{
    const QDir folder = QFileInfo(path).absoluteDir();
    QByteArray resolved;
    qsizetype copied = 0;
    for (const auto& [start, link] : linksIn(plainText, path)) {
        qCDebug(logging::files) << "The link" << plainText.sliced(start, link.length) << "leads to" << link.path;
        resolved += plainText.sliced(copied, start - copied) + encodeStepString(folder.relativeFilePath(link.path));
        copied = start + link.length;
    }
    return copied == 0 ? plainText : resolved + plainText.sliced(copied);
}

} // namespace cognate
