#pragma once

#include "core/shape/comparison/mesh_measures.h"

namespace cognate {

Vec3 nearestOnTriangle(const std::array<Vec3, 3>& corners, const Vec3& point);

/// A bounding volume hierarchy of axis-aligned boxes over a mesh's triangles, for nearest-point queries.
class TriangleTree {
public:
    explicit TriangleTree(const Mesh& mesh);

    struct Foot {
        Vec3 point;
        Vec3 normal;
    };
    /// The nearest point of the mesh, which must have triangles.
    [[nodiscard]] Foot footOf(const Vec3& point) const;

    /// Whether the point lies within `margin` of the surface that the triangles stand for. Where that is curved they
    /// cut corners, and this allows for it, so that two meshes of one part touch everywhere.
    [[nodiscard]] bool touches(const Vec3& point, double margin) const;
    [[nodiscard]] bool touchesAll(const std::vector<Spot>& spots, const Placement& pose, double margin) const;

    /// The file faces that have a triangle within `margin` of the point.
    [[nodiscard]] Indices facesNear(const Vec3& point, double margin) const;

    /// Whether the point lies inside the mesh, which must be closed.
    [[nodiscard]] bool encloses(const Vec3& point) const;

private:
    struct Triangle {
        std::array<Vec3, 3> corners;
        double sag = 0; ///< How far the surface may stray from it.
        int face = 0;
    };
    struct Node {
        Vec3 low;
        Vec3 high;
        double sag = 0; ///< The largest sag of the triangles in this box.
        int begin = 0;
        int end = 0;
        int second = 0; ///< The second child's index, or 0 for a leaf. The first child follows its parent.

        [[nodiscard]] double distanceTo(const Vec3& point) const;
    };

    int addNode(int begin, int end);
    void searchNearest(int index, const Vec3& point, Foot& foot, double& gap) const;
    [[nodiscard]] bool touches(int index, const Vec3& point, double margin) const;
    /// Visits the triangles in the boxes that pass a test.
    template <class Test, class Visit>
    void visit(int index, Test mayEnter, Visit take) const;

    std::vector<Triangle> m_triangles;
    std::vector<Node> m_nodes;
};

} // namespace cognate
