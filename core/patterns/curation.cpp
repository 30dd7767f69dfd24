#include "core/patterns/curation.h"

#include "core/patterns/mining.h"
#include "core/patterns/region_title.h"

#include <QCoreApplication>
#include <QStringList>

namespace cognate {
namespace {

std::vector<Anchor> membersOf(const Anchor& compound)
{
    return mapped(compound.key.split('\n'), [](const QByteArray& line) {
        return Anchor{static_cast<Anchor::Sort>(line.left(1).toInt()), QByteArray::fromPercentEncoding(line.mid(2))};
    });
}

/// The anchors that lead to a mined pattern, the one with most instances first.
std::vector<Anchor> anchorsOf(const Pattern& pattern, const Catalogue& catalogue)
{
    std::map<Anchor, int> counts;
    for (const int instance : pattern.instances) {
        const RegionTree& tree = catalogue.instances[instance].tree;
        ++counts[{pattern.anchor.sort, pattern.anchor.sort == Anchor::Sort::Fine ? fineKey(tree) : coarseKey(tree)}];
    }
    auto anchors = mapped(counts, [](const auto& entry) { return entry.first; });
    sortBy(anchors, [&](const Anchor& anchor) { return -counts[anchor]; });
    return anchors;
}

void addWords(QString& text, const QString& more)
{
    if (!more.isEmpty() && !("; " + text + "; ").contains("; " + more + "; "))
        text += (text.isEmpty() ? "" : "; ") + more;
}

/// Attaches the users' notes to a pattern. If a new clustering has united patterns that each had notes, all are kept.
void annotate(Pattern& pattern, const Catalogue& catalogue, const Curation& curation)
{
    ratePattern(pattern, catalogue);
    bool first = true;
    for (const Anchor& anchor : anchorsOf(pattern, catalogue)) {
        const auto entry = curation.patterns.find(anchor);
        if (entry == curation.patterns.end())
            continue;
        if (std::exchange(first, false)) {
            pattern.anchor = anchor;
            pattern.notes.hidden = entry->second.hidden;
        }
        for (const auto field :
             {&PatternNotes::name, &PatternNotes::functions, &PatternNotes::fields, &PatternNotes::notes})
            addWords(pattern.notes.*field, entry->second.*field);
    }
}

const Pattern* patternAt(const Anchor& anchor, const Catalogue& catalogue)
{
    const auto isIt = [&](const Pattern& pattern) {
        return pattern.anchor.sort == anchor.sort &&
               (pattern.anchor == anchor ||
                (anchor.sort <= Anchor::Sort::Fine && contains(anchorsOf(pattern, catalogue), anchor)));
    };
    for (const Pattern& pattern : catalogue.patterns) {
        if (isIt(pattern))
            return &pattern;
        if (const auto part = std::find_if(pattern.parts.begin(), pattern.parts.end(), isIt);
            part != pattern.parts.end())
            return &*part;
    }
    return nullptr;
}

Pattern ownPattern(const Anchor& anchor, const Catalogue& catalogue)
{
    Pattern pattern{.anchor = anchor};
    if (const auto kind = catalogue.kinds.find(anchor.key); kind != catalogue.kinds.end()) {
        pattern.instances = kind->second.instances;
        pattern.title = regionTitle(catalogue.instances[pattern.instances.front()].tree);
    }
    return pattern;
}

Pattern compoundPattern(const Anchor& anchor, const Catalogue& catalogue)
{
    Pattern pattern{.anchor = anchor};
    QStringList names;
    for (const Anchor& member : membersOf(anchor)) {
        const Pattern* part = patternAt(member, catalogue);
        if (part == nullptr || anyOf(pattern.parts, [&](const Pattern& known) { return known.anchor == part->anchor; }))
            continue;
        pattern.parts.push_back(*part);
        append(pattern.instances, part->instances);
        names << part->name();
    }
    pattern.instances = sortedUnique(std::move(pattern.instances));
    pattern.title = names.join(" + ");
    return pattern;
}

} // namespace

InstanceMark markOf(const Catalogue& catalogue, int instance)
{
    return {catalogue.models[catalogue.instances[instance].model].geometry, catalogue.instances[instance].fileFaces};
}

Anchor ownAnchor(const RegionTree& tree)
{
    return {Anchor::Sort::Own, exactKey(tree)};
}

Anchor compoundAnchor(const std::vector<Anchor>& members)
{
    // Compound patterns do not nest: a compound member is replaced by its own members.
    std::vector<Anchor> all;
    for (const Anchor& member : members)
        append(all, member.sort == Anchor::Sort::Compound ? membersOf(member) : std::vector{member});
    QByteArrayList lines;
    for (const Anchor& member : sortedUnique(all))
        lines << QByteArray::number(static_cast<int>(member.sort)) + ':' + member.key.toPercentEncoding(" (),");
    return {Anchor::Sort::Compound, lines.join('\n')};
}

Catalogue curated(Catalogue catalogue, const Curation& curation)
{
    for (const int instance : indicesOf(catalogue.instances))
        catalogue.instances[instance].hidden = curation.hiddenInstances.contains(markOf(catalogue, instance));
    for (Pattern& pattern : catalogue.patterns) {
        annotate(pattern, catalogue, curation);
        for (Pattern& part : pattern.parts)
            annotate(part, catalogue, curation);
        sortPatterns(pattern.parts);
    }

    // Own patterns sort before compound ones, which may hold them.
    for (const auto& [anchor, notes] : curation.patterns) {
        if (anchor.sort <= Anchor::Sort::Fine)
            continue;
        Pattern pattern =
            anchor.sort == Anchor::Sort::Own ? ownPattern(anchor, catalogue) : compoundPattern(anchor, catalogue);
        if (pattern.instances.empty())
            continue;
        pattern.central = pattern.parts.empty() ? pattern.instances.front() : pattern.parts.front().central;
        ratePattern(pattern, catalogue);
        pattern.verdict = Pattern::Verdict::Kept;
        pattern.notes = notes;
        catalogue.patterns.push_back(std::move(pattern));
    }
    sortPatterns(catalogue.patterns);
    return catalogue;
}

bool matchesWords(const Pattern& pattern, const QString& words)
{
    const PatternNotes& notes = pattern.notes;
    const QString text = QStringList{pattern.title, notes.name, notes.functions, notes.fields, notes.notes}.join('\n');
    return allOf(words.simplified().split(' '),
                 [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

} // namespace cognate
