#include "app/cli/mining_arguments.h"

#include "app/cli/output.h"
#include "app/cli/terminal_progress.h"
#include "core/base/units.h"
#include "core/library/model_lookup.h"
#include "core/patterns/curation.h"
#include "core/search/library_mining.h"

namespace cognate::cli {
namespace {

std::array<double, 3> levelWeightsFrom(const QString& text)
{
    const auto weights =
        mapped(text.split(','), [](const QString& weight) { return parseNumber(weight).value_or(-1); });
    if (weights.size() != 3 || weights[0] <= 0 || weights[1] < 0 || weights[2] < 0)
        throw UsageError(
            "--level-weights takes three numbers, as in 0.6,0.25,0.15. The first must be above 0, and none below.");
    return {weights[0], weights[1], weights[2]};
}

} // namespace

QList<QCommandLineOption> miningOptions()
{
    const MiningOptions defaults;
    return {
        libraryOption(),
        {"preset", "default, or paper for the values and rules of the design-pattern paper.", "NAME"},
        {"min-complexity", QString("Leave out simpler regions (%1).").arg(defaults.minimumComplexity), "N"},
        {"spread", QString("How far an instance may be from its pattern's centre, 0 to 1 (%1).").arg(defaults.spread),
         "D"},
        {"fine-spread", QString("The same for fine patterns (%1).").arg(defaults.fineSpread), "D"},
        {"relation-weight",
         QString("The share of a feature's similarity that its relations have, 0 to 1 (%1).")
             .arg(defaults.distance.relationWeight),
         "W"},
        {"level-weights", "The weights of a tree's three levels, which are scaled to sum to 1 (0.6,0.25,0.15).",
         "A,B,C"},
        {"size-weight",
         QString("In fine patterns, the weight of size against the number of faces, 0 to 1 (%1).")
             .arg(defaults.fineSizeWeight),
         "W"},
        {"any-geometry", "Let regions with like trees be one pattern, whatever their proportions and arrangement."},
        {"any-region",
         "Also mine regions of no definite shape and those that are most of their part, as the paper does."},
        {"count-copies", "Count each copy and revision of a part, and each part of an assembly."},
        {"frequency-above", QString("A pattern needs more instances than this (%1).").arg(defaults.frequencyAbove),
         "N"},
        {"information-above",
         QString("And more bits: 1 is a pattern that half the models have (%1).").arg(defaults.informationAbove),
         "BITS"},
        {"min-matches",
         QString("A region needs this many exact matches to be reusable (%1).").arg(defaults.minimumExactFrequency),
         "N"},
        {"min-reusability", QString("Leave out less reusable regions (%1).").arg(defaults.minimumReusability), "N"}};
}

Catalogue catalogueFor(const Library& library, const Arguments& arguments)
{
    MiningOptions options =
        arguments.choice("preset", {"default", "paper"}) == "paper" ? MiningOptions::paper() : MiningOptions();
    options.minimumComplexity = arguments.whole("min-complexity", options.minimumComplexity, 1);
    options.spread = arguments.number("spread", options.spread, 0, 1);
    options.fineSpread = arguments.number("fine-spread", options.fineSpread, 0, 1);
    options.distance.relationWeight = arguments.number("relation-weight", options.distance.relationWeight, 0, 1);
    if (arguments.has("level-weights"))
        options.distance.levelWeights = levelWeightsFrom(arguments.text("level-weights"));
    options.fineSizeWeight = arguments.number("size-weight", options.fineSizeWeight, 0, 1);
    options.distance.requireAlikeGeometry &= !arguments.has("any-geometry");
    options.definiteOnly &= !arguments.has("any-region");
    options.countDesigns &= !arguments.has("count-copies");
    options.frequencyAbove = arguments.whole("frequency-above", options.frequencyAbove, 0);
    options.informationAbove = arguments.number("information-above", options.informationAbove, -1, 64);
    options.minimumExactFrequency = arguments.whole("min-matches", options.minimumExactFrequency, 1);
    options.minimumReusability = arguments.whole("min-reusability", options.minimumReusability, 0);
    warnOfOutdatedFiles(outdatedFileCount(library));
    return loadCatalogue(library, options, TerminalProgress());
}

const Pattern& requirePattern(const Catalogue& catalogue, const QString& id)
{
    const Pattern* pattern = catalogue.findPattern(id);
    if (pattern == nullptr)
        throw Error(
            QString("The library has no pattern %1. \"patterns --all\" lists the ids; give the same thresholds here.")
                .arg(id));
    return *pattern;
}

QList<QCommandLineOption> selectionOptions()
{
    return {{"level", "coarse compares structure only; fine also sizes and face counts (coarse).", "LEVEL"},
            {"find",
             "Only patterns with all these words in their title, name, functions, fields or notes. \"or\" gives an "
             "alternative.",
             "WORDS"},
            {"all", "Also the hidden patterns, and the candidates that a filter removed."}};
}

std::vector<const Pattern*> selectPatterns(const Catalogue& catalogue, const Arguments& arguments)
{
    const bool fine = arguments.choice("level", {"coarse", "fine"}) == "fine";
    const auto isShown = [&](const Pattern& pattern) { return arguments.has("all") || pattern.isListed(); };
    const auto isFound = [&](const Pattern& pattern) { return matchesWords(pattern, arguments.text("find")); };
    std::vector<const Pattern*> selected;
    for (const Pattern& pattern : catalogue.patterns) {
        if (!fine && isShown(pattern) && isFound(pattern))
            selected.push_back(&pattern);
        if (fine && pattern.anchor.sort == Anchor::Sort::Coarse && (arguments.has("all") || !pattern.notes.hidden))
            for (const Pattern& part : pattern.parts)
                if (isShown(part) && (isFound(part) || isFound(pattern)))
                    selected.push_back(&part);
    }
    sortBy(selected, [](const Pattern* pattern) { return std::pair(-pattern->usefulness, -pattern->frequency); });
    return selected;
}

} // namespace cognate::cli
