#include "core/patterns/clustering.h"

#include <cmath>
#include <limits>
#include <optional>
#include <queue>
#include <set>
#include <tuple>

namespace cognate {
namespace {

constexpr double rounding = 1e-9;

/// The finite distances between items. Most trees cannot be compared, so most pairs are absent.
class SparseDistances {
public:
    SparseDistances(int count, const std::function<double(int, int)>& distance, const Progress& progress)
        : m_rows(count)
    {
        for (int a = 0; a < count; ++a) {
            progress.throwIfCancelled();
            progress.report({a, count});
            for (int b = a + 1; b < count; ++b)
                if (const double d = distance(a, b); std::isfinite(d)) {
                    m_rows[a].emplace_back(b, d);
                    m_rows[b].emplace_back(a, d);
                }
        }
    }

    [[nodiscard]] const std::vector<std::pair<int, double>>& from(int item) const { return m_rows[item]; }

    [[nodiscard]] double between(int a, int b) const
    {
        if (a == b)
            return 0;
        const auto entry = std::lower_bound(m_rows[a].begin(), m_rows[a].end(), std::pair(b, 0.0));
        return entry != m_rows[a].end() && entry->first == b ? entry->second : std::numeric_limits<double>::infinity();
    }

private:
    std::vector<std::vector<std::pair<int, double>>> m_rows;
};

class Agglomeration {
public:
    Agglomeration(const Indices& weights, const SparseDistances& distances)
        : m_weights(weights), m_distances(distances), m_nodeOf(indicesOf(weights))
    {
        for (const int item : indicesOf(weights))
            m_nodes.push_back({{{item}, item}, {0}, weights[item]});
        for (const int item : indicesOf(weights))
            offerNeighbours(item);
    }

    Clustering run(const ClusteringRule& rule, const Progress& progress) &&
    {
        Clustering result;
        while (!m_offers.empty()) {
            progress.throwIfCancelled();
            const Offer offer = m_offers.top();
            m_offers.pop();
            if (m_nodes[offer.first].absorbed || m_nodes[offer.second].absorbed)
                continue;
            std::optional<Node> node = united(m_nodes[offer.first], m_nodes[offer.second]);
            if (!node)
                continue;
            const double spread = spreadOf(node->cluster);
            if (spread <= rule.spread + rounding) {
                result.merges.push_back({offer.first, offer.second, spread});
                accept(offer, std::move(*node));
            } else if (rule.stopAtFirstTooWide) {
                break;
            }
        }
        for (Node& node : m_nodes)
            if (!node.absorbed)
                result.clusters.push_back(std::move(node.cluster));
        sortBy(result.clusters, [](const Cluster& cluster) { return cluster.items.front(); });
        return result;
    }

private:
    struct Node {
        Cluster cluster;
        std::vector<double> totals; ///< Each item's weighted distance to the others.
        int weight = 0;
        bool absorbed = false;
    };

    struct Offer {
        long long distance = 0;
        std::pair<int, int> lowestItems;
        int first = 0;
        int second = 0;

        bool operator>(const Offer& other) const
        {
            return std::tie(distance, lowestItems) > std::tie(other.distance, other.lowestItems);
        }
    };

    /// Of two instances neither is more central, so both speak for their cluster.
    [[nodiscard]] static Indices spokesmen(const Node& node)
    {
        return node.weight == 2 ? node.cluster.items : Indices{node.cluster.central};
    }

    /// Each pair is offered once, by the younger node.
    void offerNeighbours(int index)
    {
        const Node& node = m_nodes[index];
        const Indices ours = spokesmen(node);
        std::set<int> neighbours;
        for (const auto& [item, distance] : m_distances.from(ours.front()))
            if (m_nodeOf[item] < index)
                neighbours.insert(m_nodeOf[item]);
        for (const int other : neighbours) {
            const Indices theirs = spokesmen(m_nodes[other]);
            const double total =
                sumOf(ours, [&](int a) { return sumOf(theirs, [&](int b) { return m_distances.between(a, b); }); });
            if (std::isfinite(total))
                m_offers.push({std::llround(total / sizeOf(ours) / sizeOf(theirs) * 4 / rounding),
                               std::minmax(node.cluster.items.front(), m_nodes[other].cluster.items.front()), other,
                               index});
        }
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
                const double distance = m_distances.between(items[i], items[j]);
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
        const auto fromCentre = [&](int item) { return m_distances.between(cluster.central, item); };
        return fromCentre(maxBy(cluster.items, fromCentre));
    }

    void accept(const Offer& offer, Node node)
    {
        m_nodes[offer.first] = m_nodes[offer.second] = {.absorbed = true};
        for (const int item : node.cluster.items)
            m_nodeOf[item] = sizeOf(m_nodes);
        m_nodes.push_back(std::move(node));
        offerNeighbours(sizeOf(m_nodes) - 1);
    }

    const Indices& m_weights;
    const SparseDistances& m_distances;
    Indices m_nodeOf;
    std::vector<Node> m_nodes;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> m_offers;
};

} // namespace

Clustering clusterItems(const Indices& weights, const std::function<double(int, int)>& distance,
                        const ClusteringRule& rule, const Progress& progress)
{
    const SparseDistances distances(sizeOf(weights), distance, progress);
    return Agglomeration(weights, distances).run(rule, progress);
}

} // namespace cognate
