#include "core/io/linked_files.h"

#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/io/fcstd/external_links.h"
#include "core/io/file_format.h"
#include "core/io/plain_gltf.h"
#include "core/io/step/step_links.h"
#include "core/io/step/step_text.h"

#include <QDir>

namespace cognate {
namespace {

QStringList namesLinkedFrom(const QString& path)
{
    QStringList names;
    try {
        const FileContent content = openModelFile(path);
        if (content.format == FileFormat::FreeCad)
            names = externalFilesOf(content.bytes);
        else if (content.format == FileFormat::Step && mayLinkFiles(content.bytes))
            names = stepFilesLinkedFrom(plainStepText(content.bytes, encodingOfFile(path)), path);
        else if ((content.format == FileFormat::Gltf || content.format == FileFormat::Glb) && !content.archive)
            names = bufferFilesOfGltf(content.bytes);
    } catch (const Error&) {
        return {}; // Reading the file will tell the cause.
    }
    return names;
}

} // namespace

QStringList linkedFilesOf(const QString& path)
{
    QStringList found{QDir::cleanPath(QFileInfo(addressIn(path).file).absoluteFilePath())};
    for (qsizetype next = 0; next < found.size(); ++next) {
        const QDir folder = QFileInfo(found[next]).dir();
        for (const QString& name : namesLinkedFrom(found[next]))
            if (const QString linked = QDir::cleanPath(folder.absoluteFilePath(name)); !found.contains(linked))
                found << linked;
    }
    return found.mid(1);
}

} // namespace cognate
