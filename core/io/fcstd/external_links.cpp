#include "core/io/fcstd/external_links.h"

#include "core/base/collections.h"
#include "core/io/fcstd/document.h"

#include <QCoreApplication>

namespace cognate {

QStringList externalFilesOf(const QByteArray& document)
{
    const XmlElement root = parseXml(ZipArchive(document).read(documentMember));
    QStringList files;
    for (const XmlElement* link : root.descendants("XLink"))
        if (const QString file = link->text("file"); !file.isEmpty())
            files << file;
    files.removeDuplicates();
    return files;
}

QByteArray relocated(const QByteArray& document, const QDir& from, const QDir& to)
{
    const ZipArchive archive(document);
    const QByteArray text = archive.read(documentMember);
    const XmlElement root = parseXml(text);
    XmlEdits edits;
    for (const XmlElement* link : root.descendants("XLink"))
        if (const QString file = link->text("file"); !file.isEmpty() && QDir::isRelativePath(file))
            edits[link->position] =
                link->attributesWith("file", to.relativeFilePath(QDir::cleanPath(from.absoluteFilePath(file))));
    if (edits.empty())
        return document;
    return zipped(mapped(archive.names(), [&](const QString& name) {
        return std::pair(name, name == documentMember ? editedXml(text, edits) : archive.read(name));
    }));
}

Error missingLinkedDocument(const QString& name)
{
    return Error(QCoreApplication::translate(
                     "FreeCad", "The document links to %1, which is missing or no FreeCAD document. Put it back there.")
                     .arg(name));
}

} // namespace cognate
