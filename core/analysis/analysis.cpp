#include "core/analysis/analysis.h"

#include "core/assembly/assembly_analysis.h"
#include "core/assembly/composition.h"
#include "core/base/parallel.h"
#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/model/meshing.h"
#include "core/shape/fingerprint.h"
#include "core/shape/triangles.h"

namespace cognate {
namespace {

/// Each body is analysed once, however often it is placed, and the whole is put together from the results.
Analysis analyseBodies(const Model& model, Detail detail, const ContactOptions& contacts,
                       const ReadyPartListener& listener)
{
    const Breakdown breakdown = breakDown(model, detail == Detail::Everything ? Meshing::Do : Meshing::Skip, listener);
    Analysis analysis{.info = summarise(model, breakdown.masses)};
    const auto describeWhole = [&] {
        analysis.graph = wholeGraph(breakdown);
        analysis.tree = wholeTree(breakdown);
        if (detail == Detail::Everything) {
            analysis.mesh = wholeMesh(breakdown, model.faceColours);
            analysis.descriptor = describeShape(analysis.mesh, analysis.graph, analysis.tree);
        }
    };
    std::vector<std::function<void()>> tasks{describeWhole};
    if (detail == Detail::Everything)
        tasks.emplace_back([&] { analysis.assembly = analyseAssembly(breakdown, contacts); });
    forEachInParallel(sizeOf(tasks), [&](int task) { tasks[task](); });
    return analysis;
}

Analysis analyseAsOne(const Model& model, Detail detail)
{
    Analysis analysis{.info = summarise(model), .graph = buildFaceGraph(model.shape)};
    analysis.tree = recogniseFeatures(analysis.graph);
    if (detail == Detail::Everything) {
        analysis.mesh = buildMesh(model, analysis.graph);
        analysis.descriptor = describeShape(analysis.mesh, analysis.graph, analysis.tree);
    }
    return analysis;
}

/// Faces that were made from triangles stay out of the fingerprint. Users' data may have been stored under it by a
/// release that did not read them.
QByteArray fingerprintOfExactFaces(const FaceGraph& graph, int facetedFaces)
{
    if (facetedFaces == 0)
        return fingerprintOf(graph);
    FaceGraph exact{.fileFaces = {graph.fileFaces.begin(), graph.fileFaces.end() - facetedFaces}};
    for (const int face : sortedUnique(mapped(exact.fileFaces, &FileFace::merged)))
        exact.faces.push_back(graph.faces[face]);
    return fingerprintOf(exact);
}

} // namespace

Analysis analyse(const Model& model, Detail detail, const ContactOptions& contacts, const ReadyPartListener& listener)
{
    if (detail == Detail::Info)
        return {.info = summarise(model)};
    Analysis analysis =
        hasSeveralParts(model) ? analyseBodies(model, detail, contacts, listener) : analyseAsOne(model, detail);
    analysis.geometry = fingerprintOfExactFaces(analysis.graph, model.facetedFaces);
    return analysis;
}

Analysis analyse(Mesh mesh, Detail detail)
{
    const Triangles triangles = centredTriangles(mesh);
    Analysis analysis{.info = {.kind = ModelKind::Mesh, .area = sumOf(triangles, &Triangle::area)}};
    analysis.info.unreadObjects = mesh.unreadObjects;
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
