#include "core/assembly/match/common_subgraph.h"

#include <boost/dynamic_bitset.hpp>

#include <map>

namespace cognate {
namespace {

using NodeSet = boost::dynamic_bitset<>;

/// Numbers the nodes so that those which can be swapped without changing the graph, as the balls of a bearing can, have
/// one number.
Indices twinsIn(const LabelledGraph& graph)
{
    std::map<std::pair<int, std::vector<LabelledGraph::Arc>>, int> numbers;
    return mapped(indicesOf(graph.labels), [&](int node) {
        return numbers.try_emplace({graph.labels[node], graph.arcs[node]}, node).first->second;
    });
}

class BranchAndBound {
public:
    BranchAndBound(const SubgraphProblem& problem, int toBeat, long budget)
        : m_problem(problem), m_queryTwins(twinsIn(problem.query)), m_targetTwins(twinsIn(problem.target)),
          m_sizeToBeat(toBeat), m_budget(budget)
    {
    }

    SubgraphSearch run() &&
    {
        Choices all;
        for (const int q : indicesOf(m_problem.query.labels)) {
            NodeSet targets(m_problem.target.labels.size());
            for (const int t : indicesOf(m_problem.target.labels))
                targets[t] = m_problem.fits(q, t);
            if (targets.any())
                all.push_back({q, std::move(targets)});
        }
        descend(std::move(all));
        return {std::move(m_best), m_budget >= 0};
    }

private:
    /// A query node that is not yet matched, with the target nodes that it may still be matched to.
    struct Choice {
        int node = 0;
        NodeSet targets;
        int ties = 0; ///< The number of its arcs to matched nodes.
    };
    using Choices = std::vector<Choice>;

    /// An upper bound on the pairs that can still be added. Query nodes that compete for a set of targets cannot give
    /// more pairs than that set has members.
    int boundOnGain(const Choices& open)
    {
        std::vector<std::pair<NodeSet, int>> contests;
        for (const Choice& choice : open) {
            m_budget -= static_cast<long>(contests.size() * choice.targets.num_blocks() / 8);
            const auto contest = std::find_if(contests.begin(), contests.end(), [&](const auto& known) {
                return known.first.intersects(choice.targets);
            });
            if (contest == contests.end()) {
                contests.emplace_back(choice.targets, 1);
            } else {
                contest->first |= choice.targets;
                ++contest->second;
            }
        }
        return static_cast<int>(
            sumOf(contests, [](const auto& c) { return std::min<size_t>(c.first.count(), c.second); }));
    }

    /// The choices that remain once `q` is matched to `t`.
    Choices narrowed(const Choices& open, int q, int t)
    {
        const auto& arcs = m_problem.target.arcs[t];
        NodeSet barred(m_problem.target.labels.size());
        barred.set(t);
        if (m_problem.induced)
            for (const LabelledGraph::Arc& arc : arcs)
                barred.set(arc.to);

        Choices rest;
        for (Choice choice : open) {
            if (const std::optional<int> label = m_problem.query.labelBetween(q, choice.node)) {
                NodeSet joined(barred.size());
                for (const LabelledGraph::Arc& arc : arcs)
                    joined[arc.to] = m_problem.arcsFit[*label][arc.label];
                choice.targets &= joined;
                ++choice.ties;
            } else {
                choice.targets -= barred;
            }
            if (choice.targets.any())
                rest.push_back(std::move(choice));
        }
        m_budget -= static_cast<long>(1 + open.size() * (1 + barred.num_blocks() / 4));
        return rest;
    }

    void descend(Choices open)
    {
        if (sizeOf(m_pairs) > m_sizeToBeat) {
            m_best = m_pairs;
            m_sizeToBeat = sizeOf(m_pairs);
        }
        for (int bound = 0; m_budget >= 0 && (bound = sizeOf(m_pairs) + boundOnGain(open)) > m_sizeToBeat;) {
            // Nodes that are adjacent to the match come first, so that of equally large matches a connected one is
            // found.
            const auto next = std::ranges::min_element(open, {}, [&](const Choice& c) {
                return std::tuple(c.ties == 0, c.targets.count(), -sizeOf(m_problem.query.arcs[c.node]));
            });
            const Choice choice = std::move(*next);
            open.erase(next);
            m_budget -= sizeOf(open);

            Indices tried;
            for (size_t t = choice.targets.find_first(); t != NodeSet::npos && bound > m_sizeToBeat && m_budget >= 0;
                 t = choice.targets.find_next(t)) {
                if (contains(tried, m_targetTwins[t]))
                    continue;
                tried.push_back(m_targetTwins[t]);
                m_pairs.emplace_back(choice.node, t);
                descend(narrowed(open, choice.node, static_cast<int>(t)));
                m_pairs.pop_back();
            }
            // The node stays unmatched from here on. To match a twin in its place would only repeat what was tried.
            std::erase_if(open, [&](const Choice& c) { return m_queryTwins[c.node] == m_queryTwins[choice.node]; });
        }
    }

    const SubgraphProblem& m_problem;
    Indices m_queryTwins;
    Indices m_targetTwins;
    int m_sizeToBeat;
    long m_budget;
    Pairs m_pairs;
    Pairs m_best;
};

Indices tallyOf(const Indices& labels, size_t count)
{
    Indices tally(count);
    for (const int label : labels)
        ++tally[label];
    return tally;
}

} // namespace

std::optional<int> LabelledGraph::labelBetween(int a, int b) const
{
    const auto arc = std::ranges::lower_bound(arcs[a], b, {}, &Arc::to);
    return arc != arcs[a].end() && arc->to == b ? std::optional(arc->label) : std::nullopt;
}

int sizeBound(const SubgraphProblem& problem)
{
    if (problem.nodesFit.empty())
        return 0;
    const Indices inQuery = tallyOf(problem.query.labels, problem.nodesFit.size());
    const Indices inTarget = tallyOf(problem.target.labels, problem.nodesFit.front().size());
    Indices forQuery(inQuery.size());
    Indices forTarget(inTarget.size());
    for (const int q : indicesOf(inQuery))
        for (const int t : indicesOf(inTarget))
            if (problem.nodesFit[q][t]) {
                forQuery[q] += inTarget[t];
                forTarget[t] += inQuery[q];
            }
    const auto matchable = [](const Indices& counts, const Indices& partners) {
        return static_cast<int>(sumOf(indicesOf(counts), [&](int i) { return std::min(counts[i], partners[i]); }));
    };
    return std::min(matchable(inQuery, forQuery), matchable(inTarget, forTarget));
}

SubgraphSearch largestCommonSubgraph(const SubgraphProblem& problem, int toBeat, long budget)
{
    if (sizeBound(problem) <= toBeat)
        return {.complete = true};
    return BranchAndBound(problem, toBeat, budget).run();
}

} // namespace cognate
