#include "core/features/recognition.h"

#include "core/features/faces/bosses.h"
#include "core/features/faces/cuts.h"
#include "core/features/faces/grooves.h"
#include "core/features/faces/holes.h"
#include "core/features/faces/leftovers.h"
#include "core/features/faces/primary.h"
#include "core/features/faces/textures.h"
#include "core/features/tree/arrays.h"
#include "core/features/tree/blend_leaves.h"
#include "core/features/tree/combining.h"
#include "core/features/tree/finishing.h"
#include "core/features/tree/hierarchy.h"

namespace cognate {
namespace {

/// Gives every face that is no blend to a feature. The surest kinds go first, and the rest are found by working
/// outward from the primary shape.
Features claimFaces(const BlendSuppressedGraph& unblended, const Indices& faces, const Features& textures)
{
    Claims claims(unblended, faces);
    for (const Feature& texture : textures)
        if (unblended.face(texture.faces.front()).body == unblended.face(faces.front()).body)
            claims.add(texture);
    claimGrooves(claims);
    claimHoles(claims);
    const std::optional<Box> block = claimPrimary(claims);
    while (claimEnds(claims) || claimBosses(claims) || claimCuts(claims, block)) {
    }
    claimLeftovers(claims);
    return withOthersJoined(claims);
}

} // namespace

FeatureTree recogniseFeatures(const FaceGraph& graph)
{
    const Features textures = findTextures(graph);
    const BlendSuppressedGraph unblended(graph, findBlends(graph, textures));

    std::vector<Indices> facesOfBody(graph.bodies.size());
    for (const int face : indicesOf(graph.faces))
        if (!unblended.isBlend(face))
            facesOfBody[graph.faces[face].body].push_back(face);

    Features features;
    for (const Indices& faces : facesOfBody) {
        const int first = sizeOf(features);
        for (Feature& feature : withParents(claimFaces(unblended, faces, textures), unblended)) {
            if (feature.parent != noFeature)
                feature.parent += first;
            features.push_back(std::move(feature));
        }
    }
    combineLettering(features, unblended);
    combineSteppedBosses(features);
    formArrays(features, graph);
    addBlendLeaves(features, unblended);
    return finishTree(std::move(features), unblended);
}

} // namespace cognate
