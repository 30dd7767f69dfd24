#include "core/patterns/ties.h"

namespace cognate {
namespace {

/// A region is still the marked one if the two have this share of all their faces in common. A bare hole may double its
/// faces by gaining a chamfer, while a region that shares less is mostly something else.
constexpr double leastSharedFaces = 0.5;

/// A vote among this many instances is clear, and a tie stays a few kilobytes however common its pattern is.
constexpr int mostTiedInstances = 100;

/// Returns the size of the intersection over the size of the union, for two lists in rising order.
double sharedShareOf(const Indices& a, const Indices& b)
{
    Indices shared;
    std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(shared));
    return static_cast<double>(shared.size()) / std::max(1, sizeOf(a) + sizeOf(b) - sizeOf(shared));
}

QByteArray keyWrittenIn(const Anchor& anchor)
{
    QByteArray key = anchor.key;
    while (key.endsWith('\''))
        key.chop(1);
    return key;
}

} // namespace

InstanceMark markOf(const Catalogue& catalogue, int instance)
{
    return {catalogue.models[catalogue.instances[instance].model].geometry, catalogue.instances[instance].fileFaces};
}

std::vector<InstanceMark> sampleOf(std::vector<InstanceMark> marks)
{
    marks = sortedUnique(std::move(marks));
    Indices rankInModel(marks.size());
    for (size_t mark = 1; mark < marks.size(); ++mark)
        if (marks[mark].geometry == marks[mark - 1].geometry)
            rankInModel[mark] = rankInModel[mark - 1] + 1;
    Indices order = indicesOf(marks);
    sortBy(order, [&](int mark) { return rankInModel[mark]; });
    order.resize(std::min(sizeOf(order), mostTiedInstances));
    return mapped(sortedUnique(order), [&](int mark) { return marks[mark]; });
}

QByteArray keyAtLevel(Anchor::Sort sort, const RegionTree& tree)
{
    if (sort == Anchor::Sort::Own)
        return exactKey(tree);
    return (sort == Anchor::Sort::Fine ? fineKey(tree) : coarseKey(tree)) + '|' + lookKey(tree);
}

TieFollower::TieFollower(const Catalogue& catalogue, Ties ties) : m_catalogue(catalogue), m_ties(std::move(ties))
{
    for (const int instance : indicesOf(catalogue.instances))
        m_instancesByGeometry[catalogue.models[catalogue.instances[instance].model].geometry].push_back(instance);
}

Indices TieFollower::instancesAt(const InstanceMark& mark) const
{
    const auto inModel = m_instancesByGeometry.find(mark.geometry);
    if (inModel == m_instancesByGeometry.end())
        return {};
    const auto facesOf = [&](int instance) -> const Indices& { return m_catalogue.instances[instance].fileFaces; };
    const auto overlapOf = [&](int instance) { return sharedShareOf(facesOf(instance), mark.fileFaces); };
    const int best = maxBy(inModel->second, overlapOf);
    if (overlapOf(best) < leastSharedFaces)
        return {};
    return filtered(inModel->second, [&](int instance) { return facesOf(instance) == facesOf(best); });
}

QByteArray TieFollower::keyOf(const Anchor& anchor)
{
    const auto tie = m_ties.find(anchor);
    if (!m_keys.contains(anchor))
        m_keys[anchor] =
            withLook(anchor.sort, tie == m_ties.end() ? keyWrittenIn(anchor) : electedKey(anchor.sort, tie->second));
    return m_keys[anchor];
}

/// Libraries up to format 4 stored the keys of trees alone. Such a key stands for the commonest look of its tree.
QByteArray TieFollower::withLook(Anchor::Sort sort, const QByteArray& key)
{
    if (key.contains('|') || sort > Anchor::Sort::Fine)
        return key;
    const std::map<QByteArray, Indices>& keys = instancesByKey(sort);
    const auto first = keys.lower_bound(key + '|');
    const auto last = keys.lower_bound(key + char('|' + 1));
    const auto isRarer = [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); };
    return first == last ? key : std::max_element(first, last, isRarer)->first;
}

bool TieFollower::hasMoved(const Anchor& anchor)
{
    return keyOf(anchor) != keyWrittenIn(anchor);
}

Indices TieFollower::instancesOf(const Anchor& anchor)
{
    Indices all = instancesWithKey(anchor.sort, keyOf(anchor));
    const bool mined = anyOf(all, [&](int instance) {
        return m_catalogue.verdictOn(m_catalogue.instances[instance]) == RegionVerdict::Kept;
    });
    if (mined || anchor.sort == Anchor::Sort::Own || !hasMoved(anchor) || !m_ties.contains(anchor))
        return all;
    Indices tied;
    for (const InstanceMark& mark : m_ties.at(anchor).instances)
        append(tied, instancesAt(mark));
    return filtered(all, [&](int instance) { return contains(tied, instance); });
}

Anchor TieFollower::freeAnchor(Anchor anchor)
{
    while (hasMoved(anchor))
        anchor.key += '\'';
    return anchor;
}

Ties TieFollower::freshTies(const std::vector<Anchor>& anchors)
{
    Ties ties;
    for (const Anchor& anchor : anchors) {
        if (const auto old = m_ties.find(anchor); old != m_ties.end() && !appliesHere(old->second))
            continue;
        if (const Indices instances = instancesOf(anchor); !instances.empty())
            ties[anchor] = {keyOf(anchor),
                            sampleOf(mapped(instances, [&](int instance) { return markOf(m_catalogue, instance); })),
                            m_catalogue.options.alignedRelation};
    }
    return ties;
}

QByteArray TieFollower::electedKey(Anchor::Sort sort, const Tie& tie)
{
    if (!appliesHere(tie) || (!tie.ofOtherAnalysis && !instancesWithKey(sort, tie.key).empty()))
        return tie.key;
    std::map<QByteArray, int> votes{{tie.key, 0}};
    for (const InstanceMark& mark : tie.instances)
        if (const Indices found = instancesAt(mark); !found.empty())
            ++votes[keyAtLevel(sort, m_catalogue.instances[found.front()].tree)];
    // In a draw the old key stays.
    return maxBy(votes, [&](const auto& vote) { return std::pair(vote.second, vote.first == tie.key); }).first;
}

const std::map<QByteArray, Indices>& TieFollower::instancesByKey(Anchor::Sort sort)
{
    const auto [level, isNew] = m_instancesByKey.try_emplace(sort);
    if (isNew)
        for (const int instance : indicesOf(m_catalogue.instances))
            level->second[keyAtLevel(sort, m_catalogue.instances[instance].tree)].push_back(instance);
    return level->second;
}

Indices TieFollower::instancesWithKey(Anchor::Sort sort, const QByteArray& key)
{
    const std::map<QByteArray, Indices>& keys = instancesByKey(sort);
    const auto found = keys.find(key);
    return found == keys.end() ? Indices() : found->second;
}

/// Regions are cut up differently without the aligned relation. That is the user's choice, and no reason to move notes.
bool TieFollower::appliesHere(const Tie& tie) const
{
    return tie.alignedRelation == m_catalogue.options.alignedRelation;
}

} // namespace cognate
