#include "core/io/mesh_format.h"

#include "core/base/collections.h"
#include "core/base/logging.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QtEndian>

namespace cognate {
namespace {

struct MeshFormatText {
    Q_DECLARE_TR_FUNCTIONS(MeshFormat)
};

bool isWholeStl(const QByteArray& bytes)
{
    constexpr qsizetype lastLines = 1024; // A long name may follow the last keyword.
    return binaryStlSize(bytes) || bytes.right(lastLines).toLower().contains("endsolid");
}

bool isWholeGlb(const QByteArray& bytes)
{
    constexpr qsizetype lengthAt = 8; // The length of the file follows its mark and its version, and ends the header.
    return !bytes.startsWith("glTF") || (bytes.size() >= lengthAt + qsizetype{sizeof(quint32)} &&
                                         bytes.size() >= qFromLittleEndian<quint32>(bytes.constData() + lengthAt));
}

/// Braces within names may be unbalanced too, so their count only explains why the text cannot be parsed.
bool isWholeJson(const QByteArray& bytes)
{
    return !bytes.trimmed().startsWith('{') || bytes.count('{') <= bytes.count('}') ||
           QJsonDocument::fromJson(bytes).isObject();
}

/// OBJ announces nothing, so a cut shows only where it falls inside a vertex or a face.
bool isWholeObj(const QByteArray& bytes)
{
    const QByteArrayList words = bytes.mid(bytes.lastIndexOf('\n') + 1).simplified().split(' ');
    return words.size() > 3 || (words.front() != "v" && words.front() != "f");
}

struct PlyProperty {
    int countSize = 0; ///< The sizes are in bytes. This one is 0 unless the property is a list.
    int valueSize = 0;
};

struct PlyElement {
    qint64 count = 0;
    std::vector<PlyProperty> properties;
};

int plySizeOf(const QByteArray& type)
{
    if (type.endsWith("char") || type.endsWith('8'))
        return 1;
    if (type.endsWith("short") || type.endsWith("16"))
        return 2;
    return type == "double" || type.endsWith("64") ? 8 : 4;
}

std::vector<PlyElement> plyElementsIn(const QByteArray& header)
{
    std::vector<PlyElement> elements;
    for (const QByteArray& line : header.split('\n')) {
        const QByteArrayList words = line.simplified().split(' ');
        if (words.size() >= 3 && words[0] == "element")
            elements.push_back({.count = words[2].toLongLong()});
        else if (words.size() >= 3 && words[0] == "property" && !elements.empty())
            elements.back().properties.push_back(words[1] == "list"
                                                     ? PlyProperty{plySizeOf(words[2]), plySizeOf(words.value(3))}
                                                     : PlyProperty{0, plySizeOf(words[1])});
    }
    std::erase_if(elements, [](const PlyElement& element) { return element.properties.empty(); });
    return elements;
}

/// `take` consumes one value of a size, and gives it as a count, or a negative number when the data has run out.
bool holdsAll(const std::vector<PlyElement>& elements, const std::function<qint64(int)>& take)
{
    const auto holds = [&](const PlyProperty& property) {
        qint64 values = property.countSize > 0 ? take(property.countSize) : 1;
        while (values > 0 && take(property.valueSize) >= 0)
            --values;
        return values == 0;
    };
    for (const PlyElement& element : elements)
        for (qint64 item = 0; item < element.count; ++item)
            if (!allOf(element.properties, holds))
                return false;
    return true;
}

bool isWholePly(const QByteArray& bytes)
{
    const qsizetype headerEnd = bytes.indexOf("end_header");
    if (headerEnd < 0)
        return !bytes.startsWith("ply");
    const QByteArray header = bytes.first(headerEnd);
    qsizetype at = bytes.indexOf('\n', headerEnd) + 1;
    if (at == 0)
        at = bytes.size();

    const auto takeWord = [&](int) -> qint64 {
        while (at < bytes.size() && QChar::isSpace(bytes[at]))
            ++at;
        const qsizetype start = at;
        while (at < bytes.size() && !QChar::isSpace(bytes[at]))
            ++at;
        return at > start ? qint64(bytes.sliced(start, at - start).toUInt()) : -1;
    };
    const auto takeBytes = [&, bigEndian = header.contains("binary_big_endian")](int size) -> qint64 {
        if (at + size > bytes.size())
            return -1;
        quint32 value = 0;
        for (int i = 0; i < size; ++i)
            value = value << 8U | static_cast<quint8>(bytes[at + (bigEndian ? i : size - 1 - i)]);
        at += size;
        return value;
    };
    const auto elements = plyElementsIn(header);
    return header.contains("format ascii") ? holdsAll(elements, takeWord) : holdsAll(elements, takeBytes);
}

bool isWholeMesh(const FileContent& content)
{
    const QByteArray& bytes = content.bytes;
    switch (content.format) {
    case FileFormat::Stl: return isWholeStl(bytes);
    case FileFormat::Ply: return isWholePly(bytes);
    case FileFormat::Obj: return isWholeObj(bytes);
    case FileFormat::Glb: return isWholeGlb(bytes);
    case FileFormat::Gltf: return isWholeJson(bytes);
    default: return true;
    }
}

} // namespace

std::optional<qint64> binaryStlSize(const QByteArray& bytes)
{
    if (bytes.size() < stlHeaderSize)
        return std::nullopt;
    const qint64 triangles = qFromLittleEndian<quint32>(bytes.constData() + stlHeaderSize - sizeof(quint32));
    const qint64 size = stlHeaderSize + stlTriangleSize * triangles;
    return size <= bytes.size() ? std::optional(size) : std::nullopt;
}

Error damagedMesh(const QString& detail)
{
    qCDebug(logging::files) << "The mesh is refused:" << detail;
    return Error(MeshFormatText::tr(
        "The file cannot be read as a mesh: it is damaged, or is not what its name says. Export it again."));
}

void requireWholeMesh(const FileContent& content)
{
    if (!isWholeMesh(content))
        throw Error(
            MeshFormatText::tr("The file is cut short, or is not what its name says. Export or copy it again."));
}

} // namespace cognate
