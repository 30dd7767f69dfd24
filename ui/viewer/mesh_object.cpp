#include "ui/viewer/mesh_object.h"

#include <Select3D_SensitiveTriangulation.hxx>
#include <SelectMgr_EntityOwner.hxx>

namespace cognate::ui {
namespace {

class FaceOwner : public SelectMgr_EntityOwner {
public:
    FaceOwner(const Handle(SelectMgr_SelectableObject) & object, int face, int drawnFace)
        : SelectMgr_EntityOwner(object), m_face(face), m_drawnFace(drawnFace)
    {
    }

    [[nodiscard]] int face() const { return m_face; }
    [[nodiscard]] int drawnFace() const { return m_drawnFace; }

private:
    int m_face;
    int m_drawnFace; ///< The same face of the part whose triangles are drawn.
};

} // namespace

MeshObject::MeshObject(std::shared_ptr<PartGraphics> graphics, int part) : m_graphics(std::move(graphics)), m_part(part)
{
    SetAutoHilight(false);
}

bool MeshObject::setLook(const FaceColours& colours, ViewStyle::Drawing drawing)
{
    FaceColours own;
    if (!colours.empty())
        own = mapped(m_graphics->parts()[m_part].faces, [&](int face) { return colours[face]; });
    const bool changed = own != m_colours || drawing != m_drawing;
    m_colours = std::move(own);
    m_drawing = drawing;
    return changed;
}

Indices MeshObject::hiddenFaces() const
{
    return filtered(indicesOf(m_colours), [this](int face) { return !m_colours[face].isSet(); });
}

std::optional<int> MeshObject::faceOf(const Handle(SelectMgr_EntityOwner) & owner)
{
    const auto* picked = dynamic_cast<const FaceOwner*>(owner.get());
    return picked != nullptr ? std::optional(picked->face()) : std::nullopt;
}

void MeshObject::Compute(const Handle(PrsMgr_PresentationManager) & manager,
                         const Handle(Prs3d_Presentation) & presentation, int /*mode*/)
{
    if (!m_shown.IsNull())
        presentation->Disconnect(m_shown.get());
    m_shown = m_graphics->structureOf(m_graphics->parts()[m_part].original, m_colours, m_drawing,
                                      manager->StructureManager());
    presentation->Connect(m_shown.get(), Graphic3d_TOC_DESCENDANT);
}

void MeshObject::ComputeSelection(const Handle(SelectMgr_Selection) & selection, int /*mode*/)
{
    const Mesh::Part& part = m_graphics->parts()[m_part];
    const Indices& drawn = m_graphics->parts()[part.original].faces;
    for (const int index : indicesOf(part.faces))
        if (const Handle(Poly_Triangulation) triangles = m_graphics->triangulationOf(drawn[index]);
            !triangles.IsNull() && m_colours[index].isSet())
            selection->Add(new Select3D_SensitiveTriangulation(new FaceOwner(this, part.faces[index], drawn[index]),
                                                               triangles, {}, true));
}

void MeshObject::HilightOwnerWithColor(const Handle(PrsMgr_PresentationManager) & manager,
                                       const Handle(Prs3d_Drawer) & /*style*/,
                                       const Handle(SelectMgr_EntityOwner) & owner)
{
    const auto* picked = dynamic_cast<const FaceOwner*>(owner.get());
    if (picked == nullptr || !manager->IsImmediateModeOn())
        return;
    const Handle(Prs3d_Presentation) hover = GetHilightPresentation(manager);
    hover->Clear();
    hover->SetZLayer(Graphic3d_ZLayerId_Top);
    hover->SetTransformation(TransformationGeom());
    m_graphics->drawHover(*hover, picked->drawnFace());
    manager->AddToImmediateList(hover);
}

} // namespace cognate::ui
