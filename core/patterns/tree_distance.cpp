#include "core/patterns/tree_distance.h"

#include "core/base/assignment.h"

#include <span>

namespace cognate {
namespace {

/// The design-pattern paper gives this score to matched nodes that are not of exactly the same kind.
constexpr double mismatchScore = 0.5;
/// The lower bound must exceed the reach by this much, so that rounding never rules out a tree on the limit.
constexpr double boundSlack = 1e-8;
/// Distances are rounded to this many steps per unit.
constexpr double distanceSteps = 1e9;

using FlatNodes = std::span<const FlatTree::Node>;

double relativeDifference(double a, double b)
{
    return a == b ? 0 : std::abs(a - b) / std::max(a, b);
}

/// Teeth and other textures are stored as arrays of features, but must not match ordinary arrays.
Style textureOf(const RegionNode& node)
{
    return Feature{.style = node.style}.isTexture() ? node.style : Style::Plain;
}

template <class... Fields>
int packed(Fields... fields)
{
    int code = 0;
    ((code = code * 32 + static_cast<int>(fields)), ...);
    return code;
}

std::uint64_t mixBits(std::uint64_t value)
{
    value = (value + 1) * 0x9E3779B97F4A7C15;
    return (value ^ value >> 29U) * 0xBF58476D1CE4E5B9;
}

/// Solves the assignment problem for the largest total saving. Small problems are enumerated, which allocates nothing,
/// and larger ones go to the Hungarian method.
class BestAssignment {
public:
    static constexpr size_t mostEnumerated = 6;

    static double bestOf(std::span<const double> savings, size_t columns)
    {
        return columns <= mostEnumerated ? enumerate(savings, columns, 0) : assign(savings, columns);
    }

private:
    static double enumerate(std::span<const double> savings, size_t columns, unsigned taken)
    {
        double best = savings.empty() ? 0 : -incomparable;
        for (size_t column = 0; column < columns && !savings.empty(); ++column)
            if ((taken >> column & 1U) == 0 && savings[column] >= 0)
                best = std::max(best,
                                savings[column] + enumerate(savings.subspan(columns), columns, taken | 1U << column));
        return best;
    }

    static double assign(std::span<const double> savings, size_t columns)
    {
        // The Hungarian method needs finite costs. Savings total at most 1, so this cost marks an impossible pair.
        constexpr double forbidden = 1e3;
        std::vector<std::vector<double>> costs;
        for (; !savings.empty(); savings = savings.subspan(columns))
            costs.push_back(
                mapped(savings.first(columns), [&](double saving) { return std::min(-saving, forbidden); }));
        const Indices chosen = cheapestAssignment(costs);
        const double cost = sumOf(indicesOf(costs), [&](int row) { return costs[row][chosen[row]]; });
        return cost > forbidden / 2 ? -incomparable : -cost;
    }
};

/// The tree distance of "Design pattern modeling and extraction for CAD models": a top-down optimal assignment of the
/// smaller tree's nodes to the larger's. Every node of the larger tree starts out costing its share of its level's
/// weight, and a matched node saves that share times the similarity of the pair. Children can only match children of
/// matched parents. It looks at three levels, and gives up if a node of the smaller tree finds no partner.
class Embedding {
public:
    Embedding(const FlatTree& small, const FlatTree& large, const DistanceOptions& options)
        : m_small(small), m_large(large), m_options(options)
    {
        const double total = std::max(sumOf(options.levelWeights, std::identity()), tolerance::leastDivisor);
        for (int level = 0; level < comparedLevels; ++level)
            m_shares[level] = large.counts[level] > 0 ? options.levelWeights[level] / total / large.counts[level] : 0;
    }

    /// Returns a lower bound: the cost of the nodes that are left over in any embedding.
    [[nodiscard]] double leastCost() const { return shareOf(m_large) - shareOf(m_small); }

