#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"
#include "core/model/mesh.h"

#include <QString>

#include <optional>

namespace cognate {

/// A map that keeps shapes: point' = shift + scale × (axes[0] × x + axes[1] × y + axes[2] × z).
struct Placement {
    std::array<Vec3, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}; ///< Orthonormal; left-handed for a mirror image.
    double scale = 1;
    Vec3 shift;

    [[nodiscard]] Vec3 turn(const Vec3& v) const { return axes[0] * v.x + axes[1] * v.y + axes[2] * v.z; }
    [[nodiscard]] Vec3 operator()(const Vec3& point) const { return shift + turn(point) * scale; }
    [[nodiscard]] bool mirrors() const { return dot(cross(axes[0], axes[1]), axes[2]) < 0; }
};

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
    Placement alignment;         ///< Lays the result on the query as well as a turn and a shift can.
    Indices differingQueryFaces; ///< File faces with no equal face at the same place in the other, once aligned.
    Indices differingResultFaces;
    std::vector<Difference> differences; ///< Overall sizes first, then features.
};

Comparison compareShapes(const ComparedShape& query, const ComparedShape& result);

/// The mesh in another place.
Mesh placed(Mesh mesh, const Placement& placement);

} // namespace cognate
