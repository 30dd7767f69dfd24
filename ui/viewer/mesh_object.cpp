#include "ui/viewer/mesh_object.h"

#include "ui/viewer/overlay.h"

#include <Graphic3d_ArrayOfSegments.hxx>
#include <Graphic3d_ArrayOfTriangles.hxx>
#include <Graphic3d_AspectFillArea3d.hxx>
#include <Graphic3d_AspectLine3d.hxx>
#include <Poly_Triangulation.hxx>
#include <Select3D_SensitiveTriangulation.hxx>
#include <SelectMgr_EntityOwner.hxx>

#include <bit>
#include <map>

namespace cognate::ui {
namespace {

class FaceOwner : public SelectMgr_EntityOwner {
public:
    FaceOwner(const Handle(SelectMgr_SelectableObject) & object, int face) : SelectMgr_EntityOwner(object), m_face(face)
    {
    }

    [[nodiscard]] int face() const { return m_face; }

private:
    int m_face;
};

Handle(Graphic3d_AspectFillArea3d) faceAspect(Colour colour, float setBack)
{
    Graphic3d_MaterialAspect material = matteMaterial(colour);
    material.SetTransparency(1 - colour.alpha / 255.0F);
    Handle(Graphic3d_AspectFillArea3d) aspect = new Graphic3d_AspectFillArea3d;
    aspect->SetInteriorStyle(Aspect_IS_SOLID);
    aspect->SetFrontMaterial(material);
    aspect->SetBackMaterial(material);
    aspect->SetPolygonOffsets(Aspect_POM_Fill, 1.5F * setBack, 2 * setBack); // Edges lie on the faces, and must win.
    return aspect;
}

void addFaces(Prs3d_Presentation& presentation, const Mesh& mesh, const Indices& faces, Colour colour,
              float setBack = 1)
{
    int vertices = 0;
    int corners = 0;
    for (const int face : faces) {
        vertices += sizeOf(mesh.faces[face].vertices);
        corners += 3 * sizeOf(mesh.faces[face].triangles);
    }
    if (corners == 0)
        return;
    const Handle(Graphic3d_ArrayOfTriangles) array =
        new Graphic3d_ArrayOfTriangles(vertices, corners, Graphic3d_ArrayFlags_VertexNormal);
    for (const int face : faces) {
        const int first = array->VertexNumber() + 1;
        for (const Mesh::Vertex& vertex : mesh.faces[face].vertices) {
            const Vec3 point = vertex.point();
            const Vec3 normal = vertex.normal();
            array->AddVertex(point.x, point.y, point.z, normal.x, normal.y, normal.z);
        }
        for (const auto& [a, b, c] : mesh.faces[face].triangles)
            array->AddEdges(first + a, first + b, first + c);
    }
    const Handle(Graphic3d_Group) group = presentation.NewGroup();
    group->SetGroupPrimitivesAspect(faceAspect(colour, setBack));
    group->AddPrimitiveArray(array);
}

using Polylines = std::vector<std::vector<Mesh::Point>>;

/// A mesh does not say whose its edges are, but they run through their faces' vertices.
Polylines edgesOfOpaqueFaces(const Mesh& mesh, const FaceColours& colours)
{
    const auto isOpaque = [](const Colour& colour) { return colour.alpha == 255; };
    if (allOf(colours, isOpaque))
        return mesh.edges;
    std::vector<Mesh::Point> shown;
    for (const int face : indicesOf(colours))
        if (isOpaque(colours[face]))
            append(shown, mapped(mesh.faces[face].vertices, &Mesh::Vertex::position));
    std::sort(shown.begin(), shown.end());
    return filtered(mesh.edges, [&](const auto& line) {
        return allOf(line,
                     [&](const Mesh::Point& point) { return std::binary_search(shown.begin(), shown.end(), point); });
    });
}

void addEdges(Prs3d_Presentation& presentation, const Polylines& edges, Colour colour, double width)
{
    int points = 0;
    for (const auto& line : edges)
        points += sizeOf(line);
    if (points == 0)
        return;
    const Handle(Graphic3d_ArrayOfSegments) array = new Graphic3d_ArrayOfSegments(points, 2 * points);
    for (const auto& line : edges)
        for (int point = 0; point < sizeOf(line); ++point) {
            const int added = array->AddVertex(line[point][0], line[point][1], line[point][2]);
            if (point > 0)
                array->AddEdges(added - 1, added);
        }
    const Handle(Graphic3d_Group) group = presentation.NewGroup();
    group->SetGroupPrimitivesAspect(new Graphic3d_AspectLine3d(toOccColour(colour), Aspect_TOL_SOLID, width));
    group->AddPrimitiveArray(array);
}

Handle(Poly_Triangulation) triangulationOf(const Mesh::Patch& patch)
{
    Handle(Poly_Triangulation) triangulation =
        new Poly_Triangulation(sizeOf(patch.vertices), sizeOf(patch.triangles), false);
    for (int node = 0; const Mesh::Vertex& vertex : patch.vertices)
        triangulation->SetNode(++node, gp_Pnt(vertex.position[0], vertex.position[1], vertex.position[2]));
    for (int triangle = 0; const auto& [a, b, c] : patch.triangles)
        triangulation->SetTriangle(++triangle, Poly_Triangle(a + 1, b + 1, c + 1));
    return triangulation;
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

MeshObject::MeshObject(std::shared_ptr<const Mesh> mesh, FaceColours colours, double pixelRatio)
    : m_mesh(std::move(mesh)), m_colours(std::move(colours)), m_pixelRatio(pixelRatio)
{
    SetAutoHilight(false);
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

void MeshObject::Compute(const Handle(PrsMgr_PresentationManager) & /*manager*/,
                         const Handle(Prs3d_Presentation) & presentation, int /*mode*/)
{
    if (m_colours.empty()) {
        addFaces(*presentation, *m_mesh, indicesOf(m_mesh->faces), withAlpha(palette::hover, 30), 3);
        addEdges(*presentation, m_mesh->edges, palette::hover, m_pixelRatio);
        return;
    }
    // One array for each colour, so that the draw calls do not grow with the number of faces.
    std::map<std::uint32_t, Indices> facesByColour;
    for (const int face : indicesOf(m_mesh->faces))
        if (m_colours[face].isSet())
            facesByColour[std::bit_cast<std::uint32_t>(m_colours[face])].push_back(face);
    for (const auto& [key, faces] : facesByColour)
        addFaces(*presentation, *m_mesh, faces, m_colours[faces.front()]);
    addEdges(*presentation, edgesOfOpaqueFaces(*m_mesh, m_colours), palette::edge, 1.2 * m_pixelRatio);
}

void MeshObject::ComputeSelection(const Handle(SelectMgr_Selection) & selection, int /*mode*/)
{
    for (const int face : indicesOf(m_mesh->faces))
        if (const Mesh::Patch& patch = m_mesh->faces[face]; !patch.triangles.empty() && m_colours[face].isSet())
            selection->Add(
                new Select3D_SensitiveTriangulation(new FaceOwner(this, face), triangulationOf(patch), {}, true));
}

void MeshObject::HilightOwnerWithColor(const Handle(PrsMgr_PresentationManager) & manager,
                                       const Handle(Prs3d_Drawer) & /*style*/,
                                       const Handle(SelectMgr_EntityOwner) & owner)
{
    const std::optional<int> face = faceOf(owner);
    if (!face || !manager->IsImmediateModeOn())
        return;
    const Handle(Prs3d_Presentation) hover = GetHilightPresentation(manager);
    hover->Clear();
    hover->SetZLayer(Graphic3d_ZLayerId_Top);
    addFaces(*hover, *m_mesh, {*face}, withAlpha(palette::hover, 100)); // Clear enough to show a selection under it.
    manager->AddToImmediateList(hover);
}

} // namespace cognate::ui
