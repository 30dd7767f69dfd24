#include "core/patterns/clustering.h"

#include <cmath>
#include <limits>
#include <optional>
#include <queue>
#include <span>
#include <tuple>

namespace cognate {
namespace {

constexpr double rounding = 1e-9;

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
            node.inReach.insert(std::lower_bound(node.inReach.begin(), node.inReach.end(), item), item);
            for (const auto& [other, apart] : neighbours[item])
                if (other < item)
                    node.offers.push_back({rankOf(apart), other, item, other, item});
            std::make_heap(node.offers.begin(), node.offers.end(), std::greater());
            advance(item);
        }
    }

    Clustering run(const ClusteringRule& rule, const Progress& progress) &&
    {
        Clustering result;
        while (!m_best.empty()) {
            progress.throwIfCancelled();
            const Offer offer = m_best.top();
            m_best.pop();
            if (m_nodes[offer.younger].absorbed)
                continue;
            std::optional<Node> node =
                m_nodes[offer.older].absorbed ? std::nullopt : united(m_nodes[offer.older], m_nodes[offer.younger]);
            if (const double spread = node ? spreadOf(node->cluster) : 0; node && spread <= rule.spread + rounding) {
                result.merges.push_back({offer.older, offer.younger, spread});
                accept(offer, std::move(*node));
            } else if (node && rule.stopAtFirstTooWide) {
                break;
            } else {
                advance(offer.younger);
            }
        }
        for (Node& node : m_nodes)
            if (!node.absorbed)
                result.clusters.push_back(std::move(node.cluster));
        sortBy(result.clusters, [](const Cluster& cluster) { return cluster.items.front(); });
        return result;
    }

private:
    struct Offer {
        long long distance = 0;
        int lowerItem = 0; ///< Of the two clusters' first items.
        int higherItem = 0;
        int older = 0;
        int younger = 0;

        bool operator>(const Offer& other) const
        {
            return std::tie(distance, lowerItem, higherItem) >
                   std::tie(other.distance, other.lowerItem, other.higherItem);
        }
    };

    struct Node {
        Cluster cluster;
        std::vector<double> totals; ///< Each item's weighted distance to the others.
        int weight = 0;
        Indices inReach; ///< The items that all of its own are neighbours of. Only these can become its centre.
        /// To older nodes, as a heap. Most are never looked at, so only the best waits in the common queue.
        std::vector<Offer> offers;
        bool absorbed = false;
    };

    static long long rankOf(double distance) { return std::llround(distance * 4 / rounding); }

    [[nodiscard]] double between(int a, int b) const
    {
        if (a == b)
            return 0;
        const std::vector<Neighbour>& row = m_neighbours[a];
        const auto entry = std::partition_point(row.begin(), row.end(), [b](const Neighbour& n) { return n.item < b; });
        return entry != row.end() && entry->item == b ? entry->distance : m_distance(std::min(a, b), std::max(a, b));
    }

    /// Of two instances neither is more central, so both speak for their cluster.
    [[nodiscard]] static std::span<const int> spokesmen(const Node& node)
    {
        return node.weight == 2 ? std::span(node.cluster.items) : std::span(&node.cluster.central, 1);
    }

    /// Queues a node's best offer that is still open.
    void advance(int index)
    {
        std::vector<Offer>& offers = m_nodes[index].offers;
        for (bool queued = false; !queued && !offers.empty(); offers.pop_back()) {
            std::pop_heap(offers.begin(), offers.end(), std::greater());
            queued = !m_nodes[offers.back().older].absorbed;
            if (queued)
                m_best.push(offers.back());
        }
    }

    /// The nodes with which a union could have a centre: an item of theirs that reaches all of this node's, or the
    /// other way round. Any other merge would be refused.
    Indices partnersOf(int index)
    {
        Indices partners;
        for (const int item : m_nodes[index].inReach)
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

    void makeOffers(int index)
    {
        Node& node = m_nodes[index];
        const std::span<const int> ours = spokesmen(node);
        for (const int other : partnersOf(index)) {
            const std::span<const int> theirs = spokesmen(m_nodes[other]);
            const double total =
                sumOf(ours, [&](int a) { return sumOf(theirs, [&](int b) { return between(a, b); }); });
            const auto [lower, higher] = std::minmax(node.cluster.items.front(), m_nodes[other].cluster.items.front());
            if (std::isfinite(total))
                node.offers.push_back({rankOf(total / sizeOf(ours) / sizeOf(theirs)), lower, higher, other, index});
        }
        std::make_heap(node.offers.begin(), node.offers.end(), std::greater());
        advance(index);
    }

    /// Nothing if two of the items cannot be compared.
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

    void accept(const Offer& offer, Node node)
    {
        const Indices& ofOlder = m_nodes[offer.older].inReach;
        const Indices& ofYounger = m_nodes[offer.younger].inReach;
        std::set_intersection(ofOlder.begin(), ofOlder.end(), ofYounger.begin(), ofYounger.end(),
                              std::back_inserter(node.inReach));
        m_nodes[offer.older] = {.absorbed = true};
        m_nodes[offer.younger] = {.absorbed = true};
        for (const int item : node.cluster.items)
            m_nodeOf[item] = sizeOf(m_nodes);
        m_nodes.push_back(std::move(node));
        makeOffers(sizeOf(m_nodes) - 1);
    }

    const Indices& m_weights;
    const Neighbourhoods& m_neighbours;
    const ItemDistance& m_distance;
    Indices m_nodeOf;
    Indices m_tallies; ///< By node, and all 0 between uses.
    std::vector<Node> m_nodes;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> m_best;
};

} // namespace

double ClusteringRule::reach() const
{
    return stopAtFirstTooWide ? std::numeric_limits<double>::infinity() : spread + rounding;
}

Neighbourhoods withHigherNeighbours(Neighbourhoods lower)
{
    for (const int item : indicesOf(lower))
        for (const Neighbour& below : lower[item]) // Its own row grows only later.
            lower[below.item].push_back({item, below.distance});
    return lower;
}

Clustering clusterItems(const Indices& weights, const Neighbourhoods& neighbours, const ItemDistance& distance,
                        const ClusteringRule& rule, const Progress& progress)
{
    return Agglomeration(weights, neighbours, distance).run(rule, progress);
}

} // namespace cognate
