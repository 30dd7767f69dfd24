#include "core/patterns/purpose.h"

#include "core/features/standards.h"

namespace cognate {
namespace {

bool isScrewHoleOf(const Feature& hole, const Feature& trap)
{
    return hole.type == FeatureType::Hole && sameSize(hole.sizes.diameter, trap.sizes.diameter) &&
           hole.count == trap.count;
}

Purpose purposeOfFeature(const Feature& feature)
{
    const std::optional<Standard> standard = standardOf(feature);
    if (feature.style == Style::NutTrap)
        return {feature.profile == Profile::Hexagonal ? Purpose::Kind::NutTrap : Purpose::Kind::SideNutTrap,
                standard ? standard->size : ""};
    if (seatsABearing(feature))
        return {Purpose::Kind::BearingSeat, standard ? standard->size : ""};
    if (feature.style == Style::ScrewBoss)
        return {Purpose::Kind::ScrewBoss};
    return {feature.style == Style::SnapHook ? Purpose::Kind::SnapHook : Purpose::Kind::None};
}

Purpose purposeOfPair(const Feature& first, const Feature& second)
{
    if (first.style == Style::NutTrap && isScrewHoleOf(second, first))
        return purposeOfFeature(first);
    const Sizes& circle = second.sizes;
    const bool isBoltCircle = first.type == FeatureType::Hole && second.type == FeatureType::Hole &&
                              circle.circleDiameter > 0 && first.axis.distanceTo(second.axis.origin) < holePlaceSlack;
    const StandardInterface* mount =
        isBoltCircle ? standardOfBoltCircle(second.count, circle.circleDiameter, circle.diameter,
                                            std::max(first.sizes.diameter, first.sizes.outerDiameter))
                     : nullptr;
    return {mount != nullptr ? Purpose::Kind::Mount : Purpose::Kind::None, "", mount};
}

} // namespace

Purpose purposeOf(const Features& features, const Indices& roots)
{
    if (roots.size() != 2)
        return roots.size() == 1 ? purposeOfFeature(features[roots.front()]) : Purpose();
    const Purpose purpose = purposeOfPair(features[roots[0]], features[roots[1]]);
    return purpose.isKnown() ? purpose : purposeOfPair(features[roots[1]], features[roots[0]]);
}

QByteArray purposeKey(const Purpose& purpose)
{
    switch (purpose.kind) {
    case Purpose::Kind::NutTrap: return "nut " + QByteArray(purpose.size);
    case Purpose::Kind::SideNutTrap: return "side nut " + QByteArray(purpose.size);
    case Purpose::Kind::BearingSeat: return "bearing";
    case Purpose::Kind::Mount: return keyword(*purpose.mount).toUtf8();
    default: return {};
    }
}

std::vector<Region> regionsOfPurposeWithin(const std::vector<Region>& candidates, const Features& features)
{
    std::vector<Indices> found;
    for (const Region& whole : candidates) {
        if (whole.roots.size() == 1 || purposeOf(features, whole.roots).isKnown())
            continue;
        for (const int root : whole.roots) {
            const std::vector<Relation>& relations = features[root].relations;
            const auto partner = std::find_if(relations.begin(), relations.end(), [&](const Relation& relation) {
                return purposeOfPair(features[root], features[relation.feature]).isKnown();
            });
            if (partner != relations.end())
                found.push_back(sortedUnique(Indices{root, partner->feature}));
            else if (purposeOfFeature(features[root]).isKnown())
                found.push_back({root});
        }
    }
    const std::vector<Indices> children = found.empty() ? std::vector<Indices>() : childrenOf(features);
    return mapped(found, [&](const Indices& roots) { return regionUnder(roots, features, children); });
}

} // namespace cognate
