#include "core/patterns/clustering.h"

#include <cmath>
#include <limits>
#include <optional>
#include <queue>
#include <span>
#include <tuple>

namespace cognate {
namespace {

/// Distances closer than this tie, so that the order of summation cannot change the clustering.
constexpr double rounding = tolerance::roundoff;

/// The agglomerative hierarchical clustering of "Design pattern modeling and extraction for CAD models". It merges the
/// two nearest clusters again and again, measuring between their central items (medoids). A merge is refused if it
/// would leave an item further than the rule's spread from the new medoid, or unite two incomparable items.
///
/// The paper's method takes cubic time. Here a merge is proposed only where the neighbour lists allow a medoid, and
/// each cluster keeps its proposals in a heap of its own. The method is greedy, and never undoes a merge.
class Agglomeration {
public:
    Agglomeration(const Indices& weights, const Neighbourhoods& neighbours, const ItemDistance& distance)
        : m_weights(weights), m_neighbours(neighbours), m_distance(distance), m_nodeOf(indicesOf(weights)),
          m_tallies(2 * weights.size())
    {
        m_nodes.reserve(2 * weights.size());
        for (const int item : indicesOf(weights)) {
            Node& node = m_nodes.emplace_back(
                Node{{{item}, item}, {0}, weights[item], mapped(neighbours[item], &Neighbour::item)});
            node.possibleCentres.insert(
                std::lower_bound(node.possibleCentres.begin(), node.possibleCentres.end(), item), item);
            for (const auto& [other, apart] : neighbours[item])
                if (other < item)
                    node.candidates.push_back({rankOf(apart), other, item, other, item});
            std::make_heap(node.candidates.begin(), node.candidates.end(), std::greater());
            queueBestCandidate(item);
        }
    }

    Clustering run(const ClusteringRule& rule, const Progress& progress) &&
    {
        Clustering result;
        while (!m_best.empty()) {
            progress.throwIfCancelled();
            const MergeCandidate candidate = m_best.top();
            m_best.pop();
            if (m_nodes[candidate.younger].absorbed)
                continue;
            std::optional<Node> node = m_nodes[candidate.older].absorbed
                                           ? std::nullopt
                                           : united(m_nodes[candidate.older], m_nodes[candidate.younger]);
            if (const double spread = node ? spreadOf(node->cluster) : 0; node && spread <= rule.spread + rounding) {
                result.merges.push_back({candidate.older, candidate.younger, spread});
                accept(candidate, std::move(*node));
            } else if (node && rule.stopAtFirstTooWide) {
                break;
            } else {
                queueBestCandidate(candidate.younger);
            }
        }
        for (Node& node : m_nodes)
            if (!node.absorbed)
                result.clusters.push_back(std::move(node.cluster));
        sortBy(result.clusters, [](const Cluster& cluster) { return cluster.items.front(); });
        return result;
    }

private:
    struct MergeCandidate {
        long long distance = 0;
        int lowerItem = 0; ///< The two clusters' first items break ties.
        int higherItem = 0;
        int older = 0;
        int younger = 0;

        bool operator>(const MergeCandidate& other) const
        {
            return std::tie(distance, lowerItem, higherItem) >
                   std::tie(other.distance, other.lowerItem, other.higherItem);
        }
    };

    struct Node {
        Cluster cluster;
        std::vector<double> totals; ///< Each item's weighted distance to the others.
        int weight = 0;
        /// The items that are neighbours of all of this cluster's items. Only they can become its medoid.
        Indices possibleCentres;
        /// A heap of possible merges with older nodes. Most are never looked at, so only the best is in the common
        /// queue.
        std::vector<MergeCandidate> candidates;
        bool absorbed = false;
    };

    // The factor of 4 keeps an average over up to four rounded distances a whole number.
    static long long rankOf(double distance) { return std::llround(distance * 4 / rounding); }

    [[nodiscard]] double between(int a, int b) const
    {
        if (a == b)
            return 0;
        const std::vector<Neighbour>& row = m_neighbours[a];
        const auto entry = std::partition_point(row.begin(), row.end(), [b](const Neighbour& n) { return n.item < b; });
        return entry != row.end() && entry->item == b ? entry->distance : m_distance(std::min(a, b), std::max(a, b));
    }

    /// In a cluster of two instances neither is more central, so distances are averaged over both.
    [[nodiscard]] static std::span<const int> representatives(const Node& node)
    {
        return node.weight == 2 ? std::span(node.cluster.items) : std::span(&node.cluster.central, 1);
    }

    /// Moves a node's best merge with a node that still exists into the common queue.
    void queueBestCandidate(int index)
    {
        std::vector<MergeCandidate>& candidates = m_nodes[index].candidates;
        for (bool queued = false; !queued && !candidates.empty(); candidates.pop_back()) {
            std::pop_heap(candidates.begin(), candidates.end(), std::greater());
            queued = !m_nodes[candidates.back().older].absorbed;
            if (queued)
                m_best.push(candidates.back());
        }
    }

