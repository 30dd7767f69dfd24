#include "core/features/feature_tree.h"

namespace cognate {

Indices FeatureTree::fileFacesOf(const Indices& some) const
{
    Indices fileFaces;
    for (const int feature : some)
        for (const int face : features[feature].faces)
            append(fileFaces, piecesOfFace[face]);
    return sortedUnique(std::move(fileFaces));
}

Indices FeatureTree::ownerOfFileFaces() const
{
    Indices owners(static_cast<size_t>(sumOf(piecesOfFace, sizeOf<Indices>)), noFeature);
    for (const int feature : indicesOf(features))
        for (const int fileFace : fileFacesOf({feature}))
            owners[fileFace] = feature;
    return owners;
}

std::vector<Indices> childrenOf(const Features& features)
{
    std::vector<Indices> children(features.size());
    for (const int feature : indicesOf(features))
        if (features[feature].parent != noFeature)
            children[features[feature].parent].push_back(feature);
    return children;
}

Indices withDescendants(const Indices& roots, const std::vector<Indices>& children)
{
    Indices all = roots;
    for (size_t next = 0; next < all.size(); ++next)
        append(all, children[all[next]]);
    return all;
}

Indices ownerOfFaces(const Features& features, int faceCount)
{
    Indices owners(faceCount, noFeature);
    for (const int feature : indicesOf(features))
        for (const int face : features[feature].faces)
            owners[face] = feature;
    return owners;
}

int rootOf(const Features& features, int feature)
{
    while (features[feature].parent != noFeature)
        feature = features[feature].parent;
    return feature;
}

int depthOf(const Features& features, int feature)
{
    int depth = 0;
    for (; features[feature].parent != noFeature; feature = features[feature].parent)
        ++depth;
    return depth;
}

} // namespace cognate
