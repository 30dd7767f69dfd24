#include "core/features/faces/leftovers.h"

#include "core/features/faces/sweep.h"
#include "core/features/faces/trims.h"

namespace cognate {
namespace {

Feature unrecognised(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    Feature other{.faces = faces};
    measureAlong(other, unblended, plausibleSweeps(unblended, faces).front().direction);
    return other;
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
    Pairs ends;
    for (const int face : claims.freeFaces()) {
        const auto rim = filtered(unblended.links(face), [](const Link& link) { return !link.inner; });
        const int wall = rim.empty() ? face : maxBy(rim, &Link::length).to;
        const Feature* around = claims.ownerOf(wall);
        if (around == nullptr || !(around->isTexture() || around->profile == Profile::Annular) ||
            !unblended.surface(face).isPlane() ||
            !parallel(unblended.surface(face).axis.direction, around->axis.direction, 0.02) || isLevelWithPrimary(face))
            continue;
        if (sumOf(rim, [&](const Link& link) { return claims.ownerOf(link.to) == around ? link.length : 0; }) >
            0.83 * sumOf(rim, &Link::length))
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
            return !unblended.links(face).empty() && allOf(unblended.links(face), [&](const Link& link) {
                return claims.isFree(link.to) && !link.isConvex();
            });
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
    Features features = filtered(claims.features(), [](const Feature& feature) { return feature.type != FeatureType::Other; });
    const Indices others = filtered(claims.faces(), [&](int face) { return claims.ownerOf(face)->type == FeatureType::Other; });
    const double bodyArea = claims.graph().area(claims.faces());
    for (const Indices& faces : claims.unblended().groups(others, [](int, const Link&) { return true; })) {
        const Features trims = readAsTrims(claims.unblended(), faces, bodyArea);
        append(features, trims.empty() ? Features{unrecognised(claims.unblended(), faces)} : trims);
    }
    return features;
}

} // namespace cognate
