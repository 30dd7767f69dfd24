#include "core/io/input_file.h"

#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/io/limits.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

namespace cognate {
namespace {

struct InputText {
    Q_DECLARE_TR_FUNCTIONS(FileFormat)
};

} // namespace

QByteArray readFile(const QString& path, qint64 most)
{
    const PathForQt forQt(path);
    const QFileInfo info(forQt.name());
    if (!info.exists())
        throw Error(InputText::tr("The file does not exist. Check its path."));
    if (!info.isFile())
        throw Error(InputText::tr("This is not a file. Name a CAD file, or add the folder to a library."));
    QFile file(forQt.name());
    if (!file.open(QIODevice::ReadOnly))
        throw Error(InputText::tr("The file cannot be opened (%1). Check its permissions.").arg(file.errorString()));
    requireFileSize(file.size());
    QByteArray bytes = most < 0 ? file.readAll() : file.read(most);
    if (file.error() != QFile::NoError)
        throw Error(InputText::tr("The file cannot be read to its end (%1). Check its drive.").arg(file.errorString()));
    return bytes;
}

QByteArray withUnixLineEnds(QByteArray text)
{
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

} // namespace cognate
