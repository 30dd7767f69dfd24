#include "core/io/content_hash.h"

#include "core/base/file_path.h"
#include "core/io/input_file.h"
#include "core/io/linked_files.h"
#include "core/io/text_encoding.h"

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
    for (const QString& name : linked) {
        const PathForQt forQt(name);
        if (QFile other(forQt.name()); QFileInfo(other).isFile() && other.open(QIODevice::ReadOnly))
            hash.addData(&other);
    }
    // The same bytes give other names in another encoding, so they must not share an analysis.
    if (const TextEncoding encoding = encodingOfFile(path); encoding != TextEncoding::Guessed)
        hash.addData(QByteArrayView(keyword(encoding)));
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace cognate
