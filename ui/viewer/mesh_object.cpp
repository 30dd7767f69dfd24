#include "ui/viewer/mesh_object.h"

#include <SelectMgr_EntityOwner.hxx>

namespace cognate::ui {
namespace {

/// A part has one owner, which stands for the face that was last found under the mouse.
struct FaceOwner : SelectMgr_EntityOwner {
    using SelectMgr_EntityOwner::SelectMgr_EntityOwner;

    [[nodiscard]] bool IsForcedHilight() const override { return true; }

    int face = 0;
    int drawnFace = 0; ///< The same face of the part whose triangles are drawn.
};

} // namespace

/// Picks the nearest face of a part by the triangles of its original. An entity for each face of each copy would take
/// seconds to make for a large assembly, and more memory than the mesh.
class MeshObject::Sensitive : public Select3D_SensitiveEntity {
public:
    explicit Sensitive(MeshObject& object)
        : Select3D_SensitiveEntity(new FaceOwner(Handle(SelectMgr_SelectableObject)(&object))), m_object(object),
          m_part(object.m_graphics->parts()[object.m_part])
    {
    }

    bool Matches(SelectBasics_SelectingVolumeManager& volume, SelectBasics_PickResult& nearest) override
    {
        PartGraphics& graphics = *m_object.m_graphics;
        const Indices& drawn = graphics.parts()[m_part.original].faces;
        auto& owner = dynamic_cast<FaceOwner&>(*myOwnerId);
        bool found = false;
        for (int index = 0; index < sizeOf(drawn); ++index) {
            const Select3D_BndBox3d& box = graphics.boxOfFace(drawn[index]);
            SelectBasics_PickResult hit;
            if (!m_object.m_colours[index].isSet() || !box.IsValid() ||
                !volume.OverlapsBox(box.CornerMin(), box.CornerMax()) ||
                !graphics.sensitiveOf(drawn[index]).Matches(volume, hit) || (found && hit.Depth() >= nearest.Depth()))
                continue;
            found = true;
            nearest = hit;
            owner.face = m_part.faces[index];
            owner.drawnFace = drawn[index];
        }
        return found;
    }

    [[nodiscard]] int NbSubElements() const override { return sizeOf(m_part.faces); }
    Select3D_BndBox3d BoundingBox() override { return m_object.m_graphics->boxOfPart(m_part.original); }
    [[nodiscard]] gp_Pnt CenterOfGeometry() const override
    {
        const Select3D_BndBox3d& box = m_object.m_graphics->boxOfPart(m_part.original);
        return {box.Center(0), box.Center(1), box.Center(2)};
    }

private:
    MeshObject& m_object;
    const Mesh::Part& m_part;
};

MeshObject::MeshObject(std::shared_ptr<PartGraphics> graphics, int part) : m_graphics(std::move(graphics)), m_part(part)
{
    SetAutoHilight(false);
}

bool MeshObject::setLook(const FaceColours& colours, ViewStyle::Drawing drawing)
{
    FaceColours own = m_graphics->coloursOf(m_part, colours);
    const bool changed = own != m_colours || drawing != m_drawing;
    m_colours = std::move(own);
    m_drawing = drawing;
    return changed;
}

std::optional<int> MeshObject::faceOf(const Handle(SelectMgr_EntityOwner) & owner)
{
    const auto* picked = dynamic_cast<const FaceOwner*>(owner.get());
    return picked != nullptr ? std::optional(picked->face) : std::nullopt;
}

void MeshObject::Compute(const Handle(PrsMgr_PresentationManager) & manager,
                         const Handle(Prs3d_Presentation) & presentation, int /*mode*/)
{
    if (!m_shown.IsNull())
        presentation->Disconnect(m_shown.get());
    m_shown = m_graphics->structureOf(m_part, m_colours, m_drawing, manager->StructureManager());
    presentation->Connect(m_shown.get(), Graphic3d_TOC_DESCENDANT);
}

void MeshObject::ComputeSelection(const Handle(SelectMgr_Selection) & selection, int /*mode*/)
{
    if (m_graphics->boxOfPart(m_graphics->parts()[m_part].original).IsValid())
        selection->Add(new Sensitive(*this));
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
    m_graphics->drawHover(*hover, picked->drawnFace);
    manager->AddToImmediateList(hover);
}

} // namespace cognate::ui
