#include "core/reuse/edit/edited_part.h"

#include "core/reuse/adapt/solid/resizable_solid.h"

#include <map>

namespace cognate {
namespace {

std::vector<FaceOrigin> tracedBack(const EditedPart& before, const std::vector<FaceOrigin>& origins)
{
    const int earlierCopies = maxBy(before.origins, &FaceOrigin::copy).copy;
    return mapped(origins, [&](const FaceOrigin& step) {
        const FaceOrigin& first = before.origins[step.fileFace];
        return FaceOrigin{first.fileFace, step.copy > 0 ? earlierCopies + step.copy : first.copy,
                          first.isNew || step.isNew};
    });
}

} // namespace

Indices EditedPart::imagesOf(const Indices& originalFaces) const
{
    Indices images;
    for (const int original : originalFaces)
        append(images, filtered(indicesOf(origins), [&](int face) {
                   return origins[face].fileFace == original && origins[face].copy == 0 && !origins[face].isNew;
               }));
    return images;
}

EditedPart uneditedPart(Model model, PartLayout layout)
{
    model.shape = onlySolidOf(model.shape);
    auto origins = mapped(indicesOf(layout.graph.fileFaces), [](int face) { return FaceOrigin{face}; });
    return {std::move(model), std::move(layout), std::move(origins)};
}

EditedPart successorOf(const EditedPart& before, const TopoDS_Shape& shape, FaceGraph graph,
                       const std::vector<FaceOrigin>& origins)
{
    COGNATE_REQUIRE(origins.size() == graph.fileFaces.size());
    FeatureTree tree{.features = before.layout.tree.features, .piecesOfFace = std::vector<Indices>(graph.faces.size())};
    for (const int piece : indicesOf(origins))
        tree.piecesOfFace[graph.fileFaces[piece].merged].push_back(piece);
    for (Feature& feature : tree.features)
        feature.faces.clear();
    std::map<std::pair<int, int>, Member> members;
    for (const int face : indicesOf(graph.faces)) {
        sortBy(tree.piecesOfFace[face], [&](int piece) { return origins[piece].isNew; });
        const FaceOrigin& origin = origins[tree.piecesOfFace[face].front()];
        const int former = before.layout.memberOfFace[before.layout.graph.fileFaces[origin.fileFace].merged];
        Member& member = members[{origin.copy, former}];
        member.feature = before.layout.members[former].feature;
        member.faces.push_back(face);
        tree.features[member.feature].faces.push_back(face);
    }

    EditedPart after{.model = {.shape = shape, .name = before.model.name},
                     .layout = layoutOf(std::move(graph), std::move(tree),
                                        mapped(members, [](const auto& one) { return one.second; })),
                     .origins = tracedBack(before, origins)};
    if (!before.model.faceColours.empty())
        after.model.faceColours =
            mapped(origins, [&](const FaceOrigin& origin) { return before.model.faceColours[origin.fileFace]; });
    return after;
}

EditedPart successorOf(const EditedPart& before, const TopoDS_Shape& shape, FaceGraph graph)
{
    return successorOf(before, shape, std::move(graph),
                       mapped(indicesOf(before.origins), [](int face) { return FaceOrigin{face}; }));
}

EditedPart successorOf(const EditedPart& before, EditedPart result)
{
    result.origins = tracedBack(before, result.origins);
    return result;
}

EditedPart tweaked(const EditedPart& part, const std::vector<WantedSurface>& surfaces, Indices loose)
{
    append(loose, mapped(surfaces, &WantedSurface::face));
    ResizedSolid result = ResizableSolid(part.model.shape, part.layout)
                              .resized({.strict = true, .movableFaces = sortedUnique(loose), .surfaces = surfaces});
    return successorOf(part, result.shape, std::move(result.graph));
}

} // namespace cognate
