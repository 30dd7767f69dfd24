#include "ui/viewer/part_graphics.h"

#include "core/base/archive.h"
#include "ui/common/look.h"
#include "ui/viewer/overlay.h"

#include <Graphic3d_AspectFillArea3d.hxx>
#include <Graphic3d_AspectLine3d.hxx>
#include <Graphic3d_Group.hxx>
#include <Poly_Triangulation.hxx>
#include <Select3D_SensitiveTriangulation.hxx>

#include <bit>

namespace cognate::ui {
namespace {

Handle(Graphic3d_AspectFillArea3d) faceAspect(Colour colour, float setBack)
{
    Graphic3d_MaterialAspect material = matteMaterial(colour);
    material.SetTransparency(1 - colour.alpha / 255.0F);
    Handle(Graphic3d_AspectFillArea3d) aspect = new Graphic3d_AspectFillArea3d;
    aspect->SetInteriorStyle(Aspect_IS_SOLID);
    aspect->SetFaceCulling(Graphic3d_TypeOfBackfacingModel_DoubleSided); // A shell may be open.
    aspect->SetFrontMaterial(material);
    aspect->SetBackMaterial(material);
    aspect->SetPolygonOffsets(Aspect_POM_Fill, 1.5F * setBack, 2 * setBack); // Edges lie on the faces, and must win.
    return aspect;
}

void addFaces(Graphic3d_Group& group, const Handle(Graphic3d_ArrayOfTriangles) & array, Colour colour,
              float setBack = 1)
{
    if (array.IsNull())
        return;
    group.SetPrimitivesAspect(faceAspect(colour, setBack));
    group.AddPrimitiveArray(array);
}

void addEdges(Graphic3d_Structure& structure, const Handle(Graphic3d_ArrayOfSegments) & array, Colour colour,
              double width)
{
    if (array.IsNull())
        return;
    const Handle(Graphic3d_Group) group = structure.NewGroup();
    group->SetGroupPrimitivesAspect(new Graphic3d_AspectLine3d(toOccColour(colour), Aspect_TOL_SOLID, width));
    group->AddPrimitiveArray(array);
}

Select3D_BndBox3d boxOf(const Mesh::Patch& patch)
{
    Select3D_BndBox3d box;
    if (!patch.triangles.empty())
        for (const Mesh::Vertex& vertex : patch.vertices)
            box.Add(Select3D_Vec3(vertex.position[0], vertex.position[1], vertex.position[2]));
    return box;
}

} // namespace

Quantity_Color toOccColour(Colour colour)
{
    return {colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0, Quantity_TOC_sRGB};
}

Graphic3d_MaterialAspect matteMaterial(Colour colour)
{
    Graphic3d_MaterialAspect material(Graphic3d_NameOfMaterial_UserDefined);
    material.SetAmbientColor(toOccColour(colour));
    material.SetDiffuseColor(toOccColour(colour));
    material.SetSpecularColor(Quantity_Color(0.01, 0.01, 0.01, Quantity_TOC_RGB));
    material.SetEmissiveColor(Quantity_NOC_BLACK);
    material.SetShininess(0.3F);
    return material;
}

PartGraphics::PartGraphics(std::shared_ptr<const Mesh> mesh, double pixelRatio)
    : m_mesh(std::move(mesh)), m_pixelRatio(pixelRatio), m_parts(m_mesh->parts), m_faceBoxes(m_mesh->faces.size())
{
    if (m_parts.empty())
        m_parts.push_back({indicesOf(m_mesh->faces), 0, sizeOf(m_mesh->edges)});
    m_partBoxes.resize(m_parts.size());
    for (const int index : indicesOf(m_parts)) {
        Mesh::Part& part = m_parts[index];
        if (part.fromOriginal.mirrors()) {
            part.original = index;
            part.fromOriginal = {};
        }
        if (part.original == index)
            for (const int face : part.faces)
                m_partBoxes[index].Combine(m_faceBoxes[face] = boxOf(m_mesh->faces[face]));
    }
}

void PartGraphics::prepare(const FaceColours& colours, ViewStyle::Drawing drawing, const Progress& progress)
{
    for (const int part : indicesOf(m_parts)) {
        progress.throwIfCancelled();
        const FaceColours own = coloursOf(part, colours);
        if (const auto [entry, isNew] = m_prepared.try_emplace(keyOf(part, own, drawing)); isNew)
            entry->second = buffersOf(m_parts[part].original, own, drawing);
    }
}

Vec3 PartGraphics::middleOf(int part) const
{
    const Select3D_BndBox3d& box = m_partBoxes[m_parts[part].original];
    return box.IsValid() ? m_parts[part].fromOriginal({box.Center(0), box.Center(1), box.Center(2)}) : Vec3();
}

FaceColours PartGraphics::coloursOf(int part, const FaceColours& colours) const
{
    return colours.empty() ? colours : mapped(m_parts[part].faces, [&](int face) { return colours[face]; });
}

QByteArray PartGraphics::keyOf(int part, const FaceColours& colours, ViewStyle::Drawing drawing) const
{
    return archive::pack(m_parts[part].original) + archive::pack(drawing) + archive::pack(colours);
}

PartBuffers PartGraphics::buffersOf(int part, const FaceColours& colours, ViewStyle::Drawing drawing) const
{
    const Indices& faces = m_parts[part].faces;
    PartBuffers buffers;
    if (drawing != ViewStyle::Drawing::Shaded)
        buffers.edges = edgeArrayOf(*m_mesh, m_parts[part], colours);
    if (colours.empty()) {
        buffers.faces.emplace_back(withAlpha(palette::hover, 30), triangleArrayOf(*m_mesh, faces));
    } else if (drawing != ViewStyle::Drawing::Wireframe) {
        std::map<std::uint32_t, Indices> facesByColour;
        for (const int index : indicesOf(faces))
            if (colours[index].isSet())
                facesByColour[std::bit_cast<std::uint32_t>(colours[index])].push_back(faces[index]);
        for (const auto& [colour, some] : facesByColour)
            buffers.faces.emplace_back(std::bit_cast<Colour>(colour), triangleArrayOf(*m_mesh, some));
    }
    return buffers;
}

Handle(Graphic3d_Structure) PartGraphics::structureOf(int part, const FaceColours& colours, ViewStyle::Drawing drawing,
                                                      const Handle(Graphic3d_StructureManager) & manager)
{
    const QByteArray key = keyOf(part, colours, drawing);
    Handle(Graphic3d_Structure)& structure = m_structures[key];
    if (!structure.IsNull())
        return structure;
    structure = new Graphic3d_Structure(manager);
    const auto prepared = m_prepared.extract(key);
    const PartBuffers buffers = prepared ? prepared.mapped() : buffersOf(m_parts[part].original, colours, drawing);
    if (colours.empty()) {
        addFaces(*structure->NewGroup(), buffers.faces.front().second, buffers.faces.front().first, 3);
        addEdges(*structure, buffers.edges, palette::hover, m_pixelRatio);
    } else if (drawing == ViewStyle::Drawing::Wireframe) {
        // This grey shows on a light and on a dark background.
        addEdges(*structure, buffers.edges, Colour::fromHex(0x6F7B88), 1.2 * m_pixelRatio);
    } else {
        // The colours share a group, because a section is capped only where one group encloses it.
        const Handle(Graphic3d_Group) group = structure->NewGroup();
        // The group's own aspect is that of its caps. The parts of an assembly must stay apart in a section.
        const Colour cap = m_parts.size() > 1 ? mixed(colours.front(), palette::edge, 0.2) : palette::accents[2];
        group->SetGroupPrimitivesAspect(faceAspect(withAlpha(cap, 255), 1));
        group->SetClosed(allOf(colours, [](Colour colour) { return colour.alpha == 255; }));
        // A clear face gives way to the opaque one that it mates with, which it would otherwise stripe.
        for (const auto& [colour, array] : buffers.faces)
            addFaces(*group, array, colour, colour.alpha == 255 ? 1 : 3);
        addEdges(*structure, buffers.edges, palette::edge, 1.2 * m_pixelRatio);
    }
    return structure;
}

void PartGraphics::dropUnusedStructures()
{
    std::erase_if(m_structures, [](const auto& entry) { return entry.second->GetRefCount() == 1; });
}

Select3D_SensitiveEntity& PartGraphics::sensitiveOf(int fileFace)
{
    Handle(Select3D_SensitiveEntity)& sensitive = m_sensitive[fileFace];
    if (!sensitive.IsNull())
        return *sensitive;
    const Mesh::Patch& patch = m_mesh->faces[fileFace];
    const Handle(Poly_Triangulation) triangles =
        new Poly_Triangulation(sizeOf(patch.vertices), sizeOf(patch.triangles), false);
    for (int node = 0; const Mesh::Vertex& vertex : patch.vertices)
        triangles->SetNode(++node, gp_Pnt(vertex.position[0], vertex.position[1], vertex.position[2]));
    for (int triangle = 0; const auto& [a, b, c] : patch.triangles)
        triangles->SetTriangle(++triangle, Poly_Triangle(a + 1, b + 1, c + 1));
    sensitive = new Select3D_SensitiveTriangulation(nullptr, triangles, {}, true);
    return *sensitive;
}

void PartGraphics::drawHover(Graphic3d_Structure& target, int fileFace) const
{
    // It is clear enough to show a selection under it.
    addFaces(*target.NewGroup(), triangleArrayOf(*m_mesh, {fileFace}), withAlpha(palette::hover, 100));
}

} // namespace cognate::ui
