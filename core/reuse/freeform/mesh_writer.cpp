#include "core/reuse/freeform/mesh_writer.h"

#include "core/io/output_file.h"

#include <QDataStream>
#include <QIODevice>

namespace cognate::pieces {

void writeStl(const Mesh& mesh, const QString& path)
{
    constexpr int headerSize = 80;
    QByteArray bytes = QByteArray("Cognate, millimetres").leftJustified(headerSize);
    QDataStream out(&bytes, QIODevice::Append);
    out.setByteOrder(QDataStream::LittleEndian);
    out.setFloatingPointPrecision(QDataStream::SinglePrecision);
    out << static_cast<quint32>(sumOf(mesh.faces, [](const Mesh::Patch& patch) { return sizeOf(patch.triangles); }));
    for (const Mesh::Patch& patch : mesh.faces)
        for (const auto& [a, b, c] : patch.triangles) {
            const std::array corners{patch.vertices[a].point(), patch.vertices[b].point(), patch.vertices[c].point()};
            for (const Vec3& v :
                 {unit(cross(corners[1] - corners[0], corners[2] - corners[0])), corners[0], corners[1], corners[2]})
                out << v.x << v.y << v.z;
            out << quint16{0};
        }
    writeWholeFile(path, bytes);
}

} // namespace cognate::pieces
