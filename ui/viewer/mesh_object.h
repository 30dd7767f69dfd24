#pragma once

#include "core/picture/renderer.h"

#include <AIS_InteractiveObject.hxx>

#include <memory>
#include <optional>

namespace cognate::ui {

/// Shows a Mesh shaded with its edges, and lets each file face be picked.
class MeshObject : public AIS_InteractiveObject {
public:
    /// Without colours it is a ghost.
    MeshObject(std::shared_ptr<const Mesh> mesh, FaceColours colours, double pixelRatio);

    /// Takes effect when the presentation is next computed.
    void setColours(FaceColours colours) { m_colours = std::move(colours); }

    [[nodiscard]] Indices hiddenFaces() const;

    /// The file face that a pick found, if it found one.
    static std::optional<int> faceOf(const Handle(SelectMgr_EntityOwner) & owner);

    void ComputeSelection(const Handle(SelectMgr_Selection) & selection, int mode) override;
    void HilightOwnerWithColor(const Handle(PrsMgr_PresentationManager) & manager, const Handle(Prs3d_Drawer) & style,
                               const Handle(SelectMgr_EntityOwner) & owner) override;

protected:
    void Compute(const Handle(PrsMgr_PresentationManager) & manager, const Handle(Prs3d_Presentation) & presentation,
                 int mode) override;

private:
    std::shared_ptr<const Mesh> m_mesh;
    FaceColours m_colours;
    double m_pixelRatio;
};

Quantity_Color toOccColour(Colour colour);
Graphic3d_MaterialAspect matteMaterial(Colour colour);

} // namespace cognate::ui
