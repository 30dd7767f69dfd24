#include "core/picture/camera.h"

#include "core/base/least_squares.h"
#include "core/picture/renderer.h"

#include <map>
#include <set>

namespace cognate {
namespace {

/// A patch is flat if its normals, which are stored as bytes, agree within this many radians.
constexpr double flatPatchAngle = 0.05;
/// A flat patch runs along an axis if it does so within this many radians.
constexpr double squarePatchAngle = 0.01;
/// This floor, in millimetres, keeps the view of an empty or edge-on mesh from having no size.
constexpr double leastViewSize = 1e-3;
/// The eye stands this far to the side per unit to the front, so that the two visible sides look different.
constexpr double cornerOffset = 0.7;
/// The eye's height per unit to the front, in an overview. It and the values below were chosen by eye.
constexpr double overviewSteepness = 1.0;
/// What stands upright is told by its sides more than by its top.
constexpr double uprightSteepness = 0.7;
/// A close-up is first tried from this steeply above.
constexpr double steepCloseUp = 1.7;
/// It is also tried from this lower position.
constexpr double shallowCloseUp = 0.5;
/// The merit of a view from the lower position is scaled by this.
constexpr double shallowViewMerit = 0.5;
/// The merit of a view from the side that a feature does not open to is scaled by this.
constexpr double farSideMerit = 0.7;
/// A close-up that would span more than this share of the model shows the whole model instead.
constexpr double widestCloseUp = 0.8;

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
        const bool flat = allOf(
            patch.vertices, [&](const Mesh::Vertex& v) { return parallel(v.normal(), unit(area), flatPatchAngle); });
        if (flat && perpendicular(unit(area), axis, squarePatchAngle) && clearlyAbove(norm(area), norm(best)))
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
    camera.width = std::max(horizontal.length(), leastViewSize);
    camera.height = std::max(vertical.length(), leastViewSize);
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
            views.push_back(framing(mesh, faces, above * steepness + front + side * cornerOffset, above));
            front = side;
        }
    }
    return views;
}

/// Candidate views are rated on square pictures of this many pixels a side.
constexpr int trialPixels = 72;

/// Returns the faces of one repeat: its share of them, taken around the largest.
Indices oneRepeatOf(const Mesh& mesh, Indices faces, int repeats)
{
    std::erase_if(faces, [&](int face) { return mesh.faces[face].vertices.empty(); });
    if (faces.empty())
        return faces;
    std::map<int, Vec3> middles;
    for (const int face : faces)
        middles[face] = meanOf(mapped(mesh.faces[face].vertices, &Mesh::Vertex::point));
    const Vec3 seed = middles[maxBy(faces, [&](int face) { return sortKey(norm(areaVector(mesh.faces[face]))); })];
    sortBy(faces, [&](int face) { return distance(middles[face], seed); });
    faces.resize(std::max(1, sizeOf(faces) / repeats));
    return faces;
}

} // namespace

Camera overviewCamera(const Mesh& mesh, const Vec3& up)
{
    std::vector<Camera> views = norm(up) > 0 ? cornerViews(mesh, {}, up, uprightSteepness)
                                             : cornerViews(mesh, {}, dominantNormal(mesh, {}), overviewSteepness);
    std::erase_if(views, [&](const Camera& view) { return dot(view.towardEye, up) < 0; });
    for (Camera& view : views)
        view.vertical = up;
    const auto facesSeen =
        mapped(views, [&](const Camera& view) { return sortedUnique(visibleFaces(mesh, view, trialPixels)).size(); });
    return views[maxBy(indicesOf(views), [&](int view) { return facesSeen[view]; })];
}

Camera closeUpCamera(const Mesh& mesh, const Indices& faces, const Vec3& approach, int repeats)
{
    if (repeats > 1)
        return closeUpCamera(mesh, oneRepeatOf(mesh, faces, repeats), approach);
    const std::set<int> wanted(faces.begin(), faces.end());
    const Vec3 top = norm(approach) > 0 ? approach : dominantNormal(mesh, {});
    std::vector<Camera> views = cornerViews(mesh, faces, top, steepCloseUp);
    append(views, cornerViews(mesh, faces, top, shallowCloseUp));
    const auto merit = mapped(indicesOf(views), [&](int view) {
        const Indices seen =
            filtered(visibleFaces(mesh, views[view], trialPixels), [&](int face) { return wanted.contains(face); });
        // A side view shows more wall, but only wins where the view from above is blocked.
        const bool fromBehind = dot(views[view].towardEye, approach) < 0;
        return std::sqrt(sizeOf(seen)) * sizeOf(sortedUnique(seen)) * (fromBehind ? farSideMerit : 1) *
               (view < sizeOf(views) / 2 ? 1 : shallowViewMerit);
    });
    Camera camera = views[maxBy(indicesOf(views), [&](int view) { return merit[view]; })];

    const Camera whole = framing(mesh, {}, camera.towardEye, camera.up);
    const double span = 2 * std::max(camera.width, camera.height);
    if (span > widestCloseUp * std::max(whole.width, whole.height))
        return whole;
    camera.width = camera.height = span;
    return camera;
}

} // namespace cognate
