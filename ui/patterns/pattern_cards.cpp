#include "ui/patterns/pattern_cards.h"

#include "core/patterns/pattern_text.h"

#include <QCoreApplication>
#include <QLocale>

namespace cognate::ui {
namespace {

struct PatternText {
    Q_DECLARE_TR_FUNCTIONS(PatternText)
};

QString formatBits(double bits)
{
    return QLocale().toString(bits, 'f', 1);
}

QString shareOfModels(const Catalogue& catalogue, const Pattern& pattern)
{
    const double percent = 100.0 * pattern.models / std::max(catalogue.designs, 1);
    return QLocale().toString(percent, 'f', percent < 1 ? 1 : 0);
}

QString badgeOf(const Pattern& pattern)
{
    if (pattern.notes.hidden)
        return PatternText::tr("Hidden");
    switch (pattern.anchor.sort) {
    case Anchor::Sort::Own: return PatternText::tr("Your own");
    case Anchor::Sort::Compound: return PatternText::tr("Group");
    default: return {};
    }
}

} // namespace

ModelPlace placeOf(const Catalogue& catalogue, int instance)
{
    const Instance& found = catalogue.instances[instance];
    const MinedModel& model = catalogue.models[found.model];
    return {model.file, model.geometry, found.fileFaces, found.region.approach, {}, found.region.repeats};
}

Card patternCard(const Catalogue& catalogue, const Pattern& pattern)
{
    const QString sizes = sizesText(catalogue, pattern);
    return {.key = pattern.anchor.id(),
            .title = pattern.name(),
            .details = sizes.split(" · ", Qt::SkipEmptyParts)
                       << PatternText::tr("In %n part(s)", nullptr, pattern.models),
            .toolTip = pattern.name() + '\n' + sizes,
            .badge = badgeOf(pattern),
            .place = placeOf(catalogue, pattern.central),
            .faded = pattern.notes.hidden};
}

QString frequencyText(const Pattern& pattern)
{
    if (pattern.frequency == 0 && pattern.anchor.sort == Anchor::Sort::Compound)
        return PatternText::tr("No part has all of its members");
    return PatternText::tr("%n time(s) in %1", nullptr, pattern.frequency)
        .arg(PatternText::tr("%n part(s)", nullptr, pattern.models));
}

QString informationText(const Catalogue& catalogue, const Pattern& pattern)
{
    return PatternText::tr("Information: %1 bits, since %2% of the library's parts have it. The fewer have it, the "
                           "more it tells about a design.")
        .arg(formatBits(pattern.information), shareOfModels(catalogue, pattern));
}

QString verdictText(const Catalogue& catalogue, const Pattern& pattern)
{
    switch (pattern.verdict) {
    case Pattern::Verdict::TooRare:
        if (pattern.frequency > catalogue.options.frequencyAbove)
            return PatternText::tr("Too rare: only one design has it. Give it a name to list it anyway.");
        return PatternText::tr("Too rare: a pattern occurs more than %n time(s). Give it a name to list it anyway.",
                               nullptr, catalogue.options.frequencyAbove);
    case Pattern::Verdict::TooCommon:
        return PatternText::tr("Too common: a pattern has more than %1 bits. Give it a name to list it anyway.")
            .arg(formatBits(catalogue.options.informationAbove));
    default: return {};
    }
}

} // namespace cognate::ui
