#include "core/shape/fingerprint.h"

#include <QCryptographicHash>

namespace cognate {

QByteArray fingerprintOf(const FaceGraph& graph)
{
    // Coarse steps, offset from round numbers, so that an exporter's rounding seldom crosses one.
    const auto step = [](double value) { return QByteArray::number(std::llround(value * 19.7 + 0.123)) + ' '; };
    const Vec3 centre = graph.centroid(indicesOf(graph.faces));
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const FileFace& face : graph.fileFaces)
        hash.addData(step(std::sqrt(face.area)) + step(distance(face.centroid, centre)));
    return hash.result().toHex();
}

} // namespace cognate
