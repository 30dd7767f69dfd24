#include "core/analysis/component_analysis.h"

#include "core/assembly/vocabulary.h"
#include "core/base/error.h"

#include <QCoreApplication>

#include <set>

namespace cognate {
namespace {

constexpr int dropped = -1;

/// Maps each of `count` old indices to its position in `kept`, or to `dropped`.
Indices renumbering(const Indices& kept, size_t count)
{
    Indices numbers(count, dropped);
    for (const int place : indicesOf(kept))
        numbers[kept[place]] = place;
    return numbers;
}

FaceGraph graphOfFaces(const FaceGraph& whole, const Indices& fileFaces, const Indices& faces)
{
    const Indices faceNumbers = renumbering(faces, whole.faces.size());
    FaceGraph graph;
    for (const int index : fileFaces) {
        FileFace& piece = graph.fileFaces.emplace_back(whole.fileFaces[index]);
        piece.merged = faceNumbers[piece.merged];
    }
    for (const int index : faces) {
        Face& face = graph.faces.emplace_back(whole.faces[index]);
        face.body -= whole.faces[faces.front()].body;
        graph.bodies.resize(std::max(sizeOf(graph.bodies), face.body + 1));
    }
    for (const Join& join : whole.joins)
        if (faceNumbers[join.sides[0].face] != dropped)
            for (Join::Side& side : graph.joins.emplace_back(join).sides)
                side.face = faceNumbers[side.face];
    return graph;
}

/// Extracts the features that own the faces, with their ancestors, and renumbers them.
Features featuresOfFaces(const FeatureTree& whole, const Indices& faces)
{
    const Indices faceNumbers = renumbering(faces, whole.piecesOfFace.size());
    const Indices owners = ownerOfFaces(whole.features, sizeOf(faceNumbers));
    std::set<int> kept;
    for (const int face : faces)
        for (int feature = owners[face]; feature != noFeature && kept.insert(feature).second;)
            feature = whole.features[feature].parent;
    const Indices numbers = renumbering({kept.begin(), kept.end()}, whole.features.size());
    return mapped(kept, [&](int index) {
        Feature feature = whole.features[index];
        feature.parent = feature.parent == noFeature ? noFeature : numbers[feature.parent];
        feature.faces = mapped(feature.faces, [&](int face) { return faceNumbers[face]; });
        std::erase(feature.faces, dropped);
        for (Relation& relation : feature.relations)
            relation.feature = numbers[relation.feature];
        std::erase_if(feature.relations, [](const Relation& relation) { return relation.feature == dropped; });
        return feature;
    });
}

} // namespace

Mesh meshOfFaces(const Mesh& whole, const Indices& fileFaces)
{
    Mesh mesh{.faces = mapped(fileFaces, [&](int face) { return whole.faces[face]; })};
    std::set<Mesh::Point> points;
    for (const Mesh::Patch& patch : mesh.faces)
        for (const Mesh::Vertex& vertex : patch.vertices)
            points.insert(vertex.position);
    mesh.edges = filtered(whole.edges, [&](const Mesh::Polyline& edge) {
        return allOf(edge, [&](const Mesh::Point& point) { return points.contains(point); });
    });
    return mesh;
}

Analysis partOf(const Analysis& whole, int component)
{
    const Assembly& assembly = whole.assembly;
    if (component < 0 || component >= sizeOf(assembly.components))
        throw Error(QCoreApplication::translate("Assembly", "There is no component %1: the file has %2.")
                        .arg(component + 1)
                        .arg(assembly.components.size()));
    const Indices& fileFaces = assembly.components[component].fileFaces;
    const Indices faces = sortedUnique(mapped(fileFaces, [&](int face) { return whole.graph.fileFaces[face].merged; }));
    const PartDefinition& definition = assembly.definitionOf(component);
    Analysis part{.info = {ModelKind::Part, nameOf(assembly.components[component]), whole.info.units, definition.volume,
                           definition.area, definition.volume > 0 ? 1 : 0, sizeOf(fileFaces)},
                  .geometry = definition.geometry,
                  .graph = graphOfFaces(whole.graph, fileFaces, faces),
                  .tree = {featuresOfFaces(whole.tree, faces), std::vector<Indices>(faces.size())},
                  .mesh = meshOfFaces(whole.mesh, fileFaces),
                  .descriptor = definition.descriptor};
    for (const int piece : indicesOf(fileFaces))
        part.tree.piecesOfFace[part.graph.fileFaces[piece].merged].push_back(piece);
    return part;
}

} // namespace cognate
