#include "core/shape/comparison/sameness.h"

#include "core/shape/comparison/face_matching.h"
#include "core/shape/comparison/face_poses.h"
#include "core/shape/comparison/mesh_poses.h"

namespace cognate {
namespace {

/// A freeform point may miss the other mesh by the part's size over this, a little more than the meshing deflection.
constexpr double sizePerMeshSlack = 430;
/// Spreads may also differ by this share of the radius, because that across a flat sheet is nearly 0.
constexpr double flatSpreadSlack = 1e-4;

/// A measured scale is never exactly 1, so if it is `within` that of 1, then 1 is tried first.
std::vector<double> scalesToTry(double measured, double within)
{
    if (std::abs(measured - 1) > within)
        return {measured};
    return std::abs(measured - 1) > within / 4 ? std::vector{1.0, measured} : std::vector{1.0};
}

std::vector<Vec3> freeformPoints(const FaceGraph& graph)
{
    std::vector<Vec3> points;
    for (const Face& face : graph.faces)
        if (face.surface.kind == SurfaceKind::Freeform)
            append(points, mapped(face.samples, &Sample::point));
    return points;
}

/// Decides whether two B-reps are congruent up to scale. The areas give the scale, anyFacePose() proposes rotations,
/// and a pose is accepted only if every face finds its equal. Unmirrored poses are tried first, so a symmetric part is
/// identical to its mirror image.
std::optional<Placement> exactPoseOfFaces(const ComparedShape& a, const ComparedShape& b)
{
    const double measured = std::sqrt(sumOf(a.graph.faces, &Face::area) / sumOf(b.graph.faces, &Face::area));
    if (!std::isnormal(measured))
        return std::nullopt;
    // Scaling a part up also scales up its rounding errors.
    const double margin = std::max(marginOf(a), marginOf(b) * measured);
    for (const double scale : scalesToTry(measured, tolerance::relative)) {
        if (!mayBeCopies(a.graph, b.graph, scale, margin))
            continue;
        const FaceFinder matcher(a.graph, b.graph, margin);
        // Area and centroid do not tell a left-hand thread from a right-hand one, so free-form faces must also lie on
        // the other's triangles. A face that could not be meshed leaves nothing to lie on.
        std::optional<TriangleTree> tree;
        const auto freeformFits = [&](const Placement& pose) {
            const std::vector<Vec3> points = freeformPoints(b.graph);
            if (points.empty() || a.mesh.faces.empty() ||
                anyOf(a.mesh.faces, [](const Mesh::Patch& patch) { return patch.triangles.empty(); }))
                return true;
            if (!tree)
                tree.emplace(a.mesh);
            const double slack = margin + a.graph.size(indicesOf(a.graph.faces)) / sizePerMeshSlack;
            return allOf(points, [&](const Vec3& point) { return tree->touches(pose(point), slack); });
        };
        Placement found;
        const auto fits = [&](const Placement& pose) {
            found = pose;
            return matcher.allMatch(pose) && freeformFits(pose);
        };
        for (const bool mirror : {false, true})
            if (anyFacePose(a.graph, b.graph, scale, mirror, margin, fits))
                return found;
    }
    return std::nullopt;
}

/// Decides whether two meshes are congruent up to scale. After a check of their moments, it tries the poses that map
/// extreme vertices onto each other, and then those that ICP finds. A pose is accepted only if each mesh lies on the
/// other. Differently triangulated copies are missed if ICP ends in a wrong optimum.
std::optional<Placement> exactPoseOfMeshes(const ComparedShape& a, const ComparedShape& b)
{
    constexpr double facetError = 0.023; // Coarse facets may change a measure by this share. Chosen by trial.
    const MeshMeasures ofA = measuresOf(a.mesh);
    const MeshMeasures ofB = measuresOf(b.mesh);
    const double measured = ofA.radius() / ofB.radius();
    const auto spreadsAgree = [&](int i) {
        return std::abs(ofA.spreads.at(i) - ofB.spreads.at(i) * measured) <=
               facetError * ofA.spreads.at(i) + flatSpreadSlack * ofA.radius();
    };
    if (!std::isnormal(measured) || std::abs(ofB.area * measured * measured / ofA.area - 1) > facetError ||
        !allOf(std::array{0, 1, 2}, spreadsAgree))
        return std::nullopt;

    const PreparedMesh meshA(a.mesh, ofA);
    const PreparedMesh meshB(b.mesh, ofB);
    const double margin = std::max(marginOf(a), marginOf(b) * measured);
    Placement found;
    const auto fits = [&](const Placement& pose) {
        found = pose;
        const Placement back = inverseOf(pose);
        return meshA.tree.touchesAll(meshB.spots, pose, margin) &&
               meshB.tree.touchesAll(meshA.spots, back, margin * back.scale);
    };
    for (const double scale : scalesToTry(measured, facetError))
        for (const bool mirror : {false, true})
            if (anyVertexPose(meshA, meshB, scale, mirror, margin, fits) ||
                anyOf(fittedPoses(meshA, meshB, scale, mirror), fits))
                return found;
    return std::nullopt;
}

} // namespace

double marginOf(const ComparedShape& shape)
{
    // The square root of the area serves as the size, because it needs no pass over the samples.
    const double area = shape.graph.faces.empty() ? measuresOf(shape.mesh).area : sumOf(shape.graph.faces, &Face::area);
    return marginFor(std::sqrt(area));
}

std::optional<Placement> exactPose(const ComparedShape& a, const ComparedShape& b)
{
    return a.graph.faces.empty() || b.graph.faces.empty() ? exactPoseOfMeshes(a, b) : exactPoseOfFaces(a, b);
}

Sameness samenessUnder(const Placement& pose)
{
    if (pose.scale != 1)
        return Sameness::Scaled;
    return pose.mirrors() ? Sameness::Mirrored : Sameness::Identical;
}

std::optional<Sameness> samenessOf(const ComparedShape& a, const ComparedShape& b)
{
    const std::optional<Placement> pose = exactPose(a, b);
    return pose ? std::optional(samenessUnder(*pose)) : std::nullopt;
}

const char* keyword(Sameness sameness)
{
    constexpr std::array words{"identical", "mirrored", "scaled"};
    return words.at(static_cast<size_t>(sameness));
}

} // namespace cognate
