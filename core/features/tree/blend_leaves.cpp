#include "core/features/tree/blend_leaves.h"

#include "core/features/feature_tree.h"
#include "core/features/tree/combining.h"
#include "core/model/face_adjacency.h"

#include <map>
#include <optional>

namespace cognate {
namespace {

/// The leaf that a blend face goes to.
struct Leaf {
    int parent = noFeature;
    FeatureType type = FeatureType::Fillet;
    double size = 0;
};

class LeafFinder {
public:
    LeafFinder(const Features& features, const BlendSuppressedGraph& unblended)
        : m_features(features), m_graph(unblended.graph()), m_adjacency(m_graph),
          m_owners(ownerOfFaces(features, sizeOf(m_graph.faces))), m_ranks(mapped(indicesOf(features), [&](int f) {
              return std::pair(depthOf(features, f), -sortKey(m_graph.area(features[f].faces)));
          }))
    {
        // Patches, and blends between blends, follow their neighbours, which takes a round for each step.
        std::vector<Blend> waiting = unblended.blends();
        for (bool sidesOnly = true; !waiting.empty(); sidesOnly = false) {
            std::map<int, Leaf> found;
            for (const Blend& blend : waiting)
                if (const auto leaf = leafOf(blend, sidesOnly))
                    found.emplace(blend.face, *leaf);
            if (found.empty() && !sidesOnly)
                for (const Blend& blend : waiting)
                    found.emplace(blend.face, Leaf{rootOfBody(blend.face), blend.type, blend.size});
            std::erase_if(waiting, [&](const Blend& blend) { return found.contains(blend.face); });
            m_leaves.merge(found);
        }
    }

    [[nodiscard]] const std::map<int, Leaf>& leaves() const { return m_leaves; }

private:
    /// A blend between a hole and its plate belongs to the hole: the deeper, then the smaller feature.
    [[nodiscard]] std::optional<Leaf> leafOf(const Blend& blend, bool sidesOnly) const
    {
        Indices beside;
        for (const Indices& side : blend.sides)
            append(beside, mapped(side, [&](int join) { return m_graph.joins[join].sideOpposite(blend.face).face; }));
        if (sidesOnly && (blend.size == 0 || anyOf(beside, [&](int face) { return m_owners[face] == noFeature; })))
            return std::nullopt;

        std::vector<Leaf> options;
        for (const int face : beside.empty() ? m_adjacency.neighbours(blend.face) : beside)
            if (const auto leaf = m_leaves.find(face); leaf != m_leaves.end())
                options.push_back({leaf->second.parent, blend.type,
                                   blend.size > 0 || leaf->second.type != blend.type ? blend.size : leaf->second.size});
            else if (m_owners[face] != noFeature)
                options.push_back({notABlend(m_owners[face]), blend.type, blend.size});
        if (options.empty())
            return std::nullopt;
        return maxBy(options, [&](const Leaf& leaf) { return std::pair(m_ranks[leaf.parent], leaf.size); });
    }

    [[nodiscard]] int notABlend(int feature) const
    {
        return m_features[feature].isBlend() ? m_features[feature].parent : feature;
    }

    [[nodiscard]] int rootOfBody(int face) const
    {
        int feature = m_owners[maxBy(indicesOf(m_owners), [&](int other) {
            return m_owners[other] != noFeature && m_graph.faces[other].body == m_graph.faces[face].body;
        })];
        while (m_features[feature].parent != noFeature)
            feature = m_features[feature].parent;
        return feature;
    }

    const Features& m_features;
    const FaceGraph& m_graph;
    FaceAdjacency m_adjacency;
    Indices m_owners;
    std::vector<std::pair<int, long>> m_ranks;
    std::map<int, Leaf> m_leaves;
};

/// Blends of one kind under one parent, in groups of one size. Those along curved edges and at slanted corners are
/// measured only roughly, so each size takes in those that are near it, starting with the one that has most area.
std::vector<std::pair<double, Indices>> bySize(Indices faces, const std::map<int, Leaf>& leaves, const FaceGraph& graph)
{
    constexpr double roughlyWithin = 0.083;
    const auto roughSizeOf = [&](int face) {
        return leaves.at(face).size > 0 ? leaves.at(face).size : graph.faces[face].surface.radius;
    };
    std::vector<Indices> exact = equalGroups(
        faces, [&](int face) { return leaves.at(face).size; }, tolerance::concentric, [](int, int) { return true; });
    sortBy(exact, [&](const Indices& group) {
        return std::pair(leaves.at(group.front()).size == 0, -sortKey(graph.area(group)));
    });
    std::vector<std::pair<double, Indices>> groups;
    for (const Indices& group : exact) {
        const double size = leaves.at(group.front()).size;
        const auto isNear = [&](int face) {
            return size == 0 || std::abs(roughSizeOf(face) - size) < roughlyWithin * size;
        };
        if (const Indices near = filtered(faces, isNear);
            !near.empty() && anyOf(group, [&](int face) { return contains(near, face); })) {
            groups.emplace_back(size, near);
            std::erase_if(faces, isNear);
        }
    }
    return groups;
}

} // namespace

void addBlendLeaves(Features& features, const BlendSuppressedGraph& unblended)
{
    std::map<int, Leaf> leaves = LeafFinder(features, unblended).leaves();
    // Blends too large to be seen through were found as cuts, and join the others of their size.
    for (Feature& feature : features)
        if (feature.isBlend() && feature.style == Style::Plain)
            for (const int face : std::exchange(feature.faces, {}))
                leaves[face] = {feature.parent, feature.type, std::max(feature.sizes.radius, feature.sizes.width)};

    std::map<std::pair<int, FeatureType>, Indices> facesUnder;
    for (auto& [face, leaf] : leaves)
        while (features[leaf.parent].faces.empty() && features[leaf.parent].parent != noFeature)
            leaf.parent = features[leaf.parent].parent;
    const auto isTiny = [&](const Leaf& leaf) {
        int root = leaf.parent;
        while (features[root].parent != noFeature)
            root = features[root].parent;
        return leaf.size > 0 && leaf.size < leastSizeOn(features[root]) / 2; // Edges are broken by as little as 0.05.
    };
    for (const auto& [face, leaf] : leaves)
        // The curves of letters are no fillets.
        if (leaf.type == FeatureType::Other || features[leaf.parent].style == Style::Lettering || isTiny(leaf))
            features[leaf.parent].faces.push_back(face);
        else
            facesUnder[{leaf.parent, leaf.type}].push_back(face);

    for (const auto& [place, faces] : facesUnder) {
        for (const auto& [size, sameSized] : bySize(faces, leaves, unblended.graph())) {
            Feature leaf{.type = place.second, .parent = place.first, .faces = sameSized};
            (leaf.type == FeatureType::Fillet ? leaf.sizes.radius : leaf.sizes.width) = size;
            leaf.axis = {unblended.graph().centroid(sameSized), features[leaf.parent].axis.direction};
            features.push_back(std::move(leaf));
        }
    }
}

} // namespace cognate
