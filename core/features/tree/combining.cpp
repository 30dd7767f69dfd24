#include "core/features/tree/combining.h"

#include "core/features/faces/sweep.h"
#include "core/features/feature_tree.h"

#include <map>

namespace cognate {
namespace {

constexpr int fewestLetters = 2;
constexpr int fewestFacesOfText = 23;
constexpr double deepestLettering = 2.1; ///< Millimetres.

/// The face in whose gap a shallow pocket or boss lies, if any.
int engravedFace(const Feature& feature, const BlendSuppressedGraph& unblended)
{
    const bool shallow = feature.sizes.depth < deepestLettering && feature.sizes.depth < 0.61 * feature.sizes.length;
    if (shallow && !feature.through && (feature.type == FeatureType::Pocket || feature.type == FeatureType::Boss))
        for (const int face : feature.faces)
            for (const Link& link : unblended.links(face))
                if (link.innerThere)
                    return link.to;
    return -1;
}

bool looksLikeText(const Features& features, const Indices& members, const FaceGraph& graph)
{
    const Indices irregular = filtered(members, [&](int member) { return features[member].profile == Profile::Other; });
    const auto shapes =
        sortedUnique(mapped(irregular, [&](int member) { return sortKey(graph.area(features[member].faces)) / 40; }));
    return sizeOf(members) >= fewestLetters && 2 * sizeOf(irregular) >= sizeOf(members) && shapes.size() >= 2 &&
           sumOf(members, [&](int member) { return sizeOf(features[member].faces); }) >
               std::max(6.5 * sizeOf(members), 1.0 * fewestFacesOfText);
}

} // namespace

void mergeFeatures(Features& features, std::vector<Indices>& children, const Indices& members)
{
    const int first = members.front();
    for (size_t next = 1; next < members.size(); ++next) {
        const int member = members[next];
        append(features[first].faces, std::exchange(features[member].faces, {}));
        for (const int child : children[member])
            features[child].parent = first;
        append(children[first], std::exchange(children[member], {}));
    }
}

void combineLettering(Features& features, const BlendSuppressedGraph& unblended)
{
    std::map<std::pair<int, FeatureType>, Indices> candidates;
    for (const int feature : indicesOf(features))
        if (const int face = engravedFace(features[feature], unblended); face >= 0)
            candidates[{unblended.face(face).surfaceGroup, features[feature].type}].push_back(feature);

    std::vector<Indices> children = childrenOf(features);
    for (const auto& [place, found] : candidates) {
        const auto depthOf = [&](int feature) { return features[feature].sizes.depth; };
        for (Indices letters : equalGroups(found, depthOf, 0.23, [](int, int) { return true; })) {
            const auto isLetter = [&](int feature) {
                return !features[feature].faces.empty() && features[feature].parent == features[letters.front()].parent;
            };
            letters = filtered(letters, isLetter);
            if (!looksLikeText(features, letters, unblended.graph()))
                continue;
            mergeFeatures(features, children, withDescendants(letters, children));
            Feature& text = features[letters.front()];
            text = {.type = text.type,
                    .form = Form::Combined,
                    .style = Style::Lettering,
                    .parent = text.parent,
                    .faces = text.faces,
                    .axis = text.axis};
            measureAlong(text, unblended, text.axis.direction);
        }
    }
}

void absorbSlivers(Features& features, const BlendSuppressedGraph& unblended)
{
    constexpr double thinnestFeature = 0.063; // Millimetres: less than a printed layer or a workshop's tolerance.
    constexpr double smallestShare = 0.0031;  // Against the size of the root, so that tiny parts keep their features.
    const Sizes& root = features.front().sizes;
    const double least = std::min(thinnestFeature, smallestShare * std::max({root.length, root.diameter, root.depth}));
    const auto isSliver = [&](const Feature& feature) {
        const auto isNarrow = [&](int face) {
            return 2 * unblended.face(face).area < least * unblended.graph().size({face});
        };
        const Sizes& sizes = feature.sizes;
        const auto isTiny = [&](double size) { return size > tolerance::roundoff && size < least; };
        const bool isLoneFlat = feature.faces.size() == 1 && unblended.surface(feature.faces.front()).isPlane();
        const bool isThin = (isTiny(sizes.depth) && !isLoneFlat) || isTiny(sizes.width) || isTiny(sizes.diameter) ||
                            (feature.profile == Profile::Annular && isTiny(sizes.outerDiameter - sizes.diameter));
        return (isThin && feature.type != FeatureType::Other) || allOf(feature.faces, isNarrow);
    };
    std::vector<Indices> children = childrenOf(features);
    for (const int index : withDescendants({0}, children))
        if (const Feature& feature = features[index]; feature.parent != noFeature && !feature.faces.empty() && !feature.isBlend() && isSliver(feature))
            mergeFeatures(features, children, {feature.parent, index});
}

void combineSteppedBosses(Features& features)
{
    std::vector<Indices> children = childrenOf(features);
    const auto isRoundBoss = [&](int index) {
        const Feature& feature = features[index];
        return feature.type == FeatureType::Boss && feature.profile == Profile::Circular && !feature.isTexture() &&
               !feature.faces.empty();
    };
    for (const int base : indicesOf(features)) {
        while (isRoundBoss(base)) {
            const Indices above = filtered(children[base], [&](int child) {
                return !features[child].faces.empty() && !features[child].isBlend();
            });
            const Indices steps = filtered(above, [&](int child) {
                return isRoundBoss(child) && coaxial(features[base].axis, features[child].axis);
            });
            // A step that carries holes or bosses of its own is a flange, and stays a node.
            const bool bare = allOf(above, [&](int child) {
                return contains(steps, child) || features[child].style == Style::Groove ||
                       features[child].style == Style::Keyway;
            });
            if (steps.size() != 1 || !bare)
                break;
            Feature& boss = features[base];
            const Sizes step = features[steps.front()].sizes;
            boss.form = Form::Combined;
            boss.style = Style::Stepped;
            boss.sizes.outerDiameter =
                std::max({boss.sizes.outerDiameter, boss.sizes.diameter, step.outerDiameter, step.diameter});
            boss.sizes.diameter = std::min(boss.sizes.diameter, step.diameter);
            boss.sizes.depth += step.depth;
            boss.axis.origin = boss.axis.at(step.depth / 2);
            boss.boxVolume = boss.sizes.outerDiameter * boss.sizes.outerDiameter * boss.sizes.depth;
            mergeFeatures(features, children, {base, steps.front()});
        }
    }
}

} // namespace cognate
