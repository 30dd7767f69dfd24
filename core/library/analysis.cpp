#include "core/library/analysis.h"

#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/model/meshing.h"
#include "core/shape/triangles.h"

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
    if (detail == Detail::Everything) {
        analysis.mesh = buildMesh(model, analysis.graph);
        analysis.descriptor = describeShape(analysis.mesh, analysis.graph, analysis.tree);
    }
    return analysis;
}

Analysis analyse(Mesh mesh, Detail detail)
{
    const Triangles triangles = centredTriangles(mesh);
    Analysis analysis{.info = {.kind = ModelKind::Mesh, .area = sumOf(triangles, &Triangle::area)}};
    analysis.info.volume =
        std::abs(sumOf(triangles, [](const Triangle& t) { return t.area * dot(t.corners[0], t.normal) / 3; }));
    analysis.geometry = fingerprintOf({.fileFaces = mapped(triangles, [](const Triangle& t) {
                                           return FileFace{.area = t.area, .centroid = t.middle()};
                                       })});
    if (detail == Detail::Everything) {
        analysis.descriptor = describeShape(mesh, {}, {});
        analysis.mesh = std::move(mesh);
    }
    return analysis;
}

} // namespace cognate
