#include "core/assembly/match/matching.h"

#include "core/assembly/match/growth.h"

#include <QCoreApplication>

#include <set>

namespace cognate {
namespace {

/// Absorbs rounding where a share is compared with 1 or turned into a count.
constexpr double matchRounding = 1e-9;
/// Matches that may exceed this many parts get proportionally fewer seeds, to bound the work. Chosen by trial.
constexpr int partsWithAllSeeds = 100;
/// Even the largest assemblies get this many seeds.
constexpr int fewestSeeds = 4;

struct MatchingText {
    Q_DECLARE_TR_FUNCTIONS(Assembly)
};

constexpr int fewestParts = 3;
constexpr size_t mostMatches = 8;
/// A further match must have this share of the best match's number of parts. Chosen by trial.
constexpr double otherMatchShare = 0.83;
constexpr int mostSeeds = 40;

/// Drops single parts and groups of fasteners that are matched without the parts that they are joined to, because any
/// two assemblies have some screws in common.
Pairs withoutIsolatedMatches(const MatchGraph& query, Pairs pairs)
{
    std::vector<bool> kept(query.nodes.size());
    for (const auto& pair : pairs)
        kept[pair.first] = true;
    const auto isFastenerNode = [&](int q) { return query.traitsOf(q).kind && isFastener(*query.traitsOf(q).kind); };
    const auto hangsOnMore = [&](int q) {
        return anyOf(query.graph.arcs[q], [&](const LabelledGraph::Arc& arc) { return !kept[arc.to]; });
    };
    for (const Indices& piece : query.piecesOf(mapped(pairs, [](const auto& pair) { return pair.first; })))
        if ((piece.size() == 1 || allOf(piece, isFastenerNode)) && anyOf(piece, hangsOnMore))
            for (const int q : piece)
                kept[q] = false;
    std::erase_if(pairs, [&](const auto& pair) { return !kept[pair.first]; });
    return pairs;
}

/// Gathers common subgraphs, and makes matches of those that are large enough.
class MatchPool {
public:
    MatchPool(const MatchGraph& query, const MatchGraph& target, int fewest, bool disconnected)
        : m_query(query), m_target(target), m_fewest(fewest), m_disconnected(disconnected)
    {
    }

    [[nodiscard]] int largest() const { return m_largest; }
    [[nodiscard]] bool hasPerfect() const { return m_perfect; }

    void add(const Pairs& subgraph)
    {
        m_largest = std::max(m_largest, sizeOf(subgraph));
        const Pairs pairs = sortedUnique(m_disconnected ? subgraph : withoutIsolatedMatches(m_query, subgraph));
        if (sizeOf(pairs) < m_fewest)
            return;
        const auto components = mapped(pairs, [&](const auto& pair) {
            return std::pair(m_query.nodes[pair.first].component, m_target.nodes[pair.second].component);
        });
        const AssemblyMatch match{components, measureMatch(m_query, m_target, pairs, m_disconnected),
                                  1.0 * sizeOf(pairs) / sizeOf(m_query.nodes),
                                  1.0 * sizeOf(pairs) / sizeOf(m_target.nodes)};
        m_perfect |= match.similarity(Extent::Global) > 1 - matchRounding;
        m_found.emplace_back(match, sizeOf(subgraph));
    }

    std::vector<AssemblyMatch> distinctMatches(bool largestIsProven) &&
    {
        sortBy(m_found, [](const auto& found) { return -sortKey(found.first.similarity(Extent::Partial)); });
        std::vector<AssemblyMatch> matches;
        std::set<int> covered;
        for (auto& [match, size] : m_found) {
            const int known = countOf(match.pairs, [&](const auto& pair) { return covered.contains(pair.second); });
            const bool isScrap =
                !matches.empty() && sizeOf(match.pairs) < otherMatchShare * sizeOf(matches.front().pairs);
            if (2 * known > sizeOf(match.pairs) || isScrap || matches.size() == mostMatches)
                continue;
            for (const auto& pair : match.pairs)
                covered.insert(pair.second);
            match.exact = largestIsProven && size == m_largest;
            matches.push_back(std::move(match));
        }
        return matches;
    }

private:
    const MatchGraph& m_query;
    const MatchGraph& m_target;
    int m_fewest;
    bool m_disconnected;
    int m_largest = 0;
    bool m_perfect = false;
    std::vector<std::pair<AssemblyMatch, int>> m_found; ///< Each with the size of its subgraph.
};

void growMatches(const MatchGrower& grower, int seeds, bool targetLeads, MatchPool& pool)
{
    const auto queryFirst = [&](const auto& pair) { return targetLeads ? std::pair(pair.second, pair.first) : pair; };
    std::set<std::pair<int, int>> found;
    for (const auto& seed : grower.seeds(seeds))
        if (!pool.hasPerfect() && !found.contains(seed)) {
            const Pairs subgraph = grower.grow(seed);
            found.insert(subgraph.begin(), subgraph.end());
            pool.add(mapped(subgraph, queryFirst));
        }
}

} // namespace

const char* keyword(Extent extent)
{
    return std::array{"global", "partial", "local"}.at(static_cast<size_t>(extent));
}

QString nameOf(Extent extent)
{
    return std::array{MatchingText::tr("Global"), MatchingText::tr("Partial"), MatchingText::tr("Local")}.at(
        static_cast<size_t>(extent));
}

double AssemblyMatch::similarity(Extent extent, const MeasureWeights& weights) const
{
    double sum = 0;
    double total = 0;
    for (const int i : indicesOf(measures))
        if (measures.at(i)) {
            sum += weights.at(i) * *measures.at(i);
            total += weights.at(i);
        }
    const double local = total > 0 ? sum / total : 1;
    if (extent == Extent::Global)
        return local * 2 / (1 / queryCoverage + 1 / targetCoverage);
    return extent == Extent::Partial ? local * queryCoverage : local;
}

std::vector<AssemblyMatch> matchAssemblies(const MatchGraph& query, const MatchGraph& target,
                                           const MatchCriteria& criteria)
{
    const auto shareOf = [](const MatchGraph& graph, double share) {
        return static_cast<int>(std::ceil(share * sizeOf(graph.nodes) - matchRounding));
    };
    const int fewest = std::max({std::clamp(sizeOf(query.nodes), 2, fewestParts),
                                 shareOf(query, criteria.queryCoverage), shareOf(target, criteria.targetCoverage)});
    if (sizeOf(query.nodes) < fewest || sizeOf(target.nodes) < fewest)
        return {};
    const SubgraphProblem problem = problemFor(query, target, criteria);
    const int bound = sizeBound(problem);
    if (bound < fewest)
        return {};

    MatchPool pool(query, target, fewest, criteria.disconnected);
    const int seeds = std::clamp(partsWithAllSeeds * mostSeeds / bound, fewestSeeds, mostSeeds);
    growMatches(MatchGrower(problem, query, target), seeds, false, pool);
    // Growth picks a partner for each part of the graph that leads. That works best from the smaller graph, so a
    // smaller target gets to lead as well.
    if (!query.drawn && target.nodes.size() < query.nodes.size())
        growMatches(MatchGrower(problemFor(target, query, criteria), target, query), seeds, true, pool);
    const SubgraphSearch search = largestCommonSubgraph(problem, std::max(pool.largest(), fewest - 1), criteria.budget);
    pool.add(search.pairs);
    return std::move(pool).distinctMatches(search.complete);
}

} // namespace cognate
