#include "core/features/tree/blend_leaves.h"

#include "core/features/feature_tree.h"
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
    for (const auto& [face, leaf] : leaves)
        // The curves of letters are no fillets.
        if (leaf.type == FeatureType::Other || features[leaf.parent].style == Style::Lettering)
            features[leaf.parent].faces.push_back(face);
        else
            facesUnder[{leaf.parent, leaf.type}].push_back(face);

    for (const auto& [place, faces] : facesUnder) {
        const auto sizeAt = [&](int face) { return leaves.at(face).size; };
        for (const Indices& sameSized : equalGroups(faces, sizeAt, 0.013, [](int, int) { return true; })) {
            Feature leaf{.type = place.second, .parent = place.first, .faces = sameSized};
            (leaf.type == FeatureType::Fillet ? leaf.sizes.radius : leaf.sizes.width) = sizeAt(sameSized.front());
            leaf.axis = {unblended.graph().centroid(sameSized), features[leaf.parent].axis.direction};
            features.push_back(std::move(leaf));
        }
    }
}

} // namespace cognate
