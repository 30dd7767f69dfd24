#include "core/io/file_format.h"

#include "core/base/error.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

namespace cognate {
namespace {

struct FormatText {
    Q_DECLARE_TR_FUNCTIONS(FileFormat)
};

constexpr qint64 sniffedBytes = 65536;

bool isWebPage(const QByteArray& head)
{
    const QByteArray start = head.left(1024).toLower();
    return start.contains("<!doctype html") || start.contains("<html");
}

QString whatElseItIs(const QByteArray& head)
{
    if (head.startsWith("version https://git-lfs"))
        return FormatText::tr("The file is a Git LFS pointer, not the model itself. Fetch it with \"git lfs pull\".");
    if (isWebPage(head))
        return FormatText::tr("The file is a saved web page (HTML), not a model. Download the raw file instead.");
    return FormatText::tr(
        "The file is not plain STEP text. Open it in the CAD system that made it and export it as STEP.");
}

} // namespace

QStringList modelFilePatterns()
{
    return {"*.step",  "*.stp", "*.p21", "*.iges", "*.igs",  "*.brep", "*.brp",
            "*.fcstd", "*.stl", "*.obj", "*.ply",  "*.gltf", "*.glb"};
}

void requireStepFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(FormatText::tr("The file does not exist. Check its path."));
    if (!info.isFile())
        throw Error(FormatText::tr("This is not a file. Name a STEP file, or add the folder to a library."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(FormatText::tr("The file cannot be opened (%1). Check its permissions.").arg(file.errorString()));

    const QByteArray head = file.read(sniffedBytes);
    if (head.trimmed().isEmpty())
        throw Error(FormatText::tr("The file is empty. Export or copy it again."));
    // A page that shows a STEP file holds its text too, but after its own.
    if (const qsizetype start = head.indexOf("ISO-10303-21"); start < 0 || isWebPage(head.first(start)))
        throw Error(whatElseItIs(head));
    file.seek(std::max<qint64>(0, file.size() - sniffedBytes));
    if (!file.readAll().contains("END-ISO-10303-21"))
        throw Error(FormatText::tr("The file is cut short: its end is missing. Export or copy it again."));
}

} // namespace cognate
