#include "core/patterns/catalogue.h"

#include <QCryptographicHash>

namespace cognate {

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
    if (instance.region.complexity < options.minimumComplexity)
        return RegionVerdict::TooSimple;
    // Two unrecognised regions have equal trees without being alike, so they must not form a pattern.
    const bool unrecognised =
        anyOf(instance.tree, [](const RegionNode& root) { return root.type == FeatureType::Other; });
    return unrecognised ? RegionVerdict::Unrecognised : RegionVerdict::Kept;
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
                        .tooRare = candidatesThatAre(Pattern::Verdict::TooRare),
                        .tooCommon = candidatesThatAre(Pattern::Verdict::TooCommon)};
    counts.candidates = counts.tooRare + counts.tooCommon + candidatesThatAre(Pattern::Verdict::Kept);
    return counts;
}

} // namespace cognate
