#include "ui/search/side_by_side.h"

#include "core/library/up_axes.h"
#include "core/search/search_index.h"

namespace cognate::ui {
namespace {

/// The placement that makes a model look to the second camera as it does to the first.
Placement fromViewToView(const Camera& from, const Camera& to)
{
    Placement placement;
    for (Vec3& axis : placement.axes)
        axis = to.right() * dot(axis, from.right()) + to.up * dot(axis, from.up) +
               to.towardEye * dot(axis, from.towardEye);
    placement.shift = to.centre - placement.turn(from.centre);
    return placement;
}

} // namespace

Camera widenedFor(Camera camera, const Mesh& mesh, const Indices& faces)
{
    const auto span = [&](const Vec3& direction) {
        const Interval extent = mesh.extent(direction, faces);
        const double middle = dot(camera.centre, direction);
        return 2 * std::max(extent.high - middle, middle - extent.low);
    };
    camera.width = std::max(camera.width, span(camera.right()));
    camera.height = std::max(camera.height, span(camera.up));
    return camera;
}

SideBySide layOut(const Library& library, const ModelPair& pair, const Progress& progress)
{
    const auto read = [&](const ModelPlace& place) -> SharedAnalysis {
        return std::make_shared<Analysis>(withUserData(library, shapeOfFile(library, place.file, progress),
                                                       place.components.empty() ? -1 : place.components.front()));
    };
    const SharedAnalysis query = pair.queryShape ? pair.queryShape : read(pair.query);
    const SharedAnalysis result = read(pair.result);
    progress.throwIfCancelled();

    const Comparison comparison =
        compareShapes({query->graph, query->tree, query->mesh}, {result->graph, result->tree, result->mesh});
    const Indices picked = pair.query.facesIn(query->mesh);
    const Indices matched = pair.result.facesIn(result->mesh);
    const bool byFaces = !picked.empty() && !matched.empty();
    const Camera camera = pair.query.cameraIn(query->mesh, upOfFile(library, pair.query.file));
    // Parts that share only a region may have nothing else to be aligned by.
    const Placement alignment =
        byFaces ? fromViewToView(pair.result.cameraIn(result->mesh, {}), camera) : comparison.alignment;
    const auto aligned = std::make_shared<const Mesh>(placed(result->mesh, alignment));
    return {.query = {{query, &query->mesh}, byFaces ? picked : comparison.differingQueryFaces},
            .result = {aligned, byFaces ? matched : comparison.differingResultFaces},
            .marksMatches = byFaces,
            .involvesMesh = query->info.kind == ModelKind::Mesh || result->info.kind == ModelKind::Mesh,
            .camera = widenedFor(camera, *aligned, matched),
            .comparison = comparison};
}

} // namespace cognate::ui
