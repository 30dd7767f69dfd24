#include "core/patterns/curation.h"

#include "core/patterns/mining.h"
#include "core/patterns/pattern_text.h"

#include <QCoreApplication>
#include <QStringList>

namespace cognate {
namespace {

bool isMined(const Anchor& anchor)
{
    return anchor.sort <= Anchor::Sort::Fine;
}

void addWords(QString& text, const QString& more)
{
    if (!more.isEmpty() && !("; " + text + "; ").contains("; " + more + "; "))
        text += (text.isEmpty() ? "" : "; ") + more;
}

/// Puts a curation into a catalogue. Stored anchors are compared by the keys that they lead to today.
class Curator {
public:
    Curator(Catalogue& catalogue, const Curation& curation)
        : m_catalogue(catalogue), m_curation(curation), m_follower(catalogue, curation.ties)
    {
        for (const auto& entry : curation.patterns)
            if (const Anchor& anchor = entry.first; isMined(anchor))
                m_describedAt[currentAnchor(anchor)].push_back(anchor);
        // The first of several decides whether the pattern is hidden, and a name should not vanish that way.
        for (auto& entry : m_describedAt)
            sortBy(entry.second, [&](const Anchor& anchor) { return curation.patterns.at(anchor).name.isEmpty(); });
    }

    void apply()
    {
        for (const InstanceMark& mark : m_curation.hiddenInstances)
            for (const int instance : m_follower.instancesAt(mark))
                m_catalogue.instances[instance].hidden = true;
        for (Pattern& pattern : m_catalogue.patterns) {
            annotate(pattern);
            for (Pattern& part : pattern.parts)
                annotate(part);
            sortPatterns(pattern.parts);
        }
        // Compound anchors sort last, so the patterns that they hold are there before them.
        for (const auto& [anchor, notes] : m_curation.patterns)
            if (!isMined(anchor))
                addUsersPattern(anchor, notes);
            else if (!m_shown.contains(anchor) && m_follower.hasMoved(anchor))
                addDisplacedPattern(anchor);
        sortPatterns(m_catalogue.patterns);
    }

private:
    Anchor currentAnchor(const Anchor& stored) { return {stored.sort, m_follower.keyOf(stored)}; }

    /// Returns the keys of a mined pattern's instances as anchors, the one with most instances first.
    [[nodiscard]] std::vector<Anchor> anchorsOf(const Pattern& pattern) const
    {
        std::map<Anchor, int> counts;
        for (const int instance : pattern.instances)
            ++counts[{pattern.anchor.sort, keyAtLevel(pattern.anchor.sort, m_catalogue.instances[instance].tree)}];
        auto anchors = mapped(counts, [](const auto& entry) { return entry.first; });
        sortBy(anchors, [&](const Anchor& anchor) { return -counts[anchor]; });
        return anchors;
    }

    /// Attaches the users' notes to a pattern. If it unites patterns that each had notes, all are kept.
    void annotate(Pattern& pattern)
    {
        ratePattern(pattern, m_catalogue);
        std::vector<Anchor> described;
        for (const Anchor& anchor : anchorsOf(pattern))
            if (const auto stored = m_describedAt.find(anchor); stored != m_describedAt.end())
                append(described, stored->second);
        if (described.empty()) {
            pattern.anchor = m_follower.freeAnchor(pattern.anchor);
            return;
        }
        pattern.anchor = described.front();
        pattern.notes.hidden = m_curation.patterns.at(pattern.anchor).hidden;
        for (const Anchor& anchor : described) {
            m_shown.insert(anchor);
            for (const auto field :
                 {&PatternNotes::name, &PatternNotes::functions, &PatternNotes::fields, &PatternNotes::notes})
                addWords(pattern.notes.*field, m_curation.patterns.at(anchor).*field);
        }
    }

    const Pattern* patternAt(const Anchor& anchor)
    {
        const auto isIt = [&](const Pattern& pattern) {
            return pattern.anchor.sort == anchor.sort &&
                   (pattern.anchor == anchor ||
                    (isMined(anchor) && contains(anchorsOf(pattern), currentAnchor(anchor))));
        };
        for (const Pattern& pattern : m_catalogue.patterns) {
            if (isIt(pattern))
                return &pattern;
            if (const auto part = std::find_if(pattern.parts.begin(), pattern.parts.end(), isIt);
                part != pattern.parts.end())
                return &*part;
        }
        return nullptr;
    }

    /// Returns the pattern of just the regions that an anchor stands for. It may have no instances.
    Pattern patternOfInstances(const Anchor& anchor)
    {
        Pattern pattern{.anchor = anchor, .instances = m_follower.instancesOf(anchor)};
        if (!pattern.instances.empty()) {
            pattern.central = pattern.instances.front();
            pattern.title = patternTitle(m_catalogue, pattern);
            ratePattern(pattern, m_catalogue);
        }
        return pattern;
    }

