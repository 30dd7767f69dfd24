#pragma once

#include "ui/viewer/part_graphics.h"

#include <AIS_InteractiveObject.hxx>

#include <optional>

namespace cognate::ui {

/// Shows one part of a mesh where it belongs, and lets each of its file faces be picked.
class MeshObject : public AIS_InteractiveObject {
public:
    MeshObject(std::shared_ptr<PartGraphics> graphics, int part);

    /// Takes the part's colours from those of the whole mesh; without any it is drawn as a ghost. Returns whether its
    /// presentation must be computed again.
    bool setLook(const FaceColours& colours, ViewStyle::Drawing drawing);

    [[nodiscard]] int part() const { return m_part; }

    /// The file face that a pick found, if it found one.
    static std::optional<int> faceOf(const Handle(SelectMgr_EntityOwner) & owner);

    void ComputeSelection(const Handle(SelectMgr_Selection) & selection, int mode) override;
    void HilightOwnerWithColor(const Handle(PrsMgr_PresentationManager) & manager, const Handle(Prs3d_Drawer) & style,
                               const Handle(SelectMgr_EntityOwner) & owner) override;

protected:
    void Compute(const Handle(PrsMgr_PresentationManager) & manager, const Handle(Prs3d_Presentation) & presentation,
                 int mode) override;

private:
    class Sensitive;

    std::shared_ptr<PartGraphics> m_graphics;
    int m_part;
    FaceColours m_colours; ///< For each face of the part.
    ViewStyle::Drawing m_drawing = ViewStyle::Drawing::ShadedWithEdges;
    Handle(Graphic3d_Structure) m_shown;
};

} // namespace cognate::ui
