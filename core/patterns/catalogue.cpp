#include "core/patterns/catalogue.h"

#include <QCryptographicHash>

namespace cognate {
namespace {

/// A region that covers more than this share of its part is that part's form, and no detail to reuse elsewhere.
constexpr double mostOfAPart = 0.53;

/// The area of the largest side of a feature's box.
double silhouetteOf(const Feature& feature)
{
    const double width = widthOf(feature);
    const double length = feature.isRound() ? width : feature.sizes.length;
    return std::max({length * width, length * feature.sizes.depth, width * feature.sizes.depth});
}

bool isDefinite(const Features& features, const Region& region)
{
    const int lead = leadOf(features, region.roots);
    return allOf(region.features, [&](int f) { return features[f].isBlend() || hasDefiniteShape(features[f]); }) &&
           silhouetteOf(features[lead]) <= mostOfAPart * silhouetteOf(features[rootOf(features, lead)]);
}

} // namespace

const char* keyword(Anchor::Sort sort)
{
    return std::array{"coarse", "fine", "own", "compound"}.at(static_cast<size_t>(sort));
}

QString Anchor::id() const
{
    return QString::fromLatin1(
        QCryptographicHash::hash(keyword(sort) + key, QCryptographicHash::Sha256).toHex().first(10));
}

RegionVerdict Catalogue::verdictOn(const Instance& instance) const
{
    if (options.definiteOnly && instance.tree.front().purpose.isKnown())
        return RegionVerdict::Kept;
    if (instance.region.complexity < options.minimumComplexity)
        return RegionVerdict::TooSimple;
    // Two unrecognised regions have equal trees without being alike, so they must not form a pattern.
    const bool unrecognised =
        anyOf(instance.tree, [](const RegionNode& root) { return root.type == FeatureType::Other; });
    if (unrecognised)
        return RegionVerdict::Unrecognised;
    return !options.definiteOnly || isDefinite(models[instance.model].tree.features, instance.region)
               ? RegionVerdict::Kept
               : RegionVerdict::Indefinite;
}

std::vector<const RegionKind*> Catalogue::rankedKinds() const
{
    auto ranked = mapped(kinds, [](const auto& entry) { return &entry.second; });
    sortBy(ranked, [](const RegionKind* kind) {
        return std::tuple(-kind->reusability, -sizeOf(kind->instances), -kind->complexity);
    });
    return ranked;
}

const Pattern* Catalogue::findPattern(const QString& id) const
{
    for (const Pattern& pattern : patterns)
        if (pattern.anchor.id() == id)
            return &pattern;
    for (const Pattern& pattern : patterns)
        for (const Pattern& part : pattern.parts)
            if (part.anchor.id() == id)
                return &part;
    return nullptr;
}

Indices Catalogue::shownInstances(const Pattern& pattern) const
{
    return filtered(pattern.instances, [this](int instance) { return !instances[instance].hidden; });
}

FilterCounts countFiltered(const Catalogue& catalogue)
{
    const auto regionsThatAre = [&](RegionVerdict verdict) {
        return countOf(catalogue.instances,
                       [&](const Instance& instance) { return catalogue.verdictOn(instance) == verdict; });
    };
    const auto candidatesThatAre = [&](Pattern::Verdict verdict) {
        return countOf(catalogue.patterns,
                       [&](const Pattern& p) { return p.anchor.sort == Anchor::Sort::Coarse && p.verdict == verdict; });
    };
    FilterCounts counts{.regions = sizeOf(catalogue.instances),
                        .tooSimple = regionsThatAre(RegionVerdict::TooSimple),
                        .unrecognised = regionsThatAre(RegionVerdict::Unrecognised),
                        .indefinite = regionsThatAre(RegionVerdict::Indefinite),
                        .tooRare = candidatesThatAre(Pattern::Verdict::TooRare),
                        .tooCommon = candidatesThatAre(Pattern::Verdict::TooCommon)};
    counts.candidates = counts.tooRare + counts.tooCommon + candidatesThatAre(Pattern::Verdict::Kept);
    return counts;
}

} // namespace cognate
