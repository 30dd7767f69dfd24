#include "core/features/faces/leftovers.h"

#include "core/features/faces/sweep.h"
#include "core/features/faces/trims.h"
#include "core/features/feature_tree.h"

#include <map>

namespace cognate {
namespace {

Feature unrecognised(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    Feature other{.faces = faces};
    measureAlong(other, unblended, plausibleSweeps(unblended, faces).front().direction);
    return other;
}

/// The feature whose walls a flat face closes, square to all of them and along most of its rim.
int featureCappedBy(int face, const Indices& owners, const BlendSuppressedGraph& unblended)
{
    const Surface& cap = unblended.surface(face);
    std::map<int, double> rims;
    for (const Link& link : filtered(unblended.links(face), [](const Link& one) { return !one.inner; })) {
        if (!cap.isPlane() || !link.isConvex() || !isWallAlong(unblended.face(link.to), cap.axis.direction))
            return noFeature;
        rims[owners[link.to]] += link.length;
    }
    const double whole = sumOf(rims, [](const auto& rim) { return rim.second; });
    for (const auto& [feature, length] : rims)
        if (clearlyAbove(2 * length, whole))
            return feature;
    return noFeature;
}

} // namespace

bool claimEnds(Claims& claims)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const auto isLevelWithPrimary = [&](int face) {
        return anyOf(claims.features(), [&](const Feature& feature) {
            return feature.type == FeatureType::Primary && anyOf(feature.faces, [&](int side) {
                       return unblended.face(side).surfaceGroup == unblended.face(face).surfaceGroup;
                   });
        });
    };
    constexpr double mostOfTheRim = 0.83; // A keyway or a flat may have taken the rest.
    Pairs ends;
    for (const int face : claims.freeFaces()) {
        const auto rim = filtered(unblended.links(face), [](const Link& link) { return !link.inner; });
        const int wall = rim.empty() ? face : maxBy(rim, &Link::length).to;
        const Feature* around = claims.ownerOf(wall);
        if (around == nullptr || !(around->isTexture() || around->profile == Profile::Annular) ||
            !unblended.surface(face).isPlane() ||
            !parallel(unblended.surface(face).axis.direction, around->axis.direction, fittedAxisWithin) ||
            isLevelWithPrimary(face))
            continue;
        if (sumOf(rim, [&](const Link& link) { return claims.ownerOf(link.to) == around ? link.length : 0; }) >
            mostOfTheRim * sumOf(rim, &Link::length))
            ends.emplace_back(wall, face);
    }
    for (const auto& [wall, face] : ends)
        claims.addBeside(wall, face);
    return !ends.empty();
}

void claimLeftovers(Claims& claims)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    for (const Indices& faces : unblended.groups(claims.freeFaces(), [](int, const Link&) { return true; })) {
        Feature other = unrecognised(unblended, faces);
        const auto isSealed = [&](int face) {
            return (!unblended.links(face).empty() || unblended.surface(face).hollow) &&
                   allOf(unblended.links(face),
                         [&](const Link& link) { return claims.isFree(link.to) && !link.isConvex(); });
        };
        if (allOf(faces, isSealed)) {
            other.type = FeatureType::Pocket;
            other.style = Style::Cavity;
        }
        claims.add(std::move(other));
    }
}

Features withLeftoversExplained(const Claims& claims)
{
    Features features =
        filtered(claims.features(), [](const Feature& feature) { return feature.type != FeatureType::Other; });
    Indices others =
        filtered(claims.faces(), [&](int face) { return claims.ownerOf(face)->type == FeatureType::Other; });
    const Indices owners = ownerOfFaces(features, sizeOf(claims.graph().faces));
    std::erase_if(others, [&](int face) {
        const int capped = featureCappedBy(face, owners, claims.unblended());
        if (capped == noFeature ||
            (features[capped].type != FeatureType::Boss && features[capped].style != Style::Shell))
            return false;
        features[capped].faces.push_back(face);
        return true;
    });
    const double bodyArea = claims.graph().area(claims.faces());
    for (const Indices& faces : claims.unblended().groups(others, [](int, const Link&) { return true; })) {
        const Features trims = readAsTrims(claims.unblended(), faces, bodyArea);
        append(features, trims.empty() ? Features{unrecognised(claims.unblended(), faces)} : trims);
    }
    return features;
}

} // namespace cognate
