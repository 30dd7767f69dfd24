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
    const auto move = [&](Mesh::Point& point) {
        const Vec3 moved = placement(toVec3(point));
        point = {static_cast<float>(moved.x), static_cast<float>(moved.y), static_cast<float>(moved.z)};
    };
    const auto pack = [](double value) {
        return static_cast<std::int8_t>(std::lround(value * Mesh::Vertex::normalScale));
    };
    for (Mesh::Patch& patch : mesh.faces) {
        for (Mesh::Vertex& vertex : patch.vertices) {
            const Vec3 normal = placement.turn(vertex.normal());
            vertex.packedNormal = {pack(normal.x), pack(normal.y), pack(normal.z), 0};
            move(vertex.position);
        }
        if (placement.mirrors())
            for (auto& triangle : patch.triangles)
                std::swap(triangle[1], triangle[2]);
    }
    for (auto& edge : mesh.edges)
        std::for_each(edge.begin(), edge.end(), move);
    mesh.parts.clear();
    return mesh;
}

Mesh withoutCopies(Mesh mesh)
{
    for (const int index : indicesOf(mesh.parts))
        if (const Mesh::Part& part = mesh.parts[index]; part.original != index) {
            for (const int face : part.faces)
                mesh.faces[face] = {.colour = mesh.faces[face].colour};
            std::fill_n(mesh.edges.begin() + part.firstEdge, part.edgeCount, std::vector<Mesh::Point>());
        }
    return mesh;
}

Mesh withCopies(Mesh mesh)
{
    for (const int index : indicesOf(mesh.parts))
        if (const Mesh::Part& part = mesh.parts[index]; part.original != index) {
            Mesh copy = placed(mesh.meshOf(mesh.parts[part.original]), part.fromOriginal);
            for (int next = 0; const int face : part.faces) {
                copy.faces[next].colour = mesh.faces[face].colour;
                mesh.faces[face] = std::move(copy.faces[next++]);
            }
            std::move(copy.edges.begin(), copy.edges.end(), mesh.edges.begin() + part.firstEdge);
        }
    return mesh;
}

Mesh Mesh::meshOf(const Part& part) const
{
    return {mapped(part.faces, [&](int face) { return faces[face]; }),
            {edges.begin() + part.firstEdge, edges.begin() + part.firstEdge + part.edgeCount}};
}

} // namespace cognate
