#include "core/patterns/region_tree.h"

#include "core/features/keywords.h"

#include <QByteArrayList>

namespace cognate {
namespace {

/// What a key tells of each node besides its kind and its relations.
enum class KeyDetail : std::uint8_t { None, Sizes, Look };

QByteArray keyOf(const RegionTree& nodes, int levels, KeyDetail detail)
{
    if (levels == 0 || nodes.empty())
        return {};
    QByteArrayList keys;
    for (const RegionNode& node : nodes) {
        QByteArray& key = keys.emplace_back();
        key.reserve(64);
        for (const char* word : {keyword(node.type), keyword(node.form), keyword(node.profile), keyword(node.style)})
            key.append(word).append(' ');
        key += node.through ? "through" : "blind";
        for (const int count : node.relations)
            key.append(' ').append(QByteArray::number(count));
        if (detail == KeyDetail::Look)
            key += node.look.key();
        if (detail == KeyDetail::Sizes)
            key.append(' ')
                .append(QByteArray::number(node.boxVolume, 'g', 3))
                .append(' ')
                .append(QByteArray::number(node.faceCount));
        key.append('(').append(keyOf(node.children, levels - 1, detail)).append(')');
    }
    std::sort(keys.begin(), keys.end());
    return keys.join(',');
}

struct RegionTreeBuilder {
    const Features& features;
    const std::vector<Indices>& children;
    const Region& region;
    bool alignedRelation;
    const Feature& lead = features[leadOf(features, region.roots)];

    [[nodiscard]] RegionTree nodesOf(const Indices& siblings) const
    {
        RegionTree nodes;
        for (const int index : siblings) {
            const Feature& feature = features[index];
            if (feature.isBlend())
                continue;
            RegionNode node{feature.type, feature.form, feature.profile, feature.style, feature.through};
            for (const Relation& relation : feature.relations)
                if ((alignedRelation || relation.kind != RelationKind::Aligned) &&
                    std::binary_search(region.features.begin(), region.features.end(), relation.feature))
                    ++node.relations.at(static_cast<size_t>(relation.kind));
            node.boxVolume = feature.boxVolume;
            node.faceCount = std::max(1, sizeOf(feature.faces) / feature.count);
            node.children = nodesOf(children[index]);
            node.look = lookOf(feature, lead, region.repeats);
            nodes.push_back(std::move(node));
        }
        sortBy(nodes,
               [](const RegionNode& node) { return std::tuple(node.type, node.form, -sortKey(node.boxVolume)); });
        return nodes;
    }
};

} // namespace

RegionTree regionTreeOf(const Features& features, const std::vector<Indices>& children, const Region& region,
                        bool alignedRelation)
{
    RegionTree tree = RegionTreeBuilder{features, children, region, alignedRelation}.nodesOf(region.roots);
    const Purpose purpose = purposeOf(features, region.roots);
    for (RegionNode& root : tree)
        root.purpose = purpose;
    return tree;
}

QByteArray lookKey(const RegionTree& tree)
{
    return keyOf(tree, comparedLevels, KeyDetail::Look) + purposeKey(tree.front().purpose);
}

QByteArray exactKey(const RegionTree& tree)
{
    return keyOf(tree, std::numeric_limits<int>::max(), KeyDetail::None);
}

QByteArray coarseKey(const RegionTree& tree)
{
    return keyOf(tree, comparedLevels, KeyDetail::None);
}

QByteArray fineKey(const RegionTree& tree)
{
    return keyOf(tree, comparedLevels, KeyDetail::Sizes);
}

} // namespace cognate
