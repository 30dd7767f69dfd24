#include "core/patterns/region_tree.h"

#include "core/features/keywords.h"

#include <QByteArrayList>

namespace cognate {
namespace {

QByteArray keyOf(const RegionTree& nodes, int levels, bool withGeometry)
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
        if (withGeometry)
            key.append(' ')
                .append(QByteArray::number(node.boxVolume, 'g', 3))
                .append(' ')
                .append(QByteArray::number(node.faceCount));
        key.append('(').append(keyOf(node.children, levels - 1, withGeometry)).append(')');
    }
    std::sort(keys.begin(), keys.end());
    return keys.join(',');
}

RegionTree nodesOf(const Features& features, const std::vector<Indices>& children, const Indices& siblings,
                   bool alignedRelation)
{
    RegionTree nodes;
    for (const int index : siblings) {
        const Feature& feature = features[index];
        if (feature.isBlend())
            continue;
        RegionNode node{feature.type, feature.form, feature.profile, feature.style, feature.through};
        for (const Relation& relation : feature.relations)
            if (alignedRelation || relation.kind != RelationKind::Aligned)
                ++node.relations.at(static_cast<size_t>(relation.kind));
        node.boxVolume = feature.boxVolume;
        node.faceCount = std::max(1, sizeOf(feature.faces) / feature.count);
        node.children = nodesOf(features, children, children[index], alignedRelation);
        nodes.push_back(std::move(node));
    }
    sortBy(nodes, [](const RegionNode& node) { return std::tuple(node.type, node.form, -sortKey(node.boxVolume)); });
    return nodes;
}

} // namespace

RegionTree regionTreeOf(const Features& features, const std::vector<Indices>& children, const Region& region,
                        bool alignedRelation)
{
    return nodesOf(features, children, region.roots, alignedRelation);
}

QByteArray exactKey(const RegionTree& tree)
{
    return keyOf(tree, std::numeric_limits<int>::max(), false);
}

QByteArray coarseKey(const RegionTree& tree)
{
    return keyOf(tree, comparedLevels, false);
}

QByteArray fineKey(const RegionTree& tree)
{
    return keyOf(tree, comparedLevels, true);
}

} // namespace cognate
