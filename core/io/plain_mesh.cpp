#include "core/io/plain_mesh.h"

#include "core/base/collections.h"
#include "core/base/logging.h"
#include "core/io/input_file.h"
#include "core/io/mesh_format.h"

#include <QtEndian>

#include <cmath>

namespace cognate {
namespace {

QByteArrayView firstWordOf(QByteArrayView line)
{
    return {line.begin(), std::find_if(line.begin(), line.end(), isPadding)};
}

/// Drops the padding around each line and the lines that are blank, and lets `write` append the rest to the result.
/// The last line gets a line end only if it had one, because that shows whether an OBJ file is whole.
template <class Write>
QByteArray rewrittenLines(const QByteArray& text, Write write)
{
    QByteArray plain;
    plain.reserve(text.size());
    for (const char* next = text.begin(); next != text.end();) {
        const char* start = std::find_if_not(next, text.end(), isPadding);
        next = std::find_if(start, text.end(), [](char c) { return c == '\n' || c == '\r'; });
        QByteArrayView line(start, next);
        while (!line.isEmpty() && isPadding(line.back()))
            line.chop(1);
        if (!line.isEmpty() && write(line, plain) && next != text.end())
            plain += '\n';
    }
    return plain;
}

QByteArray trimmedLines(const QByteArray& text)
{
    return rewrittenLines(text, [](QByteArrayView line, QByteArray& plain) {
        plain += line;
        return true;
    });
}

/// A triangle's record begins with its normal, which is of unit length or zero, and its corners differ.
bool looksLikeStlTriangle(const char* record)
{
    constexpr double normalLengthTolerance = 0.01; // Some exporters round their normals to a few digits.
    constexpr qsizetype pointSize = 3 * sizeof(float);
    const auto number = [&](int index) { return qFromLittleEndian<float>(record + index * sizeof(float)); };
    const double normal = std::hypot(number(0), number(1), number(2));
    return (normal == 0 || std::abs(normal - 1) < normalLengthTolerance) &&
           QByteArrayView(record + pointSize, pointSize) != QByteArrayView(record + 2 * pointSize, pointSize);
}

/// What follows the announced triangles is padding, unless it is more triangles: a program that writes to a stream
/// cannot go back to put in their number.
QByteArray plainBinaryStl(QByteArray bytes, qint64 announcedSize)
{
    qint64 size = announcedSize;
    for (qint64 at = size; at + stlTriangleSize <= bytes.size(); at += stlTriangleSize)
        if (looksLikeStlTriangle(bytes.constData() + at))
            size = at + stlTriangleSize;
        else if (size == announcedSize)
            break;
    if (bytes.size() == announcedSize)
        return bytes;
    qCDebug(logging::files) << "Binary STL has" << (size - announcedSize) / stlTriangleSize
                            << "triangles that it does not announce, and" << bytes.size() - size << "bytes of padding";
    bytes.truncate(size);
    qToLittleEndian<quint32>((size - stlHeaderSize) / stlTriangleSize, bytes.data() + stlHeaderSize - sizeof(quint32));
    return bytes;
}

QByteArray plainTextStl(const QByteArray& text)
{
    return rewrittenLines(text.toLower(), [](QByteArrayView line, QByteArray& plain) {
        // Assimp would take a word of the solid's name for a keyword.
        const bool isName = firstWordOf(line) == "solid" && !line.contains("facet normal");
        plain += isName ? "solid part" : line;
        return true;
    });
}

QByteArray plainObj(const QByteArray& text)
{
    bool continues = false;
    return rewrittenLines(text, [&](QByteArrayView line, QByteArray& plain) {
        const QByteArrayView word = firstWordOf(line);
        const bool hasNumbers = continues || word == "v" || word == "vt" || word == "vn" || word == "f";
        if (const qsizetype comment = line.indexOf('#'); comment == 0 || (comment > 0 && hasNumbers))
            line.truncate(comment);
        // Elsewhere a last backslash ends a Windows path more often than it continues the line.
        const bool endsInBackslash = line.endsWith('\\');
        continues = hasNumbers && endsInBackslash;
        plain += line.chopped(endsInBackslash ? 1 : 0);
        if (continues)
            plain += ' ';
        return !continues && !line.isEmpty();
    });
}

QByteArray plainPly(const QByteArray& bytes)
{
    QByteArray header;
    bool hasBareReturns = false;
    for (qsizetype at = 0; at < bytes.size();) {
        const qsizetype end =
            std::find_if(bytes.begin() + at, bytes.end(), [](char c) { return c == '\n' || c == '\r'; }) -
            bytes.begin();
        const QByteArray line = bytes.sliced(at, end - at).simplified();
        const bool hasTwoByteEnd = bytes.mid(end, 2) == "\r\n" && !hasBareReturns;
        hasBareReturns |= header.isEmpty() && !hasTwoByteEnd && bytes.mid(end, 1) == "\r";
        at = end + (hasTwoByteEnd ? 2 : 1);
        if (line == "end_header") {
            // Assimp skips a line feed at the start of binary data, taking it for the rest of a CR LF. So it gets one.
            return header.contains("format ascii") ? header + "end_header\n" + trimmedLines(bytes.mid(at) + '\n')
                                                   : header + "end_header\r\n" + bytes.mid(at);
        }
        if (!line.isEmpty() && firstWordOf(line) != "comment" && firstWordOf(line) != "obj_info")
            header += line + '\n';
    }
    return header;
}

QByteArray inPlainForm(const FileContent& content)
{
    switch (content.format) {
    case FileFormat::Stl:
        if (const std::optional<qint64> size = binaryStlSize(content.bytes))
            return plainBinaryStl(content.bytes, *size);
        return plainTextStl(content.bytes);
    case FileFormat::Obj: return plainObj(content.bytes);
    case FileFormat::Ply: return plainPly(content.bytes);
    default: return trimmedLines(content.bytes);
    }
}

} // namespace

QByteArray plainMesh(const FileContent& content)
{
    const FileContent plain{content.format, inPlainForm(content)};
    requireWholeMesh(plain);
    return plain.bytes;
}

} // namespace cognate
