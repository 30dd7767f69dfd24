#include "core/model/mesh.h"

namespace cognate {

Interval Mesh::extent(const Vec3& direction, const Indices& some) const
{
    Interval range;
    for (const int face : some.empty() ? indicesOf(faces) : some)
        for (const Vertex& vertex : faces[face].vertices)
            range.add(dot(vertex.point(), direction));
    return range;
}

Mesh placed(Mesh mesh, const Placement& placement)
{
    for (Mesh::Patch& patch : mesh.faces) {
        patch.vertices = patch.vertices.movedTo(placement);
        if (placement.mirrors())
            patch.triangles = patch.triangles.movedTo(placement);
    }
    for (Mesh::Polyline& edge : mesh.edges)
        edge = edge.movedTo(placement);
    mesh.parts.clear();
    return mesh;
}

Mesh withoutCopies(Mesh mesh)
{
    for (const int index : indicesOf(mesh.parts))
        if (const Mesh::Part& part = mesh.parts[index]; part.original != index) {
            for (const int face : part.faces)
                mesh.faces[face] = {.colour = mesh.faces[face].colour};
            std::fill_n(mesh.edges.begin() + part.firstEdge, part.edgeCount, Mesh::Polyline());
        }
    return mesh;
}

Mesh withCopies(Mesh mesh)
{
    for (const int index : indicesOf(mesh.parts))
        if (const Mesh::Part& part = mesh.parts[index]; part.original != index) {
            const Mesh::Part& original = mesh.parts[part.original];
            const auto place = std::make_shared<const Placement>(part.fromOriginal);
            for (const int face : indicesOf(part.faces)) {
                const Mesh::Patch& source = mesh.faces[original.faces[face]];
                Mesh::Patch& copy = mesh.faces[part.faces[face]];
                copy.vertices = source.vertices.seenAt(place);
                copy.triangles = place->mirrors() ? source.triangles.seenAt(place) : source.triangles;
            }
            for (int edge = 0; edge < part.edgeCount; ++edge)
                mesh.edges[part.firstEdge + edge] = mesh.edges[original.firstEdge + edge].seenAt(place);
        }
    return mesh;
}

Mesh Mesh::meshOf(const Part& part) const
{
    return {mapped(part.faces, [&](int face) { return faces[face]; }),
            {edges.begin() + part.firstEdge, edges.begin() + part.firstEdge + part.edgeCount}};
}

} // namespace cognate
