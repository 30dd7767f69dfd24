#include "core/shape/fingerprint.h"

#include <QCryptographicHash>

namespace cognate {
namespace {

/// Lengths are rounded to about 0.05 mm, so that an exporter's rounding seldom crosses a step. Users' data is stored
/// under fingerprints, so neither this nor the offset may ever change.
constexpr double fingerprintStepsPerMillimetre = 19.7;
/// This shifts the steps away from round numbers.
constexpr double fingerprintOffset = 0.123;

} // namespace

QByteArray fingerprintOf(const FaceGraph& graph)
{
    const auto step = [](double value) {
        return QByteArray::number(std::llround(value * fingerprintStepsPerMillimetre + fingerprintOffset)) + ' ';
    };
    const Vec3 centre = graph.centroid(indicesOf(graph.faces));
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const FileFace& face : graph.fileFaces)
        hash.addData(step(std::sqrt(face.area)) + step(distance(face.centroid, centre)));
    return hash.result().toHex();
}

} // namespace cognate
