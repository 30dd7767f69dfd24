#include "core/reuse/adapt/local_change.h"

#include "core/base/logging.h"
#include "core/reuse/adapt/constraints/conflict.h"
#include "core/reuse/edit/relocation.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/intent/sheet_skins.h"

namespace cognate {
namespace {

/// The faces of the features that the targets are about, with all that must go with them. There are none if a target is
/// about the primary shape.
Indices facesToMove(const PartLayout& part, const ResizeRequest& request)
{
    Indices faces;
    const auto take = [&](int feature) {
        for (const int member : part.membersOf(feature))
            append(faces, rigidGroupOf(part, part.members[member]));
    };
    for (const TargetDimension& target : filtered(request.targets, std::mem_fn(&TargetDimension::changes))) {
        const int feature = target.dimension.feature;
        if (feature == noFeature || part.tree.features[feature].parent == noFeature ||
            part.tree.features[feature].style == Style::Bend)
            return {};
        take(feature);
    }
    for (const HoleGroup& group : request.holeGroups)
        if (const Indices own = part.facesOf(group.fileFaces());
            group.held && anyOf(own, [&](int face) { return contains(faces, face); }))
            for (const Member& member : membersHolding(part, own))
                append(faces, rigidGroupOf(part, member));
    append(faces, blendsAlong(part, faces));
    return sortedUnique(faces);
}

/// When only its thickness is set, a sheet grows toward the insides of its bends. Its outer skins, its edges and its
/// holes stay where they are. There are none for any other request.
std::vector<WantedSurface> surfacesThatAThicknessLeaves(const PartLayout& part, const ResizeRequest& request)
{
    if (!request.strict || !allOf(request.targets, [](const TargetDimension& target) {
            return target.dimension.role == DimensionRole::Thickness;
        }))
        return {};
    Indices skins;
    Indices outside;
    for (const auto& [outer, inner] : skinPairsOf(part)) {
        append(skins, {outer, inner});
        if (!part.surfaceAt(outer).isPlane())
            append(outside, part.neighbours[outer]);
    }
    std::vector<WantedSurface> surfaces;
    for (const int face : skins.empty() ? Indices() : indicesOf(part.graph.faces))
        if (const Surface& surface = part.surfaceAt(face);
            contains(skins, face) ? surface.isPlane() && contains(outside, face)
                                  : !part.featureAt(face).isBlend() && (surface.isPlane() || isBore(part, face)))
            surfaces.push_back({face, surface});
    return surfaces;
}

} // namespace

ResizedSolid resizedAsLocallyAsPossible(const ResizableSolid& solid, const ResizeRequest& request)
{
    ResizeRequest inward = request;
    inward.preferredSurfaces = surfacesThatAThicknessLeaves(solid.part(), request);
    if (!inward.preferredSurfaces.empty())
        try {
            return solid.resized(inward);
        } catch (const Error& error) {
            qCDebug(logging::reuse) << "thickening with the edges in place failed:" << error.message();
        }

    ResizeRequest local = request;
    if (request.strict)
        local.movableFaces = facesToMove(solid.part(), request);
    if (!local.isLocal())
        return solid.resized(request);
    const bool hasFreed = !request.freedFaces.empty() || request.heldSizes.size() < 3;
    try {
        return solid.resized(local);
    } catch (const Conflict& conflict) {
        if (conflict.kind == ConstraintKind::Size && !hasFreed)
            throw;
    } catch (const Error&) {
        if (!hasFreed)
            throw;
    }
    return solid.resized(request);
}

} // namespace cognate
