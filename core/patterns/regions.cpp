#include "core/patterns/regions.h"

#include "core/base/grouping.h"

namespace cognate {
namespace {

/// Features count as sitting on one flat face if their axes are parallel within this many radians. Chosen by trial.
constexpr double sameSeatAngle = 0.02;

Context contextOf(const Features& features, const Indices& roots)
{
    const Feature& first = features[roots.front()];
    const bool oneSeat = allOf(roots, [&](int root) {
        return features[root].context == first.context &&
               (first.context != Context::Flat ||
                parallel(features[root].axis.direction, first.axis.direction, sameSeatAngle));
    });
    return oneSeat ? first.context : Context::Several;
}

/// Returns the direction from which a region is machined. A plain through hole looks the same from both ends, so any
/// other feature is preferred, and then the largest.
Vec3 approachOf(const Features& features, const Indices& roots)
{
    return features[maxBy(roots,
                          [&](int root) {
                              const Feature& feature = features[root];
                              return std::pair(!feature.through || feature.style != Style::Plain,
                                               sortKey(feature.boxVolume));
                          })]
        .axis.direction;
}

} // namespace

int leadOf(const Features& features, const Indices& roots)
{
    return maxBy(roots, [&](int root) {
        const Feature& feature = features[root];
        const bool isHub = feature.form != Form::Array && anyOf(feature.relations, [](const Relation& relation) {
                               return relation.kind == RelationKind::Aligned;
                           });
        return std::tuple(feature.style == Style::NutTrap, isHub, sortKey(feature.boxVolume));
    });
}

Region regionUnder(const Indices& roots, const Features& features, const std::vector<Indices>& children)
{
    int repeats = 0;
    for (const int root : roots)
        repeats = std::gcd(repeats, features[root].isTexture() ? 1 : features[root].count);
    return {.roots = roots,
            .features = sortedUnique(withDescendants(roots, children)),
            .context = contextOf(features, roots),
            .approach = approachOf(features, roots),
            .repeats = std::max(repeats, 1)};
}

std::vector<Region> candidateRegions(const FeatureTree& tree, bool alignedRelation)
{
    const Features& features = tree.features;
    const std::vector<Indices> children = childrenOf(features);
    Pairs related;
    for (const int feature : indicesOf(features))
        for (const Relation& relation : features[feature].relations)
            if (alignedRelation || relation.kind != RelationKind::Aligned)
                related.emplace_back(feature, relation.feature);
    const Indices nodes =
        filtered(indicesOf(features), [&](int f) { return features[f].parent != noFeature && !features[f].isBlend(); });

    std::vector<Region> regions = mapped(connectedGroups(nodes, related),
                                         [&](const Indices& roots) { return regionUnder(roots, features, children); });

    // Complexity is as "Design pattern modeling and extraction for CAD models" defines it: a basic feature counts 1,
    // and a combined feature or an array 2. Related siblings are designed together, so they add up. Of the independent
    // sets under them only the most complex counts. Children come after their parents, so going backwards meets them
    // first.
    Indices deepestUnder(features.size());
    Indices order = indicesOf(regions);
    sortBy(order, [&](int region) { return -features[regions[region].roots.front()].parent; });
    for (const int index : order) {
        Region& region = regions[index];
        region.complexity = deepestUnder[maxBy(region.roots, [&](int root) { return deepestUnder[root]; })];
        for (const int root : region.roots)
            region.complexity += features[root].form == Form::Basic ? 1 : 2;
        int& above = deepestUnder[features[region.roots.front()].parent];
        above = std::max(above, region.complexity);
    }
    return regions;
}

} // namespace cognate
