#include "core/assembly/match/growth.h"

#include <set>

namespace cognate {
namespace {

// These thresholds and weights were chosen by trial. The weights are relative to a shapeGap() of 1.

/// A new landmark must lie off the line or plane of the others by this share of its distance from the first.
constexpr double minLandmarkSine = 0.031;
/// A new landmark must lie off the others by this many millimetres more, so that coincident centroids never count.
constexpr double minLandmarkOffset = 0.07;
/// The cost of a relative difference in the number of joints.
constexpr double jointCountWeight = 0.3;
/// Breaks ties in favour of a partner that keeps the grouping into sub-assemblies.
constexpr double regroupingCost = 1e-4;
/// Breaks the remaining ties in favour of the partner with the same index.
constexpr double renumberingCost = 1e-6;
/// A part is in its place if its distances to the landmarks and its size agree to about this share.
constexpr double inPlaceWithin = 0.0023;
/// Two exports of one part have shapes that are this close.
constexpr double sameShapeWithin = 0.2;
/// In ranking seeds, a dissimilarity of 1 counts as much as this many places in a part's list of partners.
constexpr int seedDissimilarityWeight = 5;

} // namespace

class MatchGrower::Growth {
public:
    explicit Growth(const MatchGrower& grower)
        : m_grower(grower), m_problem(grower.m_problem), m_image(grower.m_query.nodes.size(), unmatched),
          m_rank(m_image.size()), m_seen(m_image.size()), m_taken(grower.m_target.nodes.size()),
          m_matchedNeighbours(m_taken.size())
    {
        for (const int rank : indicesOf(grower.m_order))
            m_rank[grower.m_order[rank]] = rank;
    }

    Pairs from(std::pair<int, int> seed) &&
    {
        m_seen[seed.first] = true;
        pair(seed.first, seed.second);
        spread();
        for (const int q : m_grower.m_order)
            if (!m_seen[q]) {
                reach(q);
                spread();
            }
        return std::move(m_pairs);
    }

private:
    static constexpr int unmatched = -1;

    [[nodiscard]] const MatchGraph::Node& inQuery(int q) const { return m_grower.m_query.nodes[q]; }
    [[nodiscard]] const MatchGraph::Node& inTarget(int t) const { return m_grower.m_target.nodes[t]; }

    void reach(int q)
    {
        if (!m_seen[q])
            m_frontier.insert(m_rank[q]);
        m_seen[q] = true;
    }

    void pair(int q, int t)
    {
        m_image[q] = t;
        m_taken[t] = true;
        m_pairs.emplace_back(q, t);
        m_querySize += std::sqrt(m_grower.m_query.traitsOf(q).area);
        m_targetSize += std::sqrt(m_grower.m_target.traitsOf(t).area);
        if (addsADimension(inQuery(q).centroid))
            m_landmarks.push_back(q);
        for (const LabelledGraph::Arc& arc : m_problem.target.arcs[t])
            ++m_matchedNeighbours[arc.to];
        for (const LabelledGraph::Arc& arc : m_problem.query.arcs[q])
            reach(arc.to);
    }

    /// Whether a point lies off the point, line or plane of the landmarks so far. The distances to four landmarks that
    /// span space fix a position.
    [[nodiscard]] bool addsADimension(const Vec3& point) const
    {
        if (m_landmarks.empty() || m_landmarks.size() == 4)
            return m_landmarks.empty();
        const auto offset = [&](int landmark) { return inQuery(m_landmarks[landmark]).centroid - point; };
        Vec3 aside = offset(0);
        if (m_landmarks.size() == 2)
            aside = across(aside, unit(offset(1) - offset(0)));
        if (m_landmarks.size() == 3)
            aside = aside - across(aside, unit(cross(offset(1) - offset(0), offset(2) - offset(0))));
        return norm(aside) > minLandmarkSine * norm(offset(0)) + minLandmarkOffset;
    }

    /// How much `t` differs from `q` in its distances to the landmarks and in its size, after allowing for the scale
    /// between the two assemblies.
    [[nodiscard]] double misplacement(int q, int t, const Indices& landmarks) const
    {
        if (m_grower.m_query.drawn)
            return inQuery(q).group == noGroup ? 0 : regroupingCost * countOf(m_pairs, [&](const auto& pair) {
                                                         return inQuery(pair.first).group != noGroup &&
                                                                (inQuery(pair.first).group == inQuery(q).group) !=
                                                                    (inTarget(pair.second).group == inTarget(t).group);
                                                     });
        const auto differs = [&](double a, double b) {
            return std::abs(a * m_targetSize - b * m_querySize) / (a * m_targetSize + b * m_querySize + m_targetSize);
        };
        const double away = sumOf(landmarks, [&](int landmark) {
            const MatchGraph::Node& here = inQuery(landmark);
            const MatchGraph::Node& there = inTarget(m_image[landmark]);
            const bool regrouped = (here.group == inQuery(q).group) != (there.group == inTarget(t).group);
            return differs(distance(here.centroid, inQuery(q).centroid),
                           distance(there.centroid, inTarget(t).centroid)) +
                   (regrouped ? regroupingCost : 0);
        });
        return away / sizeOf(landmarks) +
               differs(std::sqrt(m_grower.m_query.traitsOf(q).area), std::sqrt(m_grower.m_target.traitsOf(t).area));
    }

