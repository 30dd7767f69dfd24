#include "core/patterns/pattern_text.h"

#include "core/base/language.h"
#include "core/base/units.h"
#include "core/features/description.h"
#include "core/features/standard_sizes.h"
#include "core/interfaces/interface.h"
#include "core/patterns/region_title.h"

#include <QCoreApplication>
#include <QStringList>

namespace cognate {
namespace {

struct PatternWords {
    Q_DECLARE_TR_FUNCTIONS(RegionTitle)
};

/// A card has room for the sizes of this many features.
constexpr int mostSized = 2;
/// A variant's name gives at most this many sizes.
constexpr int mostInAName = 3;

/// The sizes that one of a pattern's features has in all instances. Those that do not apply stay empty.
struct SizeRanges {
    Feature typical;
    Interval count;
    Interval diameter;
    Interval length;
    Interval width;
    Interval depth;
    Interval circle;
    bool someHaveNoDepth = false;

    void add(const Feature& feature, int repeats)
    {
        const auto addIfSet = [](Interval& range, double size) {
            if (size > 0)
                range.add(size);
        };
        const Sizes& sizes = feature.sizes;
        const int members = std::max(1, feature.count / repeats);
        count.add(members);
        if (feature.isRound())
            addIfSet(diameter, feature.type == FeatureType::Hole && members > 1 ? sizes.diameter : widthOf(feature));
        else
            addIfSet(width, sizes.acrossFlats > 0 ? sizes.acrossFlats : sizes.width);
        if (!feature.isRound() && sizes.acrossFlats == 0)
            addIfSet(length, sizes.length);
        someHaveNoDepth = someHaveNoDepth || feature.through || members > 1;
        if (someHaveNoDepth)
            depth = {};
        else
            addIfSet(depth, sizes.depth);
        if (repeats == 1)
            addIfSet(circle, sizes.circleDiameter);
    }
};

QString textOf(const Interval& range)
{
    return formatRange(range.low, range.high);
}

/// Returns the lead, and then the other features from the largest down.
Features mainFeaturesOf(const Catalogue& catalogue, const Instance& instance)
{
    const Features& features = catalogue.models[instance.model].tree.features;
    const int lead = leadOf(features, instance.region.roots);
    Indices shaping = filtered(instance.region.features, [&](int feature) { return !features[feature].isBlend(); });
    sortBy(shaping, [&](int feature) { return std::pair(feature != lead, -sortKey(features[feature].boxVolume)); });
    return mapped(shaping, [&](int feature) { return features[feature]; });
}

/// Takes the main features of one instance, and in each of the others the largest of the same type that is left.
std::vector<SizeRanges> rangesOf(const Catalogue& catalogue, int typical, const Indices& instances)
{
    auto ranges = mapped(mainFeaturesOf(catalogue, catalogue.instances[typical]),
                         [](const Feature& feature) { return SizeRanges{feature}; });
    // What lies around a nut or a bearing differs from part to part, and is no size of the pattern.
    const Purpose& purpose = catalogue.instances[typical].tree.front().purpose;
    ranges.resize(std::min(sizeOf(ranges), purpose.isForABoughtPart() && purpose.mount == nullptr ? 1 : mostSized));
    for (const int index : instances) {
        const Instance& instance = catalogue.instances[index];
        Features left = mainFeaturesOf(catalogue, instance);
        for (SizeRanges& range : ranges)
            if (const auto partner = std::ranges::find(left, range.typical.type, &Feature::type);
                partner != left.end()) {
                range.add(*partner, instance.region.repeats);
                left.erase(partner);
            }
    }
    return ranges;
}

QString textOf(const SizeRanges& ranges)
{
    const auto widthText = [&] {
        return ranges.typical.sizes.acrossFlats > 0 ? PatternWords::tr("%1 across flats").arg(textOf(ranges.width))
                                                    : textOf(ranges.width);
    };
    QStringList factors;
    if (ranges.count.high > 1)
        factors << (ranges.count.length() == 0 ? QString::number(ranges.count.low)
                                               : QString("%1–%2").arg(ranges.count.low).arg(ranges.count.high));
    if (!ranges.diameter.isEmpty())
        factors << "Ø" + textOf(ranges.diameter);
    if (!ranges.length.isEmpty())
        factors << textOf(ranges.length);
    if (!ranges.width.isEmpty())
        factors << widthText();
    if (!ranges.depth.isEmpty())
        factors << textOf(ranges.depth);
    const QString text = factors.join(" × ");
    return ranges.circle.isEmpty() ? text : PatternWords::tr("%1 on Ø%2").arg(text, textOf(ranges.circle));
}

struct NamedRange {
    QString form;
    Interval range;
};

std::vector<NamedRange> namedRangesOf(const std::vector<SizeRanges>& features)
{
    std::vector<NamedRange> named;
    for (const SizeRanges& sizes : features) {
        const QString owner = named.empty() ? "" : typeName(sizes.typical.type).toLower() + ' ';
        append(named, {{owner + "Ø%1", sizes.diameter},
                       {owner + PatternWords::tr("length %1"), sizes.length},
                       {owner + PatternWords::tr("width %1"), sizes.width},
                       {owner + (sizes.typical.isCut() ? PatternWords::tr("depth %1") : PatternWords::tr("height %1")),
                        sizes.depth},
                       {PatternWords::tr("circle Ø%1"), sizes.circle}});
    }
    return named;
}

/// Names a screw only if it is the one size that all holes are for.
QString screwBossTitle(const std::vector<SizeRanges>& ranges)
{
    const QString diameters = textOf(ranges.front().diameter);
    const Interval holes = ranges.back().typical.type == FeatureType::Hole ? ranges.back().diameter : Interval();
    // A screw cuts its own thread in a boss or passes through it, so the loosest holes of takesScrew() do not occur.
    const auto isFor = [](double hole, const standards::Screw& screw) {
        return takesScrew(hole, screw.diameter) && hole < screw.looseHole + tolerance::concentric;
    };
    QStringList screws;
    for (const standards::Screw& screw : standards::metricScrews)
        if (isFor(holes.low, screw) && isFor(holes.high, screw))
            screws << screw.size;
    return screws.size() == 1 ? PatternWords::tr("Screw boss Ø%1 for %2").arg(diameters, screws.front())
                              : PatternWords::tr("Screw boss Ø%1").arg(diameters);
}

/// Turns the arrays that only repeat a region into single features.
RegionTree withoutRepeats(RegionTree tree)
{
    for (RegionNode& node : tree) {
        if (node.form == Form::Array && node.look.members == 1)
            node.form = Form::Basic;
        node.children = withoutRepeats(std::move(node.children));
    }
    return tree;
}

/// The title is in the plural only if every instance is an array.
QString titleByFeatures(const Catalogue& catalogue, const Pattern& pattern)
{
    const RegionTree& central = catalogue.instances[pattern.central].tree;
    const bool occursSingly =
        anyOf(pattern.instances, [&](int i) { return catalogue.instances[i].region.repeats == 1; });
    return regionTitle(occursSingly ? withoutRepeats(central) : central);
}

} // namespace

QString patternTitle(const Catalogue& catalogue, const Pattern& pattern)
{
    const Instance& central = catalogue.instances[pattern.central];
    const Purpose& purpose = central.tree.front().purpose;
    const auto allAre = [&](auto isSo) {
        return allOf(pattern.instances, [&](int i) { return isSo(catalogue.instances[i].tree.front().purpose); });
    };
    if (!allAre([&](const Purpose& other) { return other.kind == purpose.kind && other.mount == purpose.mount; }))
        return titleByFeatures(catalogue, pattern);
    const QString size =
        allAre([&](const Purpose& other) { return qstrcmp(other.size, purpose.size) == 0; }) ? purpose.size : "";
    const auto sized = [&](const QString& form) { return capitalised(form.arg(size).simplified()); };
    switch (purpose.kind) {
    case Purpose::Kind::NutTrap: return sized(PatternWords::tr("%1 nut trap"));
    case Purpose::Kind::SideNutTrap: return sized(PatternWords::tr("%1 nut trap from the side"));
    case Purpose::Kind::BearingSeat: return sized(PatternWords::tr("%1 bearing seat"));
    case Purpose::Kind::Mount: return titleOf(*purpose.mount);
    case Purpose::Kind::ScrewBoss: return screwBossTitle(rangesOf(catalogue, pattern.central, pattern.instances));
    default: return titleByFeatures(catalogue, pattern);
    }
}

QString sizesText(const Catalogue& catalogue, const Pattern& pattern)
{
    if (pattern.anchor.sort == Anchor::Sort::Compound)
        return {};
    const StandardInterface* mount = catalogue.instances[pattern.central].tree.front().purpose.mount;
    QStringList features;
    for (const SizeRanges& ranges : rangesOf(catalogue, pattern.central, catalogue.shownInstances(pattern)))
        // A motor's data sheet gives a square, where recognition sees a bolt circle.
        features << (mount != nullptr && !ranges.circle.isEmpty()
                         ? holesText({.layout = upright(mount->layout), .diameters = ranges.diameter})
                         : textOf(ranges));
    features.removeAll(QString());
    return features.join(" · ");
}

QString variantName(const Catalogue& catalogue, const Pattern& coarse, const Pattern& variant)
{
    if (!variant.notes.name.isEmpty())
        return variant.notes.name;
    const auto sizesIn = [&](const Pattern& pattern) {
        return namedRangesOf(rangesOf(catalogue, coarse.central, pattern.instances));
    };
    const std::vector<NamedRange> own = sizesIn(variant);
    std::vector<std::vector<NamedRange>> others;
    for (const Pattern& other : coarse.parts)
        if (other.anchor != variant.anchor)
            others.push_back(sizesIn(other));

    // Each step takes the size that rules out most of the variants that are still like this one.
    Indices telling;
    while (sizeOf(telling) < mostInAName && !others.empty()) {
        const auto differs = [&](int size) {
            return [&own, size](const std::vector<NamedRange>& other) {
                return !own[size].range.isEmpty() &&
                       own[size].range.overlap(other[size].range) < -tolerance::concentric;
            };
        };
        const int best = maxBy(indicesOf(own), [&](int size) { return countOf(others, differs(size)); });
        if (std::erase_if(others, differs(best)) == 0)
            break;
        telling.push_back(best);
    }
    QStringList words;
    for (const int size : sortedUnique(telling))
        words << own[size].form.arg(textOf(own[size].range));
    // Variants of the same sizes differ in their features.
    return words.isEmpty() ? regionTitle(catalogue.instances[variant.central].tree) : capitalised(commaList(words));
}

} // namespace cognate
