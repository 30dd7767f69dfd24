#include "core/io/content_hash.h"

#include "core/io/input_file.h"
#include "core/io/linked_files.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace cognate {

QString hashOfFile(const QString& path)
{
    return hashOfFiles(path, linkedFilesOf(path));
}

QString hashOfFiles(const QString& path, const QStringList& linked)
{
    QCryptographicHash hash(QCryptographicHash::Blake2b_256);
    hash.addData(readFile(path));
    for (const QString& name : linked)
        if (QFile other(name); QFileInfo(name).isFile() && other.open(QIODevice::ReadOnly))
            hash.addData(&other);
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace cognate
