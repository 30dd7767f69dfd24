#include "core/io/file_format.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/base/logging.h"
#include "core/io/gzip.h"
#include "core/io/iges_text.h"
#include "core/io/input_file.h"
#include "core/io/mesh_format.h"
#include "core/io/step/step_text.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>

namespace cognate {
namespace {

struct FormatText {
    Q_DECLARE_TR_FUNCTIONS(FileFormat)
};

/// A format must show itself within this many bytes, which leaves room for a long comment before it.
constexpr qsizetype sniffedBytes = 65536;
/// Only this much is read of a file without an extension, of which a folder may hold thousands.
constexpr qsizetype glancedBytes = 1024;
/// BREP names itself in its first lines, after at most a line that OpenCASCADE's test harness puts before them.
constexpr qsizetype brepHeadingBytes = 256;

const std::vector<std::pair<QString, FileFormat>> formatOfSuffix{
    {"step", FileFormat::Step}, {"stp", FileFormat::Step},      {"p21", FileFormat::Step},  {"stpz", FileFormat::Step},
    {"iges", FileFormat::Iges}, {"igs", FileFormat::Iges},      {"brep", FileFormat::Brep}, {"brp", FileFormat::Brep},
    {"stl", FileFormat::Stl},   {"fcstd", FileFormat::FreeCad}, {"obj", FileFormat::Obj},   {"ply", FileFormat::Ply},
    {"off", FileFormat::Off},   {"gltf", FileFormat::Gltf},     {"glb", FileFormat::Glb}};

const QStringList nativeSuffixes{"sldprt", "sldasm", "ipt", "iam", "catpart", "catproduct", "prt",
                                 "psm",    "x_t",    "x_b", "jt",  "3dm",     "f3d"};

/// Returns the extension in lower case, looking past a version number or a packer: "stp" of "a.STP.12" and of
/// "a.stp.gz".
QString tellingSuffixOf(const QString& path)
{
    static const QRegularExpression extra(R"(\.(\d+|gz|zip)$)");
    return QFileInfo(QFileInfo(path).fileName().toLower().remove(extra)).suffix();
}

bool isWebPage(const QByteArray& head)
{
    const QByteArray start = head.left(glancedBytes).toLower();
    return start.contains("<!doctype html") || start.contains("<html");
}

/// The format has no mark, so the size must agree with the number of triangles, but for padding.
bool isBinaryStl(const QByteArray& bytes)
{
    const std::optional<qint64> size = binaryStlSize(bytes);
    return size == bytes.size() || (size > stlHeaderSize && allOf(QByteArrayView(bytes).sliced(*size), isPadding));
}

std::optional<FileFormat> formatOfText(const QByteArray& head)
{
    static const QRegularExpression objVertex(R"((^|[\r\n])[ \t]*v[ \t]+[-+.\d])");
    // A page that shows a STEP file holds its text too, but after its own.
    if (const qsizetype start = startOfStep(head); start >= 0)
        return isWebPage(head.first(start)) ? std::nullopt : std::optional(FileFormat::Step);
    if (head.left(brepHeadingBytes).contains("CASCADE Topology"))
        return FileFormat::Brep;
    if (beginsAsIges(head))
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
    if (!head.contains('\0') && QString::fromLatin1(head).contains(objVertex))
        return FileFormat::Obj;
    return std::nullopt;
}

/// Drops a byte-order mark, and turns UTF-16 into UTF-8. Without a mark, UTF-16 shows in every other byte being zero.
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

/// Returns the name of the one model in an archive.
QString modelIn(const ZipArchive& archive)
{
    QStringList members = archive.names();
    members.removeIf([](const QString& name) { return name.endsWith('/') || name.startsWith("__MACOSX/"); });
    if (members.size() > 1)
        members.removeIf([](const QString& name) { return !formatClaimedBy(name); });
    if (members.isEmpty())
        throw notAModel({});
    if (members.size() > 1)
        throw Error(FormatText::tr("The archive holds several models. Unpack it into a folder, and add that."));
    return members.front();
}

} // namespace

FileContent recognise(QByteArray bytes, std::optional<FileFormat> claimed)
{
    std::optional<ZipArchive> archive;
    QString member;
    if (bytes.startsWith("\x1F\x8B") && !isBinaryStl(bytes)) {
        qCDebug(logging::files) << "Unpacking gzip";
        bytes = gunzipped(bytes);
    } else if (bytes.startsWith("PK\3\4")) {
        if (archive.emplace(bytes).has("Document.xml"))
            return {FileFormat::FreeCad, bytes};
        member = modelIn(*archive);
        qCDebug(logging::files) << "Unpacking" << member << "from a zip archive";
        bytes = archive->read(member);
        claimed = formatClaimedBy(member) ? formatClaimedBy(member) : claimed;
    }
    if (isBinaryStl(bytes))
        return {FileFormat::Stl, bytes};
    bytes = inSingleBytes(std::move(bytes));
    const QByteArray head = bytes.left(sniffedBytes);
    if (const std::optional<FileFormat> format = formatOfText(head))
        return {*format, bytes, archive, member};

    if (allOf(bytes, isPadding))
        throw Error(FormatText::tr("The file is empty. Export or copy it again."));
    if (head.startsWith("version https://git-lfs"))
        throw Error(
            FormatText::tr("The file is a Git LFS pointer, not the model itself. Fetch it with \"git lfs pull\"."));
    if (isWebPage(head))
        throw Error(FormatText::tr("The file is a saved web page (HTML), not a model. Download the raw file instead."));
    if (claimed && isMeshFormat(*claimed)) {
        qCDebug(logging::files) << "The content shows no format, so the extension decides";
        return {*claimed, bytes, archive, member};
    }
    throw notAModel(head);
}

std::optional<FileFormat> formatClaimedBy(const QString& path)
{
    const QString suffix = tellingSuffixOf(path);
    for (const auto& [known, format] : formatOfSuffix)
        if (suffix == known)
            return format;
    return std::nullopt;
}

const char* keyword(FileFormat format)
{
    constexpr std::array names{"STEP", "IGES", "BREP", "FCStd", "STL", "OBJ", "PLY", "OFF", "glTF", "GLB"};
    return names.at(static_cast<size_t>(format));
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
    const PathForQt forQt(path);
    QFile file(forQt.name());
    return file.open(QIODevice::ReadOnly) && formatOfText(file.read(glancedBytes));
}

} // namespace cognate
