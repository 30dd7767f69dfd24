#include "core/io/linked_files.h"

#include "core/base/error.h"
#include "core/io/file_format.h"
#include "core/io/zip_archive.h"

#include <QDir>
#include <QRegularExpression>

namespace cognate {
namespace {

QStringList namesLinkedFrom(const QString& path)
{
    static const QRegularExpression inStep(
        R"((?:DOCUMENT_FILE|APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT)\s*\(\s*'([^']+\.ste?pz?)')",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression inFreeCad(R"lit(<XLink file="([^"]+)")lit");
    QStringList names;
    const auto collect = [&](const QByteArray& text, const QRegularExpression& link) {
        for (const QRegularExpressionMatch& match : link.globalMatch(QString::fromUtf8(text)))
            names << match.captured(1);
    };
    try {
        const FileContent content = openModelFile(path);
        if (content.format == FileFormat::FreeCad)
            collect(ZipArchive(content.bytes).read("Document.xml"), inFreeCad);
        else if (content.format == FileFormat::Step && content.bytes.contains("DOCUMENT_FILE"))
            collect(content.bytes, inStep);
    } catch (const Error&) {
        return {}; // Reading the file will tell the cause.
    }
    return names;
}

} // namespace

QStringList linkedFilesOf(const QString& path)
{
    QStringList found{QDir::cleanPath(QFileInfo(path).absoluteFilePath())};
    for (qsizetype next = 0; next < found.size(); ++next) {
        const QDir folder = QFileInfo(found[next]).dir();
        for (const QString& name : namesLinkedFrom(found[next]))
            if (const QString linked = QDir::cleanPath(folder.absoluteFilePath(name)); !found.contains(linked))
                found << linked;
    }
    return found.mid(1);
}

} // namespace cognate
