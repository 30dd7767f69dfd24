#include "core/library/analysis.h"

#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/model/meshing.h"

#include <QCryptographicHash>

namespace cognate {
namespace {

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

} // namespace

Analysis analyse(const Model& model, Detail detail)
{
    if (detail == Detail::Info)
        return {.info = summarise(model)};
    Analysis analysis{.graph = buildFaceGraph(model.shape)};
    analysis.info = summarise(model, sumOf(analysis.graph.fileFaces, &FileFace::area));
    analysis.geometry = fingerprintOf(analysis.graph);
    analysis.tree = recogniseFeatures(analysis.graph);
    if (detail == Detail::Everything)
        analysis.mesh = buildMesh(model, analysis.graph);
    return analysis;
}

} // namespace cognate
