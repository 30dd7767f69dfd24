#pragma once

#include "core/shape/comparison/mesh_measures.h"
#include "core/shape/comparison/triangle_tree.h"

namespace cognate {

/// A mesh with triangles, made ready for laying it on another.
struct PreparedMesh {
    PreparedMesh(const Mesh& mesh, const MeshMeasures& ofMesh);

    MeshMeasures measures;
    TriangleTree tree;
    std::vector<Vec3> vertices;
    std::vector<Spot> spots; ///< In the order of scatteredSpots().
    std::vector<Vec3> probes;
};

/// How near `pose` brings the probes of `b` to `a`: 1 if all lie on it, and toward 0 as they leave it.
double closeness(const PreparedMesh& a, const PreparedMesh& b, const Placement& pose);

/// Offers the poses that lay outermost vertices of `b` on those of `a`. One is exact if both have the same triangles.
bool anyVertexPose(const PreparedMesh& a, const PreparedMesh& b, double scale, bool mirror, double margin,
                   const PoseTest& test);

/// A few poses that lay `b` closely on `a` whatever their triangles, the closest first.
std::vector<Placement> fittedPoses(const PreparedMesh& a, const PreparedMesh& b, double scale, bool mirror);

} // namespace cognate
