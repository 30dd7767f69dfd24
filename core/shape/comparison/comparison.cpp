#include "core/shape/comparison/comparison.h"

#include "core/shape/comparison/alignment.h"
#include "core/shape/comparison/differences.h"
#include "core/shape/comparison/face_matching.h"
#include "core/shape/comparison/frames.h"
#include "core/shape/comparison/sameness.h"
#include "core/shape/comparison/triangle_tree.h"

namespace cognate {
namespace {

/// The file faces that make up some faces of the graph, which are given in rising order.
Indices fileFacesIn(const FaceGraph& graph, const Indices& faces)
{
    return filtered(indicesOf(graph.fileFaces), [&](int piece) {
        return std::binary_search(faces.begin(), faces.end(), graph.fileFaces[piece].merged);
    });
}

/// Returns the file faces of `shape` that do not lie on `mesh`. A mesh file has no faces to tell apart, and gives none.
Indices facesOff(const Mesh& mesh, const ComparedShape& shape, const Placement& pose)
{
    if (shape.graph.faces.empty())
        return {};
    const TriangleTree tree(mesh);
    const double margin = 2 * marginOf(shape);
    return filtered(indicesOf(shape.mesh.faces),
                    [&](int face) { return !tree.touchesAll(spotsOn(shape.mesh.faces[face]), pose, margin); });
}

} // namespace

Comparison compareShapes(const ComparedShape& query, const ComparedShape& result)
{
    Comparison comparison;
    if (const std::optional<Placement> pose = exactPose(query, result)) {
        comparison.sameness = samenessUnder(*pose);
        if (comparison.sameness == Sameness::Identical)
            return {.sameness = Sameness::Identical, .alignment = *pose};
    }
    const Placement alignment = bestAlignment(query, result);
    comparison.alignment = alignment;

    if (query.graph.faces.empty() || result.graph.faces.empty()) {
        comparison.differingQueryFaces = facesOff(result.mesh, query, inverseOf(alignment));
        comparison.differingResultFaces = facesOff(query.mesh, result, alignment);
    } else {
        const auto unmatched = FaceFinder(query.graph, result.graph, marginOf(query)).unmatched(alignment);
        comparison.differingQueryFaces = fileFacesIn(query.graph, unmatched.inA);
        comparison.differingResultFaces = fileFacesIn(result.graph, unmatched.inB);
    }
    comparison.differences = sizeDifferences(query, result, alignment);
    append(comparison.differences, featureDifferences(query, result, alignment));
    return comparison;
}

} // namespace cognate
