#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"
#include "core/model/mesh.h"
#include "core/model/model.h"

#include <TopoDS_Face.hxx>

namespace cognate::pieces {

/// Exact geometry together with what has been recognised in it.
struct AnalysedModel {
    explicit AnalysedModel(Model read);
    AnalysedModel(Model read, FaceGraph itsGraph, FeatureTree itsTree);

    [[nodiscard]] TopoDS_Face face(int fileFace) const;
    [[nodiscard]] const Surface& surfaceOf(int fileFace) const;
    /// The file faces that a designer sees as one with this.
    [[nodiscard]] const Indices& piecesWith(int fileFace) const;
    [[nodiscard]] double size() const { return graph.size(indicesOf(graph.faces)); }
    /// Throws an Error if any of these faces does not exist.
    void requireFaces(const Indices& fileFaces) const;

    Model model;
    TopTools_IndexedMapOfShape faces;
    FaceGraph graph;
    FeatureTree tree;
};

/// Meshes a copy for display. The shape itself must get no triangles, from which Booleans would take bounds that are
/// too tight.
Mesh meshOfCopy(Model model);

} // namespace cognate::pieces
