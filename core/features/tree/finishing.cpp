#include "core/features/tree/finishing.h"

#include "core/features/tree/relations.h"

namespace cognate {
namespace {

void appendInReadingOrder(int feature, const std::vector<Indices>& children, Indices& order)
{
    order.push_back(feature);
    for (const int child : children[feature])
        appendInReadingOrder(child, children, order);
}

Features inReadingOrder(Features features, const FaceGraph& graph)
{
    const auto keys =
        mapped(features, [&](const Feature& f) { return std::pair(f.type, -sortKey(graph.area(f.faces))); });
    std::vector<Indices> children = childrenOf(features);
    Indices roots = filtered(indicesOf(features), [&](int f) { return features[f].parent == noFeature; });
    for (Indices& siblings : children)
        sortBy(siblings, [&](int f) { return keys[f]; });
    Indices order;
    for (const int root : roots)
        appendInReadingOrder(root, children, order);

    Features ordered;
    Indices placeOf(features.size(), noFeature);
    for (const int index : order) {
        Feature& feature = features[index];
        if (feature.parent != noFeature)
            feature.parent = placeOf[feature.parent];
        // A root stays even if it is empty, as on a body that is all thread.
        if (feature.faces.empty() && feature.parent != noFeature) {
            placeOf[index] = feature.parent;
            continue;
        }
        std::sort(feature.faces.begin(), feature.faces.end());
        placeOf[index] = sizeOf(ordered);
        ordered.push_back(std::move(feature));
    }
    return ordered;
}

} // namespace

FeatureTree finishTree(Features features, const BlendSuppressedGraph& unblended)
{
    const FaceGraph& graph = unblended.graph();
    FeatureTree tree{.features = inReadingOrder(std::move(features), graph),
                     .piecesOfFace = std::vector<Indices>(graph.faces.size())};
    relateSiblings(tree.features, unblended);
    findContexts(tree.features, unblended);
    for (const int fileFace : indicesOf(graph.fileFaces))
        tree.piecesOfFace[graph.fileFaces[fileFace].merged].push_back(fileFace);
    for (const int index : indicesOf(tree.features))
        if (const Feature& root = tree.features[index]; root.parent == noFeature && !root.faces.empty() &&
                                                        graph.bodies[graph.faces[root.faces.front()].body].repeat)
            tree.repeatedRoots.push_back(index);
    return tree;
}

} // namespace cognate
