#include "core/io/file_format.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/io/gzip.h"
#include "core/io/input_file.h"
#include "core/io/zip_archive.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>
#include <QtEndian>

namespace cognate {
namespace {

struct FormatText {
    Q_DECLARE_TR_FUNCTIONS(FileFormat)
};

constexpr qsizetype sniffedBytes = 65536;

const std::vector<std::pair<QString, FileFormat>> formatOfSuffix{
    {"step", FileFormat::Step}, {"stp", FileFormat::Step},      {"p21", FileFormat::Step},  {"stpz", FileFormat::Step},
    {"iges", FileFormat::Iges}, {"igs", FileFormat::Iges},      {"brep", FileFormat::Brep}, {"brp", FileFormat::Brep},
    {"stl", FileFormat::Stl},   {"fcstd", FileFormat::FreeCad}, {"obj", FileFormat::Obj},   {"ply", FileFormat::Ply},
    {"off", FileFormat::Off},   {"gltf", FileFormat::Gltf},     {"glb", FileFormat::Glb}};

const QStringList nativeSuffixes{"sldprt", "sldasm", "ipt", "iam", "catpart", "catproduct", "prt",
                                 "psm",    "x_t",    "x_b", "jt",  "3dm",     "f3d"};

/// In lower case, and looking past a version number or a packer: "stp" of "a.STP.12" and of "a.stp.gz".
QString tellingSuffixOf(const QString& path)
{
    static const QRegularExpression extra(R"(\.(\d+|gz|zip)$)");
    return QFileInfo(QFileInfo(path).fileName().toLower().remove(extra)).suffix();
}

std::optional<FileFormat> formatClaimedBy(const QString& path)
{
    const QString suffix = tellingSuffixOf(path);
    for (const auto& [known, format] : formatOfSuffix)
        if (suffix == known)
            return format;
    return std::nullopt;
}

bool isWebPage(const QByteArray& head)
{
    const QByteArray start = head.left(1024).toLower();
    return start.contains("<!doctype html") || start.contains("<html");
}

bool isBinaryStl(const QByteArray& bytes)
{
    return bytes.size() >= 84 && bytes.size() == 84 + 50 * qint64{qFromLittleEndian<quint32>(bytes.constData() + 80)};
}

std::optional<FileFormat> formatOfText(const QByteArray& head)
{
    static const QRegularExpression step(R"(ISO-10303-21\s*;)");
    static const QRegularExpression objVertex(R"((^|[\r\n])v[ \t]+[-+.\d])");
    const QString text = QString::fromLatin1(head);
    // A page that shows a STEP file holds its text too, but after its own.
    if (const qsizetype start = text.indexOf(step); start >= 0)
        return isWebPage(head.first(start)) ? std::nullopt : std::optional(FileFormat::Step);
    if (head.left(256).contains("CASCADE Topology"))
        return FileFormat::Brep;
    if (head.size() > 80 && head[72] == 'S' && head.mid(73, 7).trimmed().toInt() == 1)
        return FileFormat::Iges;
    const QByteArray start = head.trimmed();
    if (start.startsWith("ply"))
        return FileFormat::Ply;
    if (start.startsWith("OFF"))
        return FileFormat::Off;
    if (start.startsWith("glTF"))
        return FileFormat::Glb;
    if (start.startsWith('{') && (start.contains("\"asset\"") || start.contains("\"accessors\"")))
        return FileFormat::Gltf;
    if (start.left(5).toLower() == "solid" && start.toLower().contains("facet"))
        return FileFormat::Stl;
    if (!head.contains('\0') && text.contains(objVertex))
        return FileFormat::Obj;
    return std::nullopt;
}

QByteArray inSingleBytes(QByteArray bytes)
{
    if (bytes.startsWith("\xEF\xBB\xBF"))
        return bytes.sliced(3);
    if (bytes.size() < 4 || isBinaryStl(bytes))
        return bytes;
    const auto isAscii = [&](int at) { return bytes[at] > 0 && bytes[at + 2] > 0; };
    const auto isZero = [&](int at) { return bytes[at] == 0 && bytes[at + 2] == 0; };
    const bool little = bytes.startsWith("\xFF\xFE") || (isAscii(0) && isZero(1));
    if (!little && !bytes.startsWith("\xFE\xFF") && !(isZero(0) && isAscii(1)))
        return bytes;
    return QString(QStringDecoder(little ? QStringDecoder::Utf16LE : QStringDecoder::Utf16BE)(bytes)).toUtf8();
}

Error notAModel(const QByteArray& head)
{
    static const std::array<std::pair<const char*, const char*>, 8> nativeMarks{{
        {"\xD0\xCF\x11\xE0", "SolidWorks, Inventor, Solid Edge"},
        {"V5_CFV2", "CATIA"},
        {"#UGC:", "Creo"},
        {"SPLMSSTR", "NX"},
        {"**ABCDEFGHIJ", "Parasolid"},
        {"ACIS BinaryFile", "ACIS"},
        {"3D Geometry File Format", "Rhino"},
        {"AC10", "AutoCAD"},
    }};
    for (const auto& [mark, system] : nativeMarks)
        if (head.startsWith(mark))
            return Error(FormatText::tr("The file is in a native format (%1). Open it there and export it as STEP.")
                             .arg(system));
    return Error(
        FormatText::tr("The file is not STEP, IGES, BREP, a FreeCAD document or a mesh. If it is in the native "
                       "format of a CAD system, open it there and export it as STEP."));
}

/// An archive stands for the one model in it.
QByteArray modelIn(const ZipArchive& archive)
{
    QStringList members = archive.names();
    members.removeIf([](const QString& name) { return name.endsWith('/') || name.startsWith("__MACOSX/"); });
    if (members.size() > 1)
        members.removeIf([](const QString& name) { return !formatClaimedBy(name); });
    if (members.isEmpty())
        throw notAModel({});
    if (members.size() > 1)
        throw Error(FormatText::tr("The archive holds several models. Unpack it into a folder, and add that."));
    return archive.read(members.front());
}

} // namespace

FileContent recognise(QByteArray bytes, std::optional<FileFormat> claimed)
{
    if (bytes.startsWith("\x1F\x8B") && !isBinaryStl(bytes))
        bytes = gunzipped(bytes);
    else if (bytes.startsWith("PK\3\4")) {
        const ZipArchive archive(bytes);
        if (archive.has("Document.xml"))
            return {FileFormat::FreeCad, bytes};
        bytes = modelIn(archive);
    }
    if (isBinaryStl(bytes))
        return {FileFormat::Stl, bytes};
    bytes = inSingleBytes(std::move(bytes));
    const QByteArray head = bytes.left(sniffedBytes);
    if (const std::optional<FileFormat> format = formatOfText(head))
        return {*format, bytes};

    if (allOf(bytes, [](char c) { return c == 0 || QChar::isSpace(static_cast<uchar>(c)); }))
        throw Error(FormatText::tr("The file is empty. Export or copy it again."));
    if (head.startsWith("version https://git-lfs"))
        throw Error(
            FormatText::tr("The file is a Git LFS pointer, not the model itself. Fetch it with \"git lfs pull\"."));
    if (isWebPage(head))
        throw Error(FormatText::tr("The file is a saved web page (HTML), not a model. Download the raw file instead."));
    if (claimed && isMeshFormat(*claimed))
        return {*claimed, bytes};
    throw notAModel(head);
}

FileContent openModelFile(const QString& path)
{
    return recognise(readFile(path), formatClaimedBy(path));
}

QStringList modelFilePatterns()
{
    QStringList patterns{"*.stp.*", "*.step.*"};
    for (const auto& known : formatOfSuffix)
        patterns << "*." + known.first;
    return patterns;
}

bool mayHoldModel(const QString& path)
{
    if (const QString suffix = tellingSuffixOf(path); !suffix.isEmpty())
        return formatClaimedBy(path) || nativeSuffixes.contains(suffix);
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && formatOfText(file.read(1024));
}

} // namespace cognate
