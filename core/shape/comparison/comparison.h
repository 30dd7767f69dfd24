#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"
#include "core/model/mesh.h"

#include <QString>

#include <optional>

namespace cognate {

/// What a comparison looks at. The graph and the tree of a mesh file are empty.
struct ComparedShape {
    const FaceGraph& graph;
    const FeatureTree& tree;
    const Mesh& mesh;
};

/// `Scaled` is any other size, mirrored or not. A symmetric part is identical to its mirror image.
enum class Sameness : std::uint8_t { Identical, Mirrored, Scaled };

const char* keyword(Sameness sameness);

/// How `b` is a copy of `a`, if it is one, verified face by face (or for meshes on their triangles) whatever the pose
/// or the exporter. One hole that moved is a difference.
std::optional<Sameness> samenessOf(const ComparedShape& a, const ComparedShape& b);

/// A row of the table of differences, in words.
struct Difference {
    QString what;    ///< "Length", "Volume", "Through hole".
    QString inQuery; ///< Empty if the query lacks it.
    QString inResult;
    Indices queryFaces; ///< File faces.
    Indices resultFaces;
};

struct Comparison {
    std::optional<Sameness> sameness;
    Placement alignment;         ///< The rigid motion that best aligns the result with the query.
    Indices differingQueryFaces; ///< File faces with no equal face at the same place in the other, once aligned.
    Indices differingResultFaces;
    std::vector<Difference> differences; ///< Overall sizes first, then features.
};

Comparison compareShapes(const ComparedShape& query, const ComparedShape& result);

} // namespace cognate
