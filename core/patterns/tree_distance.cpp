#include "core/patterns/tree_distance.h"

#include "core/base/assignment.h"

namespace cognate {
namespace {

using LevelCounts = std::array<int, comparedLevels>;

void countNodes(const RegionTree& nodes, int level, LevelCounts& counts)
{
    if (level == comparedLevels)
        return;
    counts.at(level) += sizeOf(nodes);
    for (const RegionNode& node : nodes)
        countNodes(node.children, level + 1, counts);
}

double relativeDifference(double a, double b)
{
    return a == b ? 0 : std::abs(a - b) / std::max(a, b);
}

/// Teeth are an array of bosses only by the letter.
Style textureOf(const RegionNode& node)
{
    return Feature{.style = node.style}.isTexture() ? node.style : Style::Plain;
}

class Embedding {
public:
    Embedding(const DistanceOptions& options, const LevelCounts& largeCounts) : m_options(options)
    {
        for (int level = 0; level < comparedLevels; ++level)
            m_shares.at(level) = largeCounts.at(level) > 0 ? options.levelWeights.at(level) / largeCounts.at(level) : 0;
    }

    /// The cost if no node were matched.
    [[nodiscard]] double fullCost(const LevelCounts& largeCounts) const
    {
        return sumOf(indicesOf(m_shares), [&](int level) { return m_shares.at(level) * largeCounts.at(level); });
    }

    /// The most that matching every one of `small` to one of `large` can save, or minus infinity if they do not fit.
    [[nodiscard]] double saving(const RegionTree& small, const RegionTree& large, int level) const
    {
        if (level == comparedLevels || small.empty())
            return 0;
        if (small.size() > large.size())
            return -incomparable;

        constexpr double forbidden = 1e3;
        std::vector<std::vector<double>> costs;
        for (const RegionNode& node : small) {
            costs.push_back(mapped(large, [&](const RegionNode& other) {
                return mayMatch(node, other) ? std::min(forbidden, -m_shares.at(level) * similarity(node, other) -
                                                                       saving(node.children, other.children, level + 1))
                                             : forbidden;
            }));
            if (allOf(costs.back(), [](double cost) { return cost == forbidden; }))
                return -incomparable;
        }
        const Indices columns = cheapestAssignment(costs);
        const double cost = sumOf(indicesOf(small), [&](int row) { return costs[row][columns[row]]; });
        return cost > forbidden / 2 ? -incomparable : -cost;
    }

private:
    [[nodiscard]] bool mayMatch(const RegionNode& a, const RegionNode& b) const
    {
        return !m_options.requireSameType || (a.type == b.type && a.form == b.form && textureOf(a) == textureOf(b));
    }

    [[nodiscard]] double similarity(const RegionNode& a, const RegionNode& b) const
    {
        const double most = std::max(sumOf(a.relations, std::identity()), sumOf(b.relations, std::identity()));
        const double matched = sumOf(indicesOf(a.relations),
                                     [&](int kind) { return std::min(a.relations.at(kind), b.relations.at(kind)); });
        const bool sameKind = std::tie(a.type, a.form, a.profile, a.style, a.through) ==
                              std::tie(b.type, b.form, b.profile, b.style, b.through);
        const double geometry = 1 - m_options.sizeWeight * relativeDifference(a.boxVolume, b.boxVolume) -
                                m_options.faceCountWeight * relativeDifference(a.faceCount, b.faceCount);
        return m_options.relationWeight * (most == 0 ? 1 : matched / most) +
               (1 - m_options.relationWeight) * (sameKind ? 1 : 0.5) * geometry;
    }

    const DistanceOptions& m_options;
    std::array<double, comparedLevels> m_shares{};
};

} // namespace

double treeDistance(const RegionTree& a, const RegionTree& b, const DistanceOptions& options)
{
    LevelCounts inA{};
    LevelCounts inB{};
    countNodes(a, 0, inA);
    countNodes(b, 0, inB);
    const bool aIsSmaller = inA <= inB;
    const LevelCounts& inSmall = aIsSmaller ? inA : inB;
    const LevelCounts& inLarge = aIsSmaller ? inB : inA;
    if (!std::equal(inSmall.begin(), inSmall.end(), inLarge.begin(), std::less_equal()))
        return incomparable;

    const Embedding embedding(options, inLarge);
    const double distance = embedding.fullCost(inLarge) - embedding.saving(aIsSmaller ? a : b, aIsSmaller ? b : a, 0);
    // Rounded, so that distances which are equal on paper tie, in whatever order they were summed.
    return std::round(std::max(distance, 0.0) * 1e9) / 1e9;
}

} // namespace cognate
