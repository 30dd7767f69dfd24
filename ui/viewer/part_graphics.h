#pragma once

#include "core/base/progress.h"
#include "ui/viewer/part_buffers.h"
#include "ui/viewer/view_style.h"

#include <Graphic3d_Structure.hxx>
#include <Graphic3d_StructureManager.hxx>
#include <Select3D_BndBox3d.hxx>
#include <Select3D_SensitiveEntity.hxx>

#include <map>
#include <memory>

namespace cognate::ui {

/// What the graphics card holds of a mesh, and what its faces are picked by. Repeated parts share both, as long as they
/// look alike. It can be made and prepared on any thread, and then belongs to the window's.
class PartGraphics {
public:
    PartGraphics(std::shared_ptr<const Mesh> mesh, double pixelRatio);

    /// Makes ahead the buffers that structureOf() will need. `colours` are those of the whole mesh.
    void prepare(const FaceColours& colours, ViewStyle::Drawing drawing, const Progress& progress);

    /// The list is never empty, since a mesh without parts counts as one part. A mirrored copy is its own original.
    [[nodiscard]] const std::vector<Mesh::Part>& parts() const { return m_parts; }
    [[nodiscard]] Vec3 middleOf(int part) const;
    /// Returns a part's share of the colours of the whole mesh, or none if there are none.
    [[nodiscard]] FaceColours coloursOf(int part, const FaceColours& colours) const;

    /// `colours` has an entry for each face of the part, or is empty for a ghost.
    Handle(Graphic3d_Structure) structureOf(int part, const FaceColours& colours, ViewStyle::Drawing drawing,
                                            const Handle(Graphic3d_StructureManager) & manager);
    void dropUnusedStructures();
    [[nodiscard]] int structureCount() const { return sizeOf(m_structures); }

    // These take the faces and the parts that are originals.
    [[nodiscard]] const Select3D_BndBox3d& boxOfFace(int fileFace) const { return m_faceBoxes[fileFace]; }
    [[nodiscard]] const Select3D_BndBox3d& boxOfPart(int part) const { return m_partBoxes[part]; }
    /// The face must have triangles, as those with a valid box do.
    Select3D_SensitiveEntity& sensitiveOf(int fileFace);
    void drawHover(Graphic3d_Structure& target, int fileFace) const;

private:
    [[nodiscard]] QByteArray keyOf(int part, const FaceColours& colours, ViewStyle::Drawing drawing) const;
    [[nodiscard]] PartBuffers buffersOf(int part, const FaceColours& colours, ViewStyle::Drawing drawing) const;

    std::shared_ptr<const Mesh> m_mesh;
    double m_pixelRatio;
    std::vector<Mesh::Part> m_parts;
    std::vector<Select3D_BndBox3d> m_faceBoxes;
    std::vector<Select3D_BndBox3d> m_partBoxes;
    std::map<QByteArray, PartBuffers> m_prepared;                   ///< By part and look.
    std::map<QByteArray, Handle(Graphic3d_Structure)> m_structures; ///< By the same.
    std::map<int, Handle(Select3D_SensitiveEntity)> m_sensitive;    ///< By file face, as the mouse comes near them.
};

Quantity_Color toOccColour(Colour colour);
Graphic3d_MaterialAspect matteMaterial(Colour colour);

} // namespace cognate::ui
