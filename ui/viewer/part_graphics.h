#pragma once

#include "core/picture/renderer.h"
#include "ui/viewer/view_style.h"

#include <QByteArray>

#include <Graphic3d_Structure.hxx>
#include <Graphic3d_StructureManager.hxx>
#include <Poly_Triangulation.hxx>

#include <map>
#include <memory>

namespace cognate::ui {

/// What the graphics card holds of a mesh. Repeated parts that look alike share one set of buffers.
class PartGraphics {
public:
    PartGraphics(std::shared_ptr<const Mesh> mesh, double pixelRatio);

    /// The list is never empty, since a mesh without parts counts as one part. A mirrored copy is its own original.
    [[nodiscard]] const std::vector<Mesh::Part>& parts() const { return m_parts; }
    [[nodiscard]] Vec3 middleOf(int part) const;

    /// `colours` has an entry for each face of the part, or is empty for a ghost.
    Handle(Graphic3d_Structure) structureOf(int part, const FaceColours& colours, ViewStyle::Drawing drawing,
                                            const Handle(Graphic3d_StructureManager) & manager);
    void dropUnusedStructures();
    [[nodiscard]] int structureCount() const { return sizeOf(m_structures); }

    /// The triangles by which a face is picked. It is null for a face without triangles.
    Handle(Poly_Triangulation) triangulationOf(int fileFace);
    void drawHover(Graphic3d_Structure& target, int fileFace) const;

private:
    std::shared_ptr<const Mesh> m_mesh;
    double m_pixelRatio;
    std::vector<Mesh::Part> m_parts;
    std::map<QByteArray, Handle(Graphic3d_Structure)> m_structures; ///< By part and look.
    std::vector<Handle(Poly_Triangulation)> m_triangulations;       ///< By file face, as they are needed.
};

Quantity_Color toOccColour(Colour colour);
Graphic3d_MaterialAspect matteMaterial(Colour colour);

} // namespace cognate::ui
