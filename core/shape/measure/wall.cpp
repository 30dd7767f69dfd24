#include "core/shape/measure/measurement.h"

namespace cognate {
namespace {

/// Newton's method starts on a triangle of the far face, so it needs few steps to reach the surface.
constexpr int wallSteps = 8;
/// A ray through an edge must hit at least one of its triangles in spite of rounding.
constexpr double triangleSlack = 1e-9;

/// How far along the ray it leaves the material through a triangle, if it does.
std::optional<double> exitThrough(const std::array<Vec3, 3>& corners, const Axis& ray)
{
    const Vec3 facing = cross(corners[1] - corners[0], corners[2] - corners[0]);
    if (dot(facing, ray.direction) <= 0)
        return std::nullopt;
    const double along = dot(corners[0] - ray.origin, facing) / dot(ray.direction, facing);
    for (int i = 0; i < 3; ++i)
        if (dot(cross(corners.at((i + 1) % 3) - corners.at(i), ray.at(along) - corners.at(i)), facing) < -triangleSlack)
            return std::nullopt;
    return along > 0 ? std::optional(along) : std::nullopt;
}

/// The exact point and the inward normal under a pick. On a freeform face, the nearest vertex has to do.
Axis inwardRay(const Surface& surface, const Mesh::Patch& patch, const Vec3& pick)
{
    if (surface.kind != SurfaceKind::Freeform)
        return {pick - surface.normalAt(pick) * surface.heightOf(pick), -surface.normalAt(pick)};
    return {pick, -maxBy(patch.vertices, [&](const Mesh::Vertex& vertex) {
                       return -distance(vertex.point(), pick);
                   }).normal()};
}

} // namespace

WallProbe probeWall(const FaceGraph& graph, const Mesh& mesh, const MeasuredItem& face)
{
    const auto faceOf = [&](int fileFace) -> const Face& { return graph.faces[graph.fileFaces[fileFace].merged]; };
    if (mesh.faces.empty() || mesh.faces[face.fileFace].vertices.empty())
        return {};
    const Face& near = faceOf(face.fileFace);
    const Axis ray = inwardRay(near.surface, mesh.faces[face.fileFace], face.point);

    WallProbe probe;
    double depth = std::numeric_limits<double>::infinity();
    for (const int fileFace : indicesOf(mesh.faces)) {
        if (faceOf(fileFace).body != near.body)
            continue;
        const Mesh::Vertices& vertices = mesh.faces[fileFace].vertices;
        for (const auto& [a, b, c] : mesh.faces[fileFace].triangles)
            if (const auto exit = exitThrough({vertices[a].point(), vertices[b].point(), vertices[c].point()}, ray);
                exit && *exit < depth) {
                depth = *exit;
                probe.farFace = fileFace;
            }
    }
    if (probe.farFace < 0 || near.surface.kind == SurfaceKind::Freeform ||
        faceOf(probe.farFace).surface.kind == SurfaceKind::Freeform)
        return probe;

    const Surface& far = faceOf(probe.farFace).surface;
    for (int step = 0; step < wallSteps; ++step)
        depth -= far.heightOf(ray.at(depth)) / dot(far.normalAt(ray.at(depth)), ray.direction);
    // A ray that only grazes a triangle can miss the true surface.
    if (std::abs(far.heightOf(ray.at(depth))) < tolerance::roundoff && depth > 0)
        probe.wall = distanceFromTo(Measurement::Kind::Wall, ray.origin, ray.at(depth));
    return probe;
}

} // namespace cognate
