#include "core/io/fcstd/stored_arrays.h"

#include "core/base/error.h"
#include "core/base/tolerances.h"

#include <QCoreApplication>
#include <QDataStream>
#include <QIODevice>

#include <gp_Quaternion.hxx>

namespace cognate {
namespace {

/// Reads little-endian numbers, and refuses what is cut short or not finite.
class ArrayReader {
public:
    ArrayReader(const QByteArray& member, QDataStream::FloatingPointPrecision precision) : m_stream(member)
    {
        m_stream.setByteOrder(QDataStream::LittleEndian);
        m_stream.setFloatingPointPrecision(precision);
    }

    static void require(bool isSound)
    {
        if (!isSound)
            throw Error(QCoreApplication::translate(
                "FreeCad", "A mesh or a link array in the document is damaged. Open it in FreeCAD and save it again."));
    }

    quint32 whole()
    {
        quint32 value = 0;
        m_stream >> value;
        require(m_stream.status() == QDataStream::Ok);
        return value;
    }

    double number()
    {
        double value = 0;
        m_stream >> value;
        require(m_stream.status() == QDataStream::Ok && std::isfinite(static_cast<float>(value)));
        return value;
    }

    gp_XYZ vector() { return {number(), number(), number()}; }

    void skip(int bytes) { require(m_stream.skipRawData(bytes) == bytes); }

private:
    QDataStream m_stream;
};

} // namespace

std::vector<gp_Trsf> storedPlacements(const QByteArray& member)
{
    ArrayReader reader(member, QDataStream::DoublePrecision);
    std::vector<gp_Trsf> placements;
    for (quint32 left = reader.whole(); left > 0; --left) {
        const gp_XYZ position = reader.vector();
        const gp_Quaternion turn{reader.number(), reader.number(), reader.number(), reader.number()};
        gp_Trsf& placement = placements.emplace_back();
        if (turn.Norm() > tolerance::roundoff)
            placement.SetRotation(turn.Normalized());
        placement.SetTranslationPart(position);
    }
    return placements;
}

std::vector<gp_XYZ> storedVectors(const QByteArray& member)
{
    ArrayReader reader(member, QDataStream::DoublePrecision);
    std::vector<gp_XYZ> vectors;
    for (quint32 left = reader.whole(); left > 0; --left)
        vectors.push_back(reader.vector());
    return vectors;
}

/// After the header come the numbers of points and of triangles, then the points, and then for each triangle the
/// indices of its corners and of its neighbours.
std::vector<gp_XYZ> storedTriangles(const QByteArray& member)
{
    constexpr quint32 signature = 0xA0B0C0D0;
    constexpr quint32 version = 0x010000;
    constexpr int commentBytes = 256;
    constexpr int neighbourBytes = 3 * sizeof(quint32);
    ArrayReader reader(member, QDataStream::SinglePrecision);
    ArrayReader::require(reader.whole() == signature && reader.whole() == version);
    reader.skip(commentBytes);
    const quint32 pointCount = reader.whole();
    const quint32 triangleCount = reader.whole();
    std::vector<gp_XYZ> points;
    while (points.size() < pointCount)
        points.push_back(reader.vector());
    std::vector<gp_XYZ> corners;
    for (quint32 triangle = 0; triangle < triangleCount; ++triangle) {
        for (const quint32 point : {reader.whole(), reader.whole(), reader.whole()}) {
            ArrayReader::require(point < pointCount);
            corners.push_back(points[point]);
        }
        reader.skip(neighbourBytes);
    }
    return corners;
}

} // namespace cognate