    /// Returns the nodes whose union with this one could have a medoid: an item of one cluster that is a neighbour of
    /// all items of the other. Any other merge would be refused.
    Indices partnersOf(int index)
    {
        Indices partners;
        for (const int item : m_nodes[index].possibleCentres)
            if (m_nodeOf[item] != index) {
                partners.push_back(m_nodeOf[item]);
            } else {
                for (const Neighbour& near : m_neighbours[item])
                    if (const int other = m_nodeOf[near.item];
                        ++m_tallies[other] == sizeOf(m_nodes[other].cluster.items))
                        partners.push_back(other);
                for (const Neighbour& near : m_neighbours[item])
                    m_tallies[m_nodeOf[near.item]] = 0;
            }
        Indices distinct;
        for (const int other : partners)
            if (m_tallies[other]++ == 0)
                distinct.push_back(other);
        for (const int other : distinct)
            m_tallies[other] = 0;
        return distinct;
    }

    void proposeMerges(int index)
    {
        Node& node = m_nodes[index];
        const std::span<const int> ours = representatives(node);
        for (const int other : partnersOf(index)) {
            const std::span<const int> theirs = representatives(m_nodes[other]);
            const double total =
                sumOf(ours, [&](int a) { return sumOf(theirs, [&](int b) { return between(a, b); }); });
            const auto [lower, higher] = std::minmax(node.cluster.items.front(), m_nodes[other].cluster.items.front());
            if (std::isfinite(total))
                node.candidates.push_back({rankOf(total / sizeOf(ours) / sizeOf(theirs)), lower, higher, other, index});
        }
        std::make_heap(node.candidates.begin(), node.candidates.end(), std::greater());
        queueBestCandidate(index);
    }

    /// Returns the merged cluster with its new medoid, or nothing if two of its items cannot be compared.
    [[nodiscard]] std::optional<Node> united(const Node& a, const Node& b) const
    {
        Indices items = a.cluster.items;
        std::vector<double> totals = a.totals;
        append(items, b.cluster.items);
        append(totals, b.totals);
        for (size_t i = 0; i < a.totals.size(); ++i)
            for (size_t j = a.totals.size(); j < items.size(); ++j) {
                const double distance = between(items[i], items[j]);
                if (!std::isfinite(distance))
                    return std::nullopt;
                totals[i] += distance * m_weights[items[j]];
                totals[j] += distance * m_weights[items[i]];
            }
        Indices order = indicesOf(items);
        sortBy(order, [&](int i) { return items[i]; });
        const int central = items[maxBy(order, [&](int i) { return -std::llround(totals[i] / rounding); })];
        return Node{{mapped(order, [&](int i) { return items[i]; }), central},
                    mapped(order, [&](int i) { return totals[i]; }),
                    a.weight + b.weight};
    }

    [[nodiscard]] double spreadOf(const Cluster& cluster) const
    {
        double spread = 0;
        for (const int item : cluster.items)
            spread = std::max(spread, between(cluster.central, item));
        return spread;
    }

    void accept(const MergeCandidate& candidate, Node node)
    {
        const Indices& ofOlder = m_nodes[candidate.older].possibleCentres;
        const Indices& ofYounger = m_nodes[candidate.younger].possibleCentres;
        std::set_intersection(ofOlder.begin(), ofOlder.end(), ofYounger.begin(), ofYounger.end(),
                              std::back_inserter(node.possibleCentres));
        m_nodes[candidate.older] = {.absorbed = true};
        m_nodes[candidate.younger] = {.absorbed = true};
        for (const int item : node.cluster.items)
            m_nodeOf[item] = sizeOf(m_nodes);
        m_nodes.push_back(std::move(node));
        proposeMerges(sizeOf(m_nodes) - 1);
    }

    const Indices& m_weights;
    const Neighbourhoods& m_neighbours;
    const ItemDistance& m_distance;
    Indices m_nodeOf;
    Indices m_tallies; ///< Scratch counters, one per node, all 0 between uses.
    std::vector<Node> m_nodes;
    std::priority_queue<MergeCandidate, std::vector<MergeCandidate>, std::greater<>> m_best;
};

} // namespace

double ClusteringRule::reach() const
{
    return stopAtFirstTooWide ? std::numeric_limits<double>::infinity() : spread + rounding;
}

Neighbourhoods withHigherNeighbours(Neighbourhoods lower)
{
    for (const int item : indicesOf(lower))
        for (const Neighbour& below : lower[item]) // This row is extended only by later items.
            lower[below.item].push_back({item, below.distance});
    return lower;
}

Clustering clusterItems(const Indices& weights, const Neighbourhoods& neighbours, const ItemDistance& distance,
                        const ClusteringRule& rule, const Progress& progress)
{
    COGNATE_REQUIRE(weights.size() == neighbours.size());
    return Agglomeration(weights, neighbours, distance).run(rule, progress);
}

} // namespace cognate
