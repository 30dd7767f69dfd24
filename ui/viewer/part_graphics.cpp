#include "ui/viewer/part_graphics.h"

#include "core/base/archive.h"
#include "ui/common/look.h"
#include "ui/viewer/overlay.h"

#include <Graphic3d_ArrayOfSegments.hxx>
#include <Graphic3d_ArrayOfTriangles.hxx>
#include <Graphic3d_AspectFillArea3d.hxx>
#include <Graphic3d_AspectLine3d.hxx>
#include <Graphic3d_Group.hxx>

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

void addFaces(Graphic3d_Group& group, const Mesh& mesh, const Indices& faces, Colour colour, float setBack = 1)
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
    group.SetPrimitivesAspect(faceAspect(colour, setBack));
    group.AddPrimitiveArray(array);
}

using Polylines = std::vector<std::vector<Mesh::Point>>;

/// A mesh does not record which faces an edge belongs to, so they are found by the vertices that they share.
Polylines edgesOfOpaqueFaces(const Mesh& mesh, const Mesh::Part& part, const FaceColours& colours)
{
    Polylines edges(mesh.edges.begin() + part.firstEdge, mesh.edges.begin() + part.firstEdge + part.edgeCount);
    const auto isOpaque = [](const Colour& colour) { return colour.alpha == 255; };
    if (allOf(colours, isOpaque))
        return edges;
    std::vector<Mesh::Point> shown;
    for (const int index : indicesOf(colours))
        if (isOpaque(colours[index]))
            append(shown, mapped(mesh.faces[part.faces[index]].vertices, &Mesh::Vertex::position));
    std::sort(shown.begin(), shown.end());
    return filtered(edges, [&](const auto& line) {
        return allOf(line,
                     [&](const Mesh::Point& point) { return std::binary_search(shown.begin(), shown.end(), point); });
    });
}

void addEdges(Graphic3d_Structure& structure, const Polylines& edges, Colour colour, double width)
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
    const Handle(Graphic3d_Group) group = structure.NewGroup();
    group->SetGroupPrimitivesAspect(new Graphic3d_AspectLine3d(toOccColour(colour), Aspect_TOL_SOLID, width));
    group->AddPrimitiveArray(array);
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
    : m_mesh(std::move(mesh)), m_pixelRatio(pixelRatio), m_parts(m_mesh->parts), m_triangulations(m_mesh->faces.size())
{
    if (m_parts.empty())
        m_parts.push_back({indicesOf(m_mesh->faces), 0, sizeOf(m_mesh->edges)});
    for (const int index : indicesOf(m_parts))
        if (Mesh::Part& part = m_parts[index]; part.fromOriginal.mirrors()) {
            part.original = index;
            part.fromOriginal = {};
        }
}

Vec3 PartGraphics::middleOf(int part) const
{
    const auto middle = [&](const Vec3& axis) {
        const Interval range = m_mesh->extent(axis, m_parts[part].faces);
        return range.low <= range.high ? (range.low + range.high) / 2 : 0;
    };
    return {middle({1, 0, 0}), middle({0, 1, 0}), middle({0, 0, 1})};
}

Handle(Graphic3d_Structure) PartGraphics::structureOf(int part, const FaceColours& colours, ViewStyle::Drawing drawing,
                                                      const Handle(Graphic3d_StructureManager) & manager)
{
    Handle(Graphic3d_Structure)& structure =
        m_structures[archive::pack(part) + archive::pack(drawing) + archive::pack(colours)];
    if (!structure.IsNull())
        return structure;
    structure = new Graphic3d_Structure(manager);
    const Indices& faces = m_parts[part].faces;
    const Polylines edges =
        drawing == ViewStyle::Drawing::Shaded ? Polylines() : edgesOfOpaqueFaces(*m_mesh, m_parts[part], colours);
    if (colours.empty()) {
        addFaces(*structure->NewGroup(), *m_mesh, faces, withAlpha(palette::hover, 30), 3);
        addEdges(*structure, edges, palette::hover, m_pixelRatio);
    } else if (drawing == ViewStyle::Drawing::Wireframe) {
        // This grey shows on a light and on a dark background.
        addEdges(*structure, edges, Colour::fromHex(0x6F7B88), 1.2 * m_pixelRatio);
    } else {
        // One array for each colour, so that the draw calls do not grow with the number of faces. They share a group,
        // because a section is capped only where one group encloses it.
        std::map<std::uint32_t, Indices> facesByColour;
        for (const int index : indicesOf(faces))
            if (colours[index].isSet())
                facesByColour[std::bit_cast<std::uint32_t>(colours[index])].push_back(faces[index]);
        const Handle(Graphic3d_Group) group = structure->NewGroup();
        // The group's own aspect is that of its caps. The parts of an assembly must stay apart in a section.
        const Colour cap = m_parts.size() > 1 ? mixed(colours.front(), palette::edge, 0.2) : palette::accents[2];
        group->SetGroupPrimitivesAspect(faceAspect(withAlpha(cap, 255), 1));
        group->SetClosed(allOf(colours, [](Colour colour) { return colour.alpha == 255; }));
        for (const auto& [colour, some] : facesByColour)
            addFaces(*group, *m_mesh, some, std::bit_cast<Colour>(colour));
        addEdges(*structure, edges, palette::edge, 1.2 * m_pixelRatio);
    }
    return structure;
}

void PartGraphics::dropUnusedStructures()
{
    std::erase_if(m_structures, [](const auto& entry) { return entry.second->GetRefCount() == 1; });
}

Handle(Poly_Triangulation) PartGraphics::triangulationOf(int fileFace)
{
    const Mesh::Patch& patch = m_mesh->faces[fileFace];
    Handle(Poly_Triangulation)& triangulation = m_triangulations[fileFace];
    if (!triangulation.IsNull() || patch.triangles.empty())
        return triangulation;
    triangulation = new Poly_Triangulation(sizeOf(patch.vertices), sizeOf(patch.triangles), false);
    for (int node = 0; const Mesh::Vertex& vertex : patch.vertices)
        triangulation->SetNode(++node, gp_Pnt(vertex.position[0], vertex.position[1], vertex.position[2]));
    for (int triangle = 0; const auto& [a, b, c] : patch.triangles)
        triangulation->SetTriangle(++triangle, Poly_Triangle(a + 1, b + 1, c + 1));
    return triangulation;
}

void PartGraphics::drawHover(Graphic3d_Structure& target, int fileFace) const
{
    addFaces(*target.NewGroup(), *m_mesh, {fileFace},
             withAlpha(palette::hover, 100)); // Clear enough to show a selection under it.
}

} // namespace cognate::ui
