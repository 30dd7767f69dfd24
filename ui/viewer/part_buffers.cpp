#include "ui/viewer/part_buffers.h"

namespace cognate::ui {
namespace {

/// A mesh does not record which faces an edge belongs to, so they are found by the vertices that they share.
std::vector<Mesh::Polyline> edgesOfOpaqueFaces(const Mesh& mesh, const Mesh::Part& part, const FaceColours& colours)
{
    std::vector edges(mesh.edges.begin() + part.firstEdge, mesh.edges.begin() + part.firstEdge + part.edgeCount);
    const auto isOpaque = [](const Colour& colour) { return colour.alpha == 255; };
    if (allOf(colours, isOpaque))
        return edges;
    std::vector<Mesh::Point> shown;
    for (const int index : indicesOf(colours))
        if (isOpaque(colours[index]))
            append(shown, mapped(mesh.faces[part.faces[index]].vertices, &Mesh::Vertex::position));
    std::sort(shown.begin(), shown.end());
    return filtered(edges, [&](const Mesh::Polyline& line) {
        return allOf(line,
                     [&](const Mesh::Point& point) { return std::binary_search(shown.begin(), shown.end(), point); });
    });
}

} // namespace

Handle(Graphic3d_ArrayOfTriangles) triangleArrayOf(const Mesh& mesh, const Indices& faces)
{
    int vertices = 0;
    int corners = 0;
    for (const int face : faces) {
        vertices += sizeOf(mesh.faces[face].vertices);
        corners += 3 * sizeOf(mesh.faces[face].triangles);
    }
    if (corners == 0)
        return nullptr;
    Handle(Graphic3d_ArrayOfTriangles) array =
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
    return array;
}

Handle(Graphic3d_ArrayOfSegments) edgeArrayOf(const Mesh& mesh, const Mesh::Part& part, const FaceColours& colours)
{
    const std::vector<Mesh::Polyline> edges = edgesOfOpaqueFaces(mesh, part, colours);
    int points = 0;
    for (const Mesh::Polyline& line : edges)
        points += sizeOf(line);
    if (points == 0)
        return nullptr;
    Handle(Graphic3d_ArrayOfSegments) array = new Graphic3d_ArrayOfSegments(points, 2 * points);
    for (const Mesh::Polyline& line : edges)
        for (bool isFirst = true; const auto& [x, y, z] : line)
            if (const int added = array->AddVertex(x, y, z); !std::exchange(isFirst, false))
                array->AddEdges(added - 1, added);
    return array;
}

} // namespace cognate::ui
