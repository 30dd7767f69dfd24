#pragma once

#include "core/model/surface.h"
#include "core/shape/comparison/triangle_tree.h"

#include <ShapeAnalysis_Surface.hxx>
#include <TopoDS_Face.hxx>

#include <memory>
#include <optional>

class BRepClass3d_SolidClassifier;

namespace cognate::history {

/// A replay may lie this far from its part, in millimetres.
constexpr double exactWithin = 0.02;

/// The faces of a solid, prepared for asking where points lie.
class Skin {
public:
    explicit Skin(const TopoDS_Shape& solid);

    [[nodiscard]] const Mesh& mesh() const { return m_mesh; }
    /// How far the triangles may stray from curved faces.
    [[nodiscard]] double deflection() const { return m_deflection; }
    /// Exact points, spread evenly over a file face.
    [[nodiscard]] const std::vector<Sample>& samplesOn(int face) const { return m_faces[face].samples; }
    [[nodiscard]] Indices facesNear(const Vec3& point, double margin) const { return m_tree.facesNear(point, margin); }

    /// Whether a point lies on the exact faces.
    [[nodiscard]] bool passesThrough(const Vec3& point) const;
    /// Gives nothing on a face, nor so close to an edge that the triangles cannot tell.
    [[nodiscard]] std::optional<bool> encloses(const Vec3& point) const;
    /// It can tell near an edge too, and takes a thousand times as long.
    [[nodiscard]] std::optional<bool> enclosesExactly(const Vec3& point) const;

    /// The points of a file face that are not on another skin.
    [[nodiscard]] std::vector<Sample> samplesOff(const Skin& other, int face) const;

    /// The corners and the middles of edges of a file face that are not on another skin, by their exact distances.
    [[nodiscard]] std::vector<Sample> borderOff(const Skin& other, int face) const;

private:
    struct ExactFace {
        Surface surface;
        Handle(ShapeAnalysis_Surface) freeform;
        std::vector<Sample> samples;
        TopoDS_Face shape;
        std::vector<Vec3> border;
    };

    [[nodiscard]] bool reachesExactly(const Vec3& point) const;
    Mesh readFaces(const TopoDS_Shape& solid);

    TopoDS_Shape m_solid;
    mutable std::shared_ptr<BRepClass3d_SolidClassifier> m_classifier;
    double m_deflection = 0;
    std::vector<ExactFace> m_faces;
    Mesh m_mesh;
    TriangleTree m_tree;
};

/// The file faces of a part that a solid lacks, and the faces of that solid that the part lacks.
struct Deviation {
    Indices missing;
    Indices surplus;
    std::vector<Sample> spots; ///< A few points of each of those faces, where they part.

    [[nodiscard]] bool isNone() const { return missing.empty() && surplus.empty(); }
};

/// Compares two solids in the same place, however their faces are split.
Deviation deviationOf(const Skin& solid, const Skin& part);

} // namespace cognate::history
