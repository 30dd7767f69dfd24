#include "core/picture/camera.h"

#include "core/picture/renderer.h"

#include <set>

namespace cognate {
namespace {

/// The sum of the triangles' normals, each as long as twice its area.
Vec3 areaVector(const Mesh::Patch& patch)
{
    Vec3 sum;
    for (const auto& [a, b, c] : patch.triangles)
        sum += cross(patch.vertices[b].point() - patch.vertices[a].point(),
                     patch.vertices[c].point() - patch.vertices[a].point());
    return sum;
}

/// The normal of the largest flat face across `axis`, or of the largest of all if `axis` is zero.
Vec3 dominantNormal(const Mesh& mesh, const Vec3& axis)
{
    Vec3 best;
    for (const Mesh::Patch& patch : mesh.faces) {
        const Vec3 area = areaVector(patch);
        const bool flat =
            allOf(patch.vertices, [&](const Mesh::Vertex& v) { return parallel(v.normal(), unit(area), 0.05); });
        if (flat && perpendicular(unit(area), axis, 0.01) && clearlyAbove(norm(area), norm(best)))
            best = area;
    }
    if (norm(best) > 0)
        return unit(best);
    return norm(axis) > 0 ? anyPerpendicular(axis) : Vec3{0, 0, 1};
}

Camera framing(const Mesh& mesh, const Indices& faces, const Vec3& towardEye, const Vec3& top)
{
    Camera camera{.towardEye = unit(towardEye), .up = unit(across(top, unit(towardEye)))};
    const Interval horizontal = mesh.extent(camera.right(), faces);
    const Interval vertical = mesh.extent(camera.up, faces);
    camera.centre = camera.right() * horizontal.middle() + camera.up * vertical.middle() +
                    camera.towardEye * mesh.extent(camera.towardEye, faces).middle();
    camera.width = std::max(horizontal.length(), 1e-3);
    camera.height = std::max(vertical.length(), 1e-3);
    return camera;
}

/// The four views from above the corners around `top`, and the four from below.
std::vector<Camera> cornerViews(const Mesh& mesh, const Indices& faces, const Vec3& top, double steepness)
{
    std::vector<Camera> views;
    for (const Vec3& above : {top, -top}) {
        Vec3 front = dominantNormal(mesh, top);
        for (int corner = 0; corner < 4; ++corner) {
            const Vec3 side = cross(above, front);
            views.push_back(framing(mesh, faces, above * steepness + front + side * 0.7, above));
            front = side;
        }
    }
    return views;
}

constexpr int trialPixels = 72;

} // namespace

Camera overviewCamera(const Mesh& mesh)
{
    const std::vector<Camera> views = cornerViews(mesh, {}, dominantNormal(mesh, {}), 1.0);
    const auto facesSeen =
        mapped(views, [&](const Camera& view) { return sortedUnique(visibleFaces(mesh, view, trialPixels)).size(); });
    return views[maxBy(indicesOf(views), [&](int view) { return facesSeen[view]; })];
}

Camera closeUpCamera(const Mesh& mesh, const Indices& faces, const Vec3& approach)
{
    const std::set<int> wanted(faces.begin(), faces.end());
    const Vec3 top = norm(approach) > 0 ? approach : dominantNormal(mesh, {});
    std::vector<Camera> views = cornerViews(mesh, faces, top, 1.7);
    append(views, cornerViews(mesh, faces, top, 0.5));
    const auto merit = mapped(indicesOf(views), [&](int view) {
        const Indices seen =
            filtered(visibleFaces(mesh, views[view], trialPixels), [&](int face) { return wanted.contains(face); });
        // A side view shows more wall, but only wins where the view from above is blocked.
        return std::sqrt(sizeOf(seen)) * sizeOf(sortedUnique(seen)) * (view < sizeOf(views) / 2 ? 1 : 0.5);
    });
    Camera camera = views[maxBy(indicesOf(views), [&](int view) { return merit[view]; })];

    const Camera whole = framing(mesh, {}, camera.towardEye, camera.up);
    const double span = 2 * std::max(camera.width, camera.height);
    if (span > 0.8 * std::max(whole.width, whole.height))
        return whole;
    camera.width = camera.height = span;
    return camera;
}

} // namespace cognate