    [[nodiscard]] double cost() const
    {
        return shareOf(m_large) - saving(FlatNodes(m_small.nodes).first(m_small.counts[0]),
                                         FlatNodes(m_large.nodes).first(m_large.counts[0]), 0);
    }

private:
    [[nodiscard]] double shareOf(const FlatTree& tree) const
    {
        return std::inner_product(m_shares.begin(), m_shares.end(), tree.counts.begin(), 0.0);
    }

    /// The most that matching every one of `small` to one of `large` can save, or minus infinity if they do not fit.
    /// Both are ordered by sort, so each sort is a problem of its own.
    [[nodiscard]] double saving(FlatNodes small, FlatNodes large, int level) const
    {
        const auto countWhile = [](FlatNodes nodes, auto holds) {
            return static_cast<size_t>(std::find_if_not(nodes.begin(), nodes.end(), holds) - nodes.begin());
        };
        double sum = 0;
        while (!small.empty() && sum >= 0) {
            const int sort = small.front().sort;
            const auto isOfSort = [sort](const FlatTree::Node& node) { return node.sort == sort; };
            large = large.subspan(countWhile(large, [sort](const FlatTree::Node& node) { return node.sort < sort; }));
            const size_t rows = countWhile(small, isOfSort);
            const size_t columns = countWhile(large, isOfSort);
            if (rows > columns)
                return -incomparable;
            sum += savingOfSort(small.first(rows), large.first(columns), level);
            small = small.subspan(rows);
        }
        return sum;
    }

    [[nodiscard]] double savingOfSort(FlatNodes small, FlatNodes large, int level) const
    {
        if (large.size() == 1)
            return savingOfPair(small.front(), large.front(), level);
        const size_t cells = small.size() * large.size();
        std::array<double, BestAssignment::mostEnumerated * BestAssignment::mostEnumerated>
            few; // Most pairs allocate nothing.
        std::vector<double> many(cells > few.size() ? cells : 0);
        const std::span<double> savings(many.empty() ? few.data() : many.data(), cells);
        for (size_t cell = 0; const FlatTree::Node& a : small)
            for (const FlatTree::Node& b : large)
                savings[cell++] = savingOfPair(a, b, level);
        return BestAssignment::bestOf(savings, large.size());
    }

    [[nodiscard]] double savingOfPair(const FlatTree::Node& a, const FlatTree::Node& b, int level) const
    {
        if (a.childCount > b.childCount || (m_options.requireAlikeGeometry && !a.look.agreesWith(b.look)))
            return -incomparable;
        const double below = a.childCount == 0
                                 ? 0
                                 : saving(FlatNodes(m_small.nodes).subspan(a.firstChild, a.childCount),
                                          FlatNodes(m_large.nodes).subspan(b.firstChild, b.childCount), level + 1);
        return below + m_shares[level] * similarity(a, b);
    }

    [[nodiscard]] double similarity(const FlatTree::Node& a, const FlatTree::Node& b) const
    {
        int ofA = 0;
        int ofB = 0;
        int matched = 0;
        for (size_t kind = 0; kind < a.relations.size(); ++kind) {
            ofA += a.relations[kind];
            ofB += b.relations[kind];
            matched += std::min(a.relations[kind], b.relations[kind]);
        }
        const double geometry = 1 - m_options.sizeWeight * relativeDifference(a.boxVolume, b.boxVolume) -
                                m_options.faceCountWeight * relativeDifference(a.faceCount, b.faceCount);
        return m_options.relationWeight * (matched == std::max(ofA, ofB) ? 1 : 1.0 * matched / std::max(ofA, ofB)) +
               (1 - m_options.relationWeight) * (a.kind == b.kind ? 1 : mismatchScore) * geometry;
    }

