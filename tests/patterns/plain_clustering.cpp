#include "tests/patterns/plain_clustering.h"

#include <cmath>

namespace cognate::tests {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();
constexpr double slack = 1e-9;

class PlainClustering {
public:
    PlainClustering(const Indices& weights, const ItemDistance& distance, const ClusteringRule& rule)
        : m_weights(weights), m_rule(rule), m_distances(weights.size(), std::vector<double>(weights.size())),
          m_open(indicesOf(weights))
    {
        for (const int a : m_open) {
            m_groups.push_back({a});
            m_centres.push_back({a});
            for (int b = 0; b < a; ++b)
                m_distances[a][b] = m_distances[b][a] = distance(b, a);
        }
        m_gaps = m_distances;
    }

    std::vector<Indices> run()
    {
        for (auto [a, b] = nearestPair(); a >= 0 && spreadOf(unionOf(a, b)) <= m_rule.spread + slack;
             std::tie(a, b) = nearestPair()) {
            m_groups[a] = unionOf(a, b);
            const int weight = sumOf(m_groups[a], [&](int item) { return m_weights[item]; });
            m_centres[a] = weight == 2 ? m_groups[a] : Indices{centralOf(m_groups[a])};
            std::erase(m_open, b);
            for (const int other : m_open) {
                double total = 0;
                for (const int ours : m_centres[a])
                    for (const int theirs : m_centres[other])
                        total += m_distances[ours][theirs];
                m_gaps[a][other] = m_gaps[other][a] = total / sizeOf(m_centres[a]) / sizeOf(m_centres[other]);
            }
        }
        return mapped(m_open, [&](int group) { return m_groups[group]; });
    }

private:
    /// Of those that are not refused. A refusal is remembered until one of the two changes.
    std::pair<int, int> nearestPair()
    {
        std::pair nearest(-1, -1);
        double least = never;
        for (auto a = m_open.begin(); a != m_open.end(); ++a) {
            std::vector<double>& gaps = m_gaps[*a];
            for (auto b = a + 1; b != m_open.end(); ++b)
                if (gaps[*b] < least) {
                    const double spread = spreadOf(unionOf(*a, *b));
                    if (m_rule.stopAtFirstTooWide ? spread == never : spread > m_rule.spread + slack) {
                        gaps[*b] = never;
                    } else {
                        least = gaps[*b] - slack / 8; // So that a tie goes to the earlier pair.
                        nearest = {*a, *b};
                    }
                }
        }
        return nearest;
    }

    [[nodiscard]] Indices unionOf(int a, int b) const
    {
        Indices both = m_groups[a];
        append(both, m_groups[b]);
        return sortedUnique(both);
    }

    [[nodiscard]] double totalFrom(int item, const Indices& group) const
    {
        return sumOf(group, [&](int other) { return m_distances[item][other] * m_weights[other]; });
    }

    [[nodiscard]] int centralOf(const Indices& group) const
    {
        return maxBy(group, [&](int item) { return -std::round(totalFrom(item, group) / slack); });
    }

    [[nodiscard]] double spreadOf(const Indices& group) const
    {
        if (anyOf(group, [&](int item) { return totalFrom(item, group) == never; }))
            return never;
        const std::vector<double>& fromCentre = m_distances[centralOf(group)];
        return fromCentre[maxBy(group, [&](int item) { return fromCentre[item]; })];
    }

    const Indices& m_weights;
    ClusteringRule m_rule;
    std::vector<std::vector<double>> m_distances;
    std::vector<std::vector<double>> m_gaps; ///< Between clusters, each known by its first item.
    Indices m_open;
    std::vector<Indices> m_groups;
    std::vector<Indices> m_centres;
};

} // namespace

std::vector<Indices> clusterPlainly(const Indices& weights, const ItemDistance& distance, const ClusteringRule& rule)
{
    return PlainClustering(weights, distance, rule).run();
}

} // namespace cognate::tests
