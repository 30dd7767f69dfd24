#include "core/reuse/freeform/freeform_feature.h"

#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/io/output_file.h"
#include "core/picture/palette.h"
#include "core/picture/renderer.h"
#include "core/reuse/freeform/separation.h"

#include <QCoreApplication>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <span>

namespace cognate::pieces {
namespace {

struct FeatureFileText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

constexpr const char* formatName = "cognate-freeform-feature";
/// The range of a side in millimetres. Sizes outside it can only come from damage.
constexpr Interval plausibleSides{1e-3, 1e6};
constexpr double nanometresPerMillimetre = 1e6;
constexpr qint64 largestFeatureFile = 64 << 20;

[[noreturn]] void refuseDamage(const QString& cause)
{
    throw Error(FeatureFileText::tr("The embossing is damaged: %1. Extract it again.").arg(cause));
}

/// Rounds to a nanometre, which halves the file.
QJsonArray roundedArray(std::span<const double> values)
{
    QJsonArray array;
    for (const double value : values)
        array.append(std::round(value * nanometresPerMillimetre) / nanometresPerMillimetre);
    return array;
}

std::vector<double> numbersIn(const QJsonValue& array, qsizetype count, const QString& key)
{
    std::vector<double> numbers;
    for (const auto& value : array.toArray())
        if (value.isDouble() && std::abs(value.toDouble()) < plausibleSides.high)
            numbers.push_back(value.toDouble());
    if (sizeOf(numbers) != count || array.toArray().size() != count)
        refuseDamage(FeatureFileText::tr("\"%1\" is missing, or lacks some numbers").arg(key));
    return numbers;
}

/// Warm above the base and cool below it, for a height from -1 to 1.
Colour tintAt(double height)
{
    const Colour full = height > 0 ? palette::highlight : palette::accents[1];
    const auto blend = [&](std::uint8_t Colour::*part) {
        return static_cast<std::uint8_t>(std::lerp(palette::body.*part, full.*part, std::abs(height)));
    };
    return {blend(&Colour::red), blend(&Colour::green), blend(&Colour::blue), full.alpha};
}

double sideIn(const QJsonObject& object, const QString& key)
{
    const double side = object[key].toDouble();
    if (side < plausibleSides.low || side > plausibleSides.high)
        refuseDamage(FeatureFileText::tr("\"%1\" is not a size in millimetres").arg(key));
    return side;
}

} // namespace

FreeformFeature featureOf(const QString& name, const HeightField& relief)
{
    // The signature is that of the faded relief, as it will be pasted. A texture that ended in a step would fill every
    // ring.
    return {name, relief, signatureOf(relief.with([&](double x, double y) {
                return relief.heightAt(x, y) * fadeAt(x, y, relief.width, relief.length);
            }))};
}

QByteArray featureToJson(const FreeformFeature& feature)
{
    const HeightField& relief = feature.relief;
    QJsonArray rows;
    for (int row = 0; row < relief.rows; ++row)
        rows.append(roundedArray(std::span(relief.heights).subspan(row * relief.columns, relief.columns)));
    const QJsonObject object{{"format", formatName},
                             {"version", featureFileVersion},
                             {"name", feature.name},
                             {"width", relief.width},
                             {"length", relief.length},
                             {"heights", rows},
                             {"signature", roundedArray(feature.signature)}};
    return QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

FreeformFeature featureFromJson(const QByteArray& json)
{
    QJsonParseError fault;
    const QJsonObject object = QJsonDocument::fromJson(json, &fault).object();
    if (fault.error != QJsonParseError::NoError && json.trimmed().startsWith('{'))
        refuseDamage(FeatureFileText::tr("%1 at byte %2").arg(fault.errorString()).arg(fault.offset));
    if (object["format"] != formatName)
        throw Error(FeatureFileText::tr("This is not an embossing. Choose a file that Cognate has extracted."));
    const int version = object["version"].toInt();
    if (version > featureFileVersion)
        throw Error(
            FeatureFileText::tr("The embossing has format version %1, and this Cognate reads up to %2. Update Cognate.")
                .arg(version)
                .arg(featureFileVersion));
    if (version < 1)
        refuseDamage(FeatureFileText::tr("it has no format version"));

    const QJsonArray rows = object["heights"].toArray();
    HeightField relief{static_cast<int>(rows.at(0).toArray().size()), static_cast<int>(rows.size()),
                       sideIn(object, "width"), sideIn(object, "length")};
    if (relief.columns < 4 || relief.rows < 4)
        refuseDamage(FeatureFileText::tr("\"heights\" has fewer than four rows or columns"));
    for (const auto& row : rows)
        append(relief.heights, numbersIn(row, relief.columns, "heights"));
    const QString name = object["name"].toString();
    return object.contains("signature")
               ? FreeformFeature{name, relief, numbersIn(object["signature"], signatureRings, "signature")}
               : featureOf(name, relief);
}

void writeFeatureFile(const FreeformFeature& feature, const QString& path)
{
    writeWholeFile(path, featureToJson(feature));
}

FreeformFeature readFeatureFile(const QString& path)
{
    const PathForQt forQt(path);
    QFile file(forQt.name());
    if (!file.open(QIODevice::ReadOnly))
        throw Error(FeatureFileText::tr("%1 cannot be read (%2). Check its name and its permissions.")
                        .arg(path, file.errorString()));
    try {
        return featureFromJson(file.read(largestFeatureFile));
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
}

Image thumbnailOf(const HeightField& relief, int width, int height)
{
    // Shading alone hardly shows a shallow shape, so it is tinted like a map: one patch for each level.
    constexpr int levels = 12;
    Mesh mesh = meshOf(relief);
    const Mesh::Patch whole = std::exchange(mesh.faces, std::vector<Mesh::Patch>(2 * levels + 1)).front();
    const double peak = std::max(std::abs(relief.peak()), tolerance::length);
    for (const std::array<int, 3>& triangle : whole.triangles) {
        const double middle = sumOf(triangle, [&](int node) { return relief.heights[node]; }) / 3;
        Mesh::Patch& patch = mesh.faces[levels + std::lround(levels * middle / peak)];
        const int first = sizeOf(patch.vertices);
        for (const int node : triangle)
            patch.vertices.add(whole.vertices[node]);
        patch.triangles.add({first, first + 1, first + 2});
    }
    const FaceColours colours =
        mapped(indicesOf(mesh.faces), [](int level) { return tintAt(1.0 * level / levels - 1); });
    return render(mesh, colours, slantingView(relief), width, height);
}

Camera slantingView(const HeightField& field)
{
    const Mesh mesh = meshOf(field);
    Camera camera{.towardEye = unit({0.45, -1, 0.8})};
    camera.up = unit(across({0, 0, 1}, camera.towardEye));
    const Interval sideways = mesh.extent(camera.right());
    const Interval upward = mesh.extent(camera.up);
    camera.centre = camera.right() * sideways.middle() + camera.up * upward.middle() +
                    camera.towardEye * mesh.extent(camera.towardEye).middle();
    camera.width = sideways.length();
    camera.height = upward.length();
    return camera;
}

} // namespace cognate::pieces