    const FlatTree& m_small;
    const FlatTree& m_large;
    const DistanceOptions& m_options;
    std::array<double, comparedLevels> m_shares{};
};

} // namespace

FlatTree::FlatTree(const RegionTree& tree, const DistanceOptions& options)
{
    if (options.requireAlikeGeometry && !tree.empty() && tree.front().purpose.isForABoughtPart()) {
        standForPurpose(tree, options);
        return;
    }
    // A look counts the members in one repeat of its region, so one screw boss is like an array of four.
    const auto formOf = [&](const RegionNode* node) { return options.requireAlikeGeometry ? Form::Basic : node->form; };
    const auto sortOf = [&](const RegionNode* node) {
        return options.requireSameType ? packed(node->type, formOf(node), textureOf(*node)) : 0;
    };
    std::vector<const RegionNode*> sources;
    std::vector<std::uint64_t> pathOfNode;
    const auto addSiblings = [&](const RegionTree& siblings, std::uint64_t above, int level) {
        auto ordered = mapped(siblings, [](const RegionNode& node) { return &node; });
        sortBy(ordered, sortOf);
        for (const RegionNode* node : ordered) {
            const std::uint64_t path = mixBits(above ^ static_cast<std::uint64_t>(sortOf(node)));
            paths |=
                std::uint64_t{1} << (mixBits(path + std::count(pathOfNode.begin(), pathOfNode.end(), path)) >> 58U);
            pathOfNode.push_back(path);
            sources.push_back(node);
            nodes.push_back({options.sizeWeight > 0 ? node->boxVolume : 0, sortOf(node),
                             packed(node->type, formOf(node), node->profile, node->style, node->through),
                             node->relations, options.faceCountWeight > 0 ? node->faceCount : 0});
            if (options.requireAlikeGeometry) {
                nodes.back().look = node->look;
                holeArrays += node->type == FeatureType::Hole && node->look.members >= Look::several ? 1 : 0;
            }
            ++counts.at(level);
        }
    };
    addSiblings(tree, 0, 0);
    for (int level = 1, parent = 0; level < comparedLevels; ++level)
        for (const int end = sizeOf(nodes); parent < end; ++parent) {
            nodes[parent].firstChild = sizeOf(nodes);
            nodes[parent].childCount = sizeOf(sources[parent]->children);
            addSiblings(sources[parent]->children, pathOfNode[parent], level);
        }
}

void FlatTree::standForPurpose(const RegionTree& tree, const DistanceOptions& options)
{
    // The size of a nut trap is that of its pocket, however long its screw's hole is.
    const RegionNode lead =
        maxBy(tree, [](const RegionNode& root) { return std::pair(root.style == Style::NutTrap, root.boxVolume); });
    // The sorts of features are positive, so a negative one is free for each purpose.
    const int sort = -1 - qChecksum(purposeKey(lead.purpose));
    nodes = {{.boxVolume = options.sizeWeight > 0 ? lead.boxVolume : 0, .sort = sort}};
    counts = {1};
    paths = std::uint64_t{1} << (mixBits(static_cast<std::uint64_t>(sort)) >> 58U);
}

double treeDistance(const FlatTree& a, const FlatTree& b, const DistanceOptions& options, double reach)
{
    const bool aIsSmaller = a.counts <= b.counts;
    const FlatTree& small = aIsSmaller ? a : b;
    const FlatTree& large = aIsSmaller ? b : a;
    if ((small.paths & ~large.paths) != 0 || small.holeArrays != large.holeArrays ||
        (options.requireAlikeGeometry && small.counts[0] != large.counts[0]) ||
        !std::equal(small.counts.begin(), small.counts.end(), large.counts.begin(), std::less_equal()))
        return incomparable;
    const Embedding embedding(small, large, options);
    if (embedding.leastCost() > reach + boundSlack)
        return incomparable;
    // Rounded, so that distances which are equal on paper tie, in whatever order they were summed.
    return std::round(std::max(embedding.cost(), 0.0) * distanceSteps) / distanceSteps;
}

double treeDistance(const RegionTree& a, const RegionTree& b, const DistanceOptions& options)
{
    return treeDistance(FlatTree(a, options), FlatTree(b, options), options);
}

} // namespace cognate
