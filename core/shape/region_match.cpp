#include "core/shape/region_match.h"

#include "core/patterns/tree_distance.h"

namespace cognate {
namespace {

/// Two sizes fit if they differ by less than this, plus the share below. Both were chosen by trial.
constexpr double fitSlackMillimetres = 0.02;
/// This share of the size allows for rounding on large features.
constexpr double fitSlackShare = 0.002;
/// The powers to which the ratios of two features' values are raised before they are multiplied. Twice the count or the
/// spacing costs about a third, twice the depth a sixth, and twice the scale of the whole only breaks ties.
constexpr double arrangementPower = 0.55;
constexpr double proportionPower = 0.25;
constexpr double scalePower = 0.03;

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

/// From 0 to 1. Two values that do not apply, and are 0, agree.
double ratioOf(double a, double b)
{
    constexpr double leastRatio = 0.25; // A value that only one has, such as a pitch, counts as this.
    return sameSize(a, b) ? 1 : std::max(leastRatio, std::min(a, b) / std::max(a, b));
}

/// How well two features agree in count, spacing and proportions. Lengths are taken against the width of each region's
/// lead, and the count of its repeats is left out.
double agreementOf(const Feature& a, const RegionScale& ofA, const Feature& b, const RegionScale& ofB)
{
    const auto lengths = [&](double inA, double inB) { return ratioOf(inA / ofA.width, inB / ofB.width); };
    const auto spacingOf = [](const Sizes& s) { return s.circleDiameter > 0 ? s.circleDiameter : s.pitch; };
    double arrangement = ratioOf(1.0 * a.count / ofA.repeats, 1.0 * b.count / ofB.repeats);
    if (ofA.repeats == 1 && ofB.repeats == 1)
        arrangement *= lengths(spacingOf(a.sizes), spacingOf(b.sizes));
    const double proportions = lengths(widthOf(a), widthOf(b)) * lengths(a.sizes.length, b.sizes.length) *
                               (a.through && b.through ? 1 : lengths(a.sizes.depth, b.sizes.depth));
    return std::pow(arrangement, arrangementPower) * std::pow(proportions, proportionPower);
}

/// Each wanted feature takes its best counterpart. One that has none is left out, since the tree distance counts it.
double agreementOf(const Features& wanted, const RegionScale& ofWanted, const Features& found,
                   const RegionScale& ofFound)
{
    double product = 1;
    for (const Feature& a : wanted) {
        double best = 0;
        for (const Feature& b : found)
            if (a.type == b.type)
                best = std::max(best, agreementOf(a, ofWanted, b, ofFound));
        product *= best > 0 ? best : 1;
    }
    // The root keeps a region of many features from losing more for the same differences than one of two.
    return std::pow(product, std::min(1.0, 2.0 / sizeOf(wanted))) *
           std::pow(ratioOf(ofWanted.width, ofFound.width), scalePower) *
           std::pow(ratioOf(ofWanted.repeats, ofFound.repeats), proportionPower);
}

RegionScale scaleOf(const FeatureTree& tree, const Region& region)
{
    return {std::max(widthOf(tree.features[leadOf(tree.features, region.roots)]), tolerance::length), region.repeats};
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
      m_features(shapingFeatures(tree, region)), m_scale(scaleOf(tree, region)), m_sameSizes(sameSizes)
{
}

std::optional<FaceMatch> RegionMatcher::bestIn(const FeatureTree& target) const
{
    // A region at a larger tree distance is no match. Chosen by trial.
    constexpr double furthest = 0.5;
    const std::vector<Indices> children = childrenOf(target.features);
    std::optional<FaceMatch> best;
    for (const Region& region : candidateRegions(target)) {
        const double distance = treeDistance(m_tree, regionTreeOf(target.features, children, region, true),
                                             {.requireAlikeGeometry = false});
        if (distance > furthest)
            continue;
        const Features found = shapingFeatures(target, region);
        const double similarity = (1 - distance) * agreementOf(m_features, m_scale, found, scaleOf(target, region));
        if ((!best || clearlyAbove(similarity, best->similarity)) && (!m_sameSizes || fitsExactly(m_features, found)))
            best = {target.fileFacesOf(region.features), similarity};
    }
    return best;
}

} // namespace cognate