    [[nodiscard]] std::optional<int> partnerOf(int q) const
    {
        using Arc = LabelledGraph::Arc;
        const auto ties =
            filtered(m_problem.query.arcs[q], [&](const Arc& arc) { return m_image[arc.to] != unmatched; });
        const auto isPossible = [&](int t) {
            return !m_taken[t] && m_problem.fits(q, t) &&
                   (!m_problem.induced || m_matchedNeighbours[t] == sizeOf(ties)) && allOf(ties, [&](const Arc& arc) {
                       const std::optional<int> label = m_problem.target.labelBetween(t, m_image[arc.to]);
                       return label && m_problem.arcsFit[arc.label][*label];
                   });
        };
        Indices landmarks = m_landmarks;
        Indices candidates;
        if (ties.empty()) {
            candidates = indicesOf(m_taken);
        } else {
            const auto around = [&](const Arc& arc) -> const auto&
            {
                return m_problem.target.arcs[m_image[arc.to]];
            };
            const Arc anchor = maxBy(ties, [&](const Arc& arc) { return -sizeOf(around(arc)); });
            candidates = mapped(around(anchor), &Arc::to);
            landmarks.push_back(anchor.to);
        }
        std::optional<int> best;
        double least = std::numeric_limits<double>::infinity();
        for (const int t : filtered(candidates, isPossible))
            if (const double cost = m_grower.dissimilarity(q, t) + misplacement(q, t, landmarks); cost < least) {
                least = cost;
                best = t;
            }
        if (!m_problem.induced || (best && misplacement(q, *best, landmarks) < inPlaceWithin))
            return best;
        // Exports of one product differ in a few contacts. The same part in the same place is the partner all the same.
        const std::optional<int> twin = twinInPlace(q, landmarks);
        return twin ? twin : best;
    }

    [[nodiscard]] bool sharedJointsFit(int q, int t) const
    {
        return allOf(m_problem.query.arcs[q], [&](const LabelledGraph::Arc& arc) {
            const auto label =
                m_image[arc.to] == unmatched ? std::nullopt : m_problem.target.labelBetween(t, m_image[arc.to]);
            return !label || m_problem.arcsFit[arc.label][*label];
        });
    }

    [[nodiscard]] std::optional<int> twinInPlace(int q, const Indices& landmarks) const
    {
        std::optional<int> best;
        double least = inPlaceWithin;
        for (int t = 0; t < sizeOf(m_taken); ++t)
            if (!m_taken[t] && m_problem.fits(q, t) &&
                m_grower.m_gaps[m_problem.query.labels[q]][m_problem.target.labels[t]] < sameShapeWithin)
                if (const double away = misplacement(q, t, landmarks); away < least && sharedJointsFit(q, t)) {
                    least = away;
                    best = t;
                }
        return best;
    }

    void spread()
    {
        while (!m_frontier.empty()) {
            const int q = m_grower.m_order[m_frontier.extract(m_frontier.begin()).value()];
            if (const std::optional<int> t = partnerOf(q))
                pair(q, *t);
        }
    }

    const MatchGrower& m_grower;
    const SubgraphProblem& m_problem;
    Indices m_image;
    Indices m_rank;
    std::vector<bool> m_seen;
    std::vector<bool> m_taken;
    Indices m_matchedNeighbours; ///< How many matched neighbours each node of the target has.
    std::set<int> m_frontier;    ///< The ranks of the query nodes that wait for a partner.
    Indices m_landmarks;
    /// The summed sizes of the matched query parts. Its ratio to `m_targetSize` is the scale between the assemblies.
    double m_querySize = 0;
    double m_targetSize = 0;
    Pairs m_pairs;
};

MatchGrower::MatchGrower(const SubgraphProblem& problem, const MatchGraph& query, const MatchGraph& target)
    : m_problem(problem), m_query(query), m_target(target), m_order(indicesOf(query.nodes))
{
    Indices copies(query.parts.size());
    for (const int label : query.graph.labels)
        ++copies[label];
    for (const int q : indicesOf(query.parts))
        m_gaps.push_back(mapped(indicesOf(target.parts), [&](int t) {
            return problem.nodesFit[q][t] ? shapeGap(query.parts[q], target.parts[t]) : 1;
        }));
    sortBy(m_order, [&](int q) { return std::pair(copies[query.graph.labels[q]], -sizeOf(query.graph.arcs[q])); });
}

double MatchGrower::dissimilarity(int q, int t) const
{
    const int here = sizeOf(m_query.graph.arcs[q]);
    const int there = sizeOf(m_target.graph.arcs[t]);
    // Of equally good answers, the one that keeps the numbering is the least surprising.
    const bool renumbered = m_query.nodes[q].component != m_target.nodes[t].component;
    return m_gaps[m_query.graph.labels[q]][m_target.graph.labels[t]] +
           jointCountWeight * std::abs(here - there) / (here + there + 1) + (renumbered ? renumberingCost : 0);
}

Pairs MatchGrower::seeds(int count) const
{
    constexpr size_t mostStarts = 12;
    std::vector<std::pair<double, std::pair<int, int>>> rated;
    std::set<int> labels;
    for (const int q : m_order) {
        if (labels.size() == mostStarts || labels.contains(m_query.graph.labels[q]))
            continue;
        Indices partners = filtered(indicesOf(m_target.nodes), [&](int t) { return m_problem.fits(q, t); });
        sortBy(partners, [&](int t) { return dissimilarity(q, t); });
        // Each start gets its best partners in turn, so that one that is wrong does not use up all the tries.
        for (const int place : indicesOf(partners))
            rated.emplace_back(place + seedDissimilarityWeight * dissimilarity(q, partners[place]),
                               std::pair(q, partners[place]));
        if (!partners.empty())
            labels.insert(m_query.graph.labels[q]);
    }
    sortBy(rated, [](const auto& entry) { return entry.first; });
    rated.resize(std::min(sizeOf(rated), count));
    return mapped(rated, [](const auto& entry) { return entry.second; });
}

Pairs MatchGrower::grow(std::pair<int, int> seed) const
{
    return Growth(*this).from(seed);
}

} // namespace cognate
