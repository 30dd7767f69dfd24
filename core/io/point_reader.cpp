#include "core/io/point_reader.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/io/mesh_reader.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QTextStream>

namespace cognate {
namespace {

struct PointReaderText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

/// Fewer points than this cannot describe a curved surface.
constexpr int fewestPoints = 50;

std::optional<Vec3> pointIn(QString line)
{
    // Commas separate the numbers, unless something else does: then they are decimal commas.
    static const QRegularExpression decimalCommas(R"(^\s*[-+]?\d+(,\d+)?([eE][-+]?\d+)?[\s;])");
    static const QRegularExpression separator(R"([\s,;]+)");
    if (decimalCommas.match(line).hasMatch())
        line.replace(',', '.');
    const QStringList words = line.split(separator, Qt::SkipEmptyParts);
    std::array<bool, 3> read{};
    const Vec3 point{words.value(0).toDouble(read.data()), words.value(1).toDouble(&read[1]),
                     words.value(2).toDouble(&read[2])};
    return allOf(read, std::identity()) ? std::optional(point) : std::nullopt;
}

/// Lines before the first point are a heading.
PointCloud pointsInText(QFile& file)
{
    PointCloud cloud;
    QTextStream text(&file);
    QString line;
    for (int number = 1; text.readLineInto(&line); ++number)
        if (const std::optional<Vec3> point = pointIn(line))
            cloud.push_back(*point);
        else if (!cloud.empty() && !line.trimmed().isEmpty() && !line.startsWith('#'))
            throw Error(
                PointReaderText::tr("Line %1 is not a point. Each line must start with x, y and z.").arg(number));
    return cloud;
}

bool hasNoFaces(QFile& file, const QString& suffix)
{
    while (!file.atEnd()) {
        const QByteArray line = file.readLine().simplified();
        if (suffix == "ply" && line == "end_header")
            break;
        if (suffix == "ply" ? line.startsWith("element face ") && line != "element face 0" : line.startsWith("f "))
            return false;
    }
    return true;
}

} // namespace

QStringList pointFilePatterns()
{
    return {"*.xyz", "*.pts", "*.asc"};
}

PointCloud readPointCloud(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    const bool isText = pointFilePatterns().contains("*." + suffix);
    if (!isText && suffix != "ply" && suffix != "obj")
        return {};
    const PathForQt forQt(path);
    QFile file(forQt.name());
    if (!file.open(QIODevice::ReadOnly))
        throw Error(PointReaderText::tr("The file cannot be read (%1). Check its name and its permissions.")
                        .arg(file.errorString()));
    if (!isText && !hasNoFaces(file, suffix))
        return {};
    PointCloud cloud = isText ? pointsInText(file) : readMeshVertices(openModelFile(path), path);
    if (!allOf(cloud, [](const Vec3& point) { return std::isfinite(norm(point)); }))
        throw Error(PointReaderText::tr("Some coordinates in the file are not finite numbers. Export it again."));
    if (sizeOf(cloud) < fewestPoints)
        throw Error(PointReaderText::tr("The file has fewer than %1 points, which make no surface. Export it again.")
                        .arg(fewestPoints));
    return cloud;
}

} // namespace cognate
