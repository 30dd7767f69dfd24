#include "core/shape/region_match.h"

#include "core/patterns/tree_distance.h"

namespace cognate {
namespace {

/// Two sizes fit if they differ by less than this, plus the share below. Both were chosen by trial.
constexpr double fitSlackMillimetres = 0.02;
/// This share of the size allows for rounding on large features.
constexpr double fitSlackShare = 0.002;
/// In detailGap(), count, relative depth and relative size each have this weight. Chosen by trial.
constexpr double proportionWeight = 0.3;
/// Absolute size gets the rest of the weight.
constexpr double absoluteSizeWeight = 0.1;

Features shapingFeatures(const FeatureTree& tree, const Region& region)
{
    Features features = filtered(mapped(region.features, [&](int f) { return tree.features[f]; }),
                                 [](const Feature& f) { return !f.isBlend(); });
    sortBy(features, [](const Feature& feature) { return -sortKey(feature.boxVolume); });
    return features;
}

/// The sizes that must agree for one feature to fit where the other does. `lead` is the region's first.
std::vector<double> fittingSizes(const Feature& feature, const Feature& lead)
{
    const Sizes& s = feature.sizes;
    const bool passesThrough =
        feature.through && (feature.type == FeatureType::Hole || feature.type == FeatureType::Pocket);
    return {s.diameter,
            s.outerDiameter,
            s.length,
            s.width,
            s.radius,
            s.pitch,
            s.circleDiameter,
            passesThrough ? 0 : s.depth,
            lead.axis.distanceTo(feature.axis.origin)};
}

bool isSameKind(const Feature& a, const Feature& b)
{
    return std::tie(a.type, a.form, a.profile, a.style, a.through, a.count) ==
           std::tie(b.type, b.form, b.profile, b.style, b.through, b.count);
}

bool fitsExactly(const Features& wanted, const Features& found)
{
    const auto agree = [](double a, double b) { return std::abs(a - b) < fitSlackMillimetres + fitSlackShare * a; };
    const auto fitsFrom = [&](const Feature& lead) {
        Features left = found;
        for (const Feature& feature : wanted) {
            const std::vector<double> sizes = fittingSizes(feature, wanted.front());
            const auto twin = std::find_if(left.begin(), left.end(), [&](const Feature& other) {
                return isSameKind(feature, other) &&
                       std::equal(sizes.begin(), sizes.end(), fittingSizes(other, lead).begin(), agree);
            });
            if (twin == left.end())
                return false;
            left.erase(twin);
        }
        return true;
    };
    return wanted.size() == found.size() &&
           anyOf(found, [&](const Feature& lead) { return isSameKind(lead, wanted.front()) && fitsFrom(lead); });
}

/// From 0 to 1, for ranking regions whose trees are equal: how far each feature is from its nearest counterpart in
/// proportions and count, and a little in size.
double detailGap(const Features& wanted, const Features& found)
{
    const auto apart = [](double a, double b) { return std::abs(a - b) / (a + b + tolerance::roundoff); };
    const auto reach = [](const Feature& f) { return std::cbrt(f.boxVolume) + tolerance::roundoff; };
    return sumOf(wanted,
                 [&](const Feature& a) {
                     double nearest = 1;
                     for (const Feature& b : found)
                         if (a.type == b.type)
                             nearest = std::min(nearest, proportionWeight * apart(a.count, b.count) +
                                                             proportionWeight * apart(a.sizes.depth / reach(a),
                                                                                      b.sizes.depth / reach(b)) +
                                                             proportionWeight * apart(reach(a) / reach(wanted.front()),
                                                                                      reach(b) / reach(found.front())) +
                                                             absoluteSizeWeight * apart(reach(a), reach(b)));
                     return nearest;
                 }) /
           sizeOf(wanted);
}

} // namespace

std::optional<Region> regionPicked(const FeatureTree& tree, const Indices& fileFaces)
{
    const Indices owners = tree.ownerOfFileFaces();
    const Indices picked = sortedUnique(fileFaces);
    for (const Region& region : candidateRegions(tree)) {
        if (!allOf(picked, [&](int face) { return contains(region.features, owners[face]); }))
            continue;
        const Indices needed =
            tree.fileFacesOf(filtered(region.features, [&](int f) { return !tree.features[f].isBlend(); }));
        const bool understood =
            allOf(region.roots, [&](int root) { return tree.features[root].type != FeatureType::Other; });
        if (understood && std::includes(picked.begin(), picked.end(), needed.begin(), needed.end()))
            return region;
    }
    return std::nullopt;
}

RegionMatcher::RegionMatcher(const FeatureTree& tree, const Region& region, bool sameSizes)
    : m_tree(regionTreeOf(tree.features, childrenOf(tree.features), region, true)),
      m_features(shapingFeatures(tree, region)), m_sameSizes(sameSizes)
{
}

std::optional<FaceMatch> RegionMatcher::bestIn(const FeatureTree& target) const
{
    // A region at a larger tree distance is no match. Chosen by trial.
    constexpr double furthest = 0.5;
    // Proportions and counts can take at most this share off the similarity, so that structure counts most.
    constexpr double detailWeight = 0.2;
    const std::vector<Indices> children = childrenOf(target.features);
    std::optional<FaceMatch> best;
    for (const Region& region : candidateRegions(target)) {
        const double distance = treeDistance(m_tree, regionTreeOf(target.features, children, region, true), {});
        if (distance > furthest)
            continue;
        const Features found = shapingFeatures(target, region);
        const double similarity = (1 - distance) * (1 - detailWeight * detailGap(m_features, found));
        if ((!best || clearlyAbove(similarity, best->similarity)) && (!m_sameSizes || fitsExactly(m_features, found)))
            best = {target.fileFacesOf(region.features), similarity};
    }
    return best;
}

} // namespace cognate
