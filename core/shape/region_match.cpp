#include "core/shape/region_match.h"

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

/// A region at a larger tree distance is no match. Chosen by trial.
constexpr double furthestTree = 0.5;
constexpr DistanceOptions anyGeometry{.requireAlikeGeometry = false};

using Member = RegionDigest::Member;

Member memberOf(const Feature& feature, const Vec3& regionOrigin)
{
    const auto narrow = [](double value) { return static_cast<float>(value); };
    const auto narrowed = [&](const Vec3& v) { return std::array{narrow(v.x), narrow(v.y), narrow(v.z)}; };
    const Sizes& s = feature.sizes;
    return {feature.type,
            feature.form,
            feature.profile,
            feature.style,
            feature.through ? 1 : 0,
            feature.count,
            narrow(widthOf(feature)),
            narrow(s.diameter),
            narrow(s.outerDiameter),
            narrow(s.length),
            narrow(s.width),
            narrow(s.radius),
            narrow(s.pitch),
            narrow(s.circleDiameter),
            narrow(s.depth),
            narrowed(feature.axis.origin - regionOrigin),
            narrowed(feature.axis.direction)};
}

RegionDigest digestOfRegion(const Features& features, const std::vector<Indices>& children, const Region& region)
{
    Indices shaping = filtered(region.features, [&](int feature) { return !features[feature].isBlend(); });
    sortBy(shaping, [&](int feature) { return -sortKey(features[feature].boxVolume); });
    return {FlatTree(regionTreeOf(features, children, region, true), anyGeometry),
            mapped(shaping, [&](int f) { return memberOf(features[f], features[shaping.front()].axis.origin); }),
            std::max(widthOf(features[leadOf(features, region.roots)]), tolerance::length), region.repeats};
}

Axis axisOfMember(const Member& member)
{
    const auto widened = [](const std::array<float, 3>& v) { return Vec3{v[0], v[1], v[2]}; };
    return {widened(member.origin), widened(member.direction)};
}

/// The sizes that must agree for one feature to fit where the other does. `lead` is the region's first.
std::array<double, 9> fittingSizes(const Member& m, const Member& lead)
{
    const bool passesThrough = m.through != 0 && (m.type == FeatureType::Hole || m.type == FeatureType::Pocket);
    return {m.diameter,
            m.outerDiameter,
            m.length,
            m.width,
            m.radius,
            m.pitch,
            m.circleDiameter,
            passesThrough ? 0 : m.depth,
            axisOfMember(lead).distanceTo(axisOfMember(m).origin)};
}

bool isSameKind(const Member& a, const Member& b)
{
    return std::tie(a.type, a.form, a.profile, a.style, a.through, a.count) ==
           std::tie(b.type, b.form, b.profile, b.style, b.through, b.count);
}

bool fitsExactly(const std::vector<Member>& wanted, const std::vector<Member>& found)
{
    const auto agree = [](double a, double b) { return std::abs(a - b) < fitSlackMillimetres + fitSlackShare * a; };
    const auto fitsFrom = [&](const Member& lead) {
        std::vector<Member> left = found;
        for (const Member& member : wanted) {
            const auto sizes = fittingSizes(member, wanted.front());
            const auto twin = std::find_if(left.begin(), left.end(), [&](const Member& other) {
                return isSameKind(member, other) && std::ranges::equal(sizes, fittingSizes(other, lead), agree);
            });
            if (twin == left.end())
                return false;
            left.erase(twin);
        }
        return true;
    };
    return wanted.size() == found.size() &&
           anyOf(found, [&](const Member& lead) { return isSameKind(lead, wanted.front()) && fitsFrom(lead); });
}

/// From 0 to 1. Two values that do not apply, and are 0, agree.
double ratioOf(double a, double b)
{
    constexpr double leastRatio = 0.25; // A value that only one has, such as a pitch, counts as this.
    return sameSize(a, b) ? 1 : std::max(leastRatio, std::min(a, b) / std::max(a, b));
}

/// How well two features agree in count, spacing and proportions. Lengths are taken against the width of each region's
/// lead, and the count of its repeats is left out.
double agreementOf(const Member& a, const RegionDigest& ofA, const Member& b, const RegionDigest& ofB)
{
    const auto lengths = [&](double inA, double inB) { return ratioOf(inA / ofA.leadWidth, inB / ofB.leadWidth); };
    const auto spacingOf = [](const Member& m) { return m.circleDiameter > 0 ? m.circleDiameter : m.pitch; };
    double arrangement = ratioOf(1.0 * a.count / ofA.repeats, 1.0 * b.count / ofB.repeats);
    if (ofA.repeats == 1 && ofB.repeats == 1)
        arrangement *= lengths(spacingOf(a), spacingOf(b));
    const double proportions = lengths(a.across, b.across) * lengths(a.length, b.length) *
                               (a.through != 0 && b.through != 0 ? 1 : lengths(a.depth, b.depth));
    return std::pow(arrangement, arrangementPower) * std::pow(proportions, proportionPower);
}

/// Each wanted feature takes its best counterpart. One that has none is left out, since the tree distance counts it.
double agreementOf(const RegionDigest& wanted, const RegionDigest& found)
{
    double product = 1;
    for (const Member& a : wanted.members) {
        double best = 0;
        for (const Member& b : found.members)
            if (a.type == b.type)
                best = std::max(best, agreementOf(a, wanted, b, found));
        product *= best > 0 ? best : 1;
    }
    // The root keeps a region of many features from losing more for the same differences than one of two.
    return std::pow(product, std::min(1.0, 2.0 / sizeOf(wanted.members))) *
           std::pow(ratioOf(wanted.leadWidth, found.leadWidth), scalePower) *
           std::pow(ratioOf(wanted.repeats, found.repeats), proportionPower);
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

std::vector<RegionDigest> regionDigestsOf(const FeatureTree& tree)
{
    const std::vector<Indices> children = childrenOf(tree.features);
    return mapped(candidateRegions(tree),
                  [&](const Region& region) { return digestOfRegion(tree.features, children, region); });
}

RegionMatcher::RegionMatcher(const FeatureTree& tree, const Region& region, bool sameSizes)
    : m_wanted(digestOfRegion(tree.features, childrenOf(tree.features), region)), m_sameSizes(sameSizes)
{
}

std::pair<int, double> RegionMatcher::bestAmong(const std::vector<RegionDigest>& regions) const
{
    std::pair<int, double> best{};
    for (int place = 0; place < sizeOf(regions); ++place) {
        const RegionDigest& found = regions[place];
        const double distance = treeDistance(m_wanted.tree, found.tree, anyGeometry, furthestTree);
        if (distance > furthestTree || 1 - distance <= best.second ||
            (m_sameSizes && !fitsExactly(m_wanted.members, found.members)))
            continue;
        if (const double similarity = (1 - distance) * agreementOf(m_wanted, found);
            best.second == 0 || clearlyAbove(similarity, best.second))
            best = {place, similarity};
    }
    return best;
}

double RegionMatcher::bestSimilarityIn(const std::vector<RegionDigest>& regions) const
{
    return bestAmong(regions).second;
}

std::optional<FaceMatch> RegionMatcher::bestIn(const FeatureTree& target) const
{
    const auto [place, similarity] = bestAmong(regionDigestsOf(target));
    if (similarity == 0)
        return std::nullopt;
    return FaceMatch{target.fileFacesOf(candidateRegions(target)[place].features), similarity};
}

} // namespace cognate