    Pattern compoundPattern(const Anchor& anchor)
    {
        Pattern pattern{.anchor = anchor};
        QStringList names;
        for (const Anchor& member : membersOf(anchor)) {
            Pattern part;
            if (const Pattern* found = patternAt(member))
                part = *found;
            else if (isMined(member) && m_follower.hasMoved(member))
                part = patternOfInstances(member);
            if (part.instances.empty() || contains(mapped(pattern.parts, &Pattern::anchor), part.anchor))
                continue;
            names << part.name();
            pattern.parts.push_back(std::move(part));
        }
        pattern.instances = occurringTogether(pattern.parts, m_catalogue);
        pattern.title = names.join(" + ");
        pattern.central = pattern.parts.empty() ? 0 : pattern.parts.front().central;
        ratePattern(pattern, m_catalogue);
        return pattern;
    }

    void addUsersPattern(const Anchor& anchor, const PatternNotes& notes)
    {
        Pattern pattern = anchor.sort == Anchor::Sort::Own ? patternOfInstances(anchor) : compoundPattern(anchor);
        pattern.verdict = Pattern::Verdict::Kept;
        pattern.notes = notes;
        // A compound pattern whose members occur nowhere together still has the user's notes.
        if (!pattern.instances.empty() || !pattern.parts.empty())
            m_catalogue.patterns.push_back(std::move(pattern));
    }

    /// New trees can make a described pattern's regions too simple to be mined. Its notes must not vanish with that.
    void addDisplacedPattern(const Anchor& anchor)
    {
        Pattern pattern = patternOfInstances(anchor);
        pattern.notes = m_curation.patterns.at(anchor);
        if (!pattern.instances.empty())
            m_catalogue.patterns.push_back(std::move(pattern));
    }

    Catalogue& m_catalogue;
    const Curation& m_curation;
    TieFollower m_follower;
    std::map<Anchor, std::vector<Anchor>> m_describedAt; ///< The stored anchors that lead to each of today's keys.
    std::set<Anchor> m_shown;                            ///< The stored anchors whose notes a mined pattern has taken.
};

} // namespace

Anchor ownAnchor(const RegionTree& tree)
{
    return {Anchor::Sort::Own, exactKey(tree)};
}

Anchor compoundAnchor(const std::vector<Anchor>& members)
{
    // Compound patterns do not nest: a compound member is replaced by its own members.
    std::vector<Anchor> all;
    for (const Anchor& member : members)
        append(all, membersOf(member));
    QByteArrayList lines;
    for (const Anchor& member : sortedUnique(all))
        lines << QByteArray::number(static_cast<int>(member.sort)) + ':' + member.key.toPercentEncoding(" (),");
    return {Anchor::Sort::Compound, lines.join('\n')};
}

std::vector<Anchor> membersOf(const Anchor& anchor)
{
    if (anchor.sort != Anchor::Sort::Compound)
        return {anchor};
    return mapped(anchor.key.split('\n'), [](const QByteArray& line) {
        const int sort = std::min(line.left(1).toInt(), static_cast<int>(Anchor::Sort::Own));
        return Anchor{static_cast<Anchor::Sort>(sort), QByteArray::fromPercentEncoding(line.mid(2))};
    });
}

Anchor anchorToStore(const Anchor& anchor, const Catalogue& catalogue, const Curation& curation)
{
    if (anchor.sort != Anchor::Sort::Own)
        return anchor;
    TieFollower follower(catalogue, curation.ties);
    for (const auto& entry : curation.patterns)
        if (entry.first.sort == Anchor::Sort::Own && follower.keyOf(entry.first) == anchor.key)
            return entry.first;
    return follower.freeAnchor(anchor);
}

std::vector<Anchor> looseAnchors(const Curation& curation)
{
    std::vector<Anchor> used;
    for (const auto& entry : curation.patterns)
        append(used, membersOf(entry.first));
    return filtered(sortedUnique(used), [&](const Anchor& anchor) { return !curation.ties.contains(anchor); });
}

Catalogue curated(Catalogue catalogue, const Curation& curation)
{
    Curator(catalogue, curation).apply();
    return catalogue;
}

bool matchesWords(const Pattern& pattern, const QString& words)
{
    const PatternNotes& notes = pattern.notes;
    const QString text = QStringList{pattern.title, notes.name, notes.functions, notes.fields, notes.notes}.join('\n');
    const auto isOperator = [](const QString& word, const char* english) {
        return word.compare(english, Qt::CaseInsensitive) == 0 ||
               word.compare(QCoreApplication::translate("PatternSearch", english), Qt::CaseInsensitive) == 0;
    };
    bool allOccur = true;
    for (const QString& word : words.simplified().split(' '))
        if (isOperator(word, QT_TRANSLATE_NOOP("PatternSearch", "or"))) {
            if (std::exchange(allOccur, true))
                return true;
        } else if (!isOperator(word, QT_TRANSLATE_NOOP("PatternSearch", "and"))) {
            allOccur = allOccur && text.contains(word, Qt::CaseInsensitive);
        }
    return allOccur;
}

} // namespace cognate
