#include "core/features/tree/combining.h"

#include "core/features/faces/holes.h"
#include "core/features/faces/sweep.h"
#include "core/features/feature_tree.h"

namespace cognate {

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

double leastSizeOn(const Feature& root)
{
    constexpr double thinnestFeature = 0.063; // Millimetres: less than a printed layer or a workshop's tolerance.
    constexpr double smallestShare = 0.0031;  // Against the size of the root, so that tiny parts keep their features.
    return std::min(thinnestFeature,
                    smallestShare * std::max({root.sizes.length, root.sizes.diameter, root.sizes.depth}));
}

void absorbSlivers(Features& features, const BlendSuppressedGraph& unblended)
{
    const double least = leastSizeOn(features.front());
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
        if (const Feature& feature = features[index];
            feature.parent != noFeature && !feature.faces.empty() && !feature.isBlend() && isSliver(feature))
            mergeFeatures(features, children, {feature.parent, index});
}

void combineHoleSteps(Features& features, const BlendSuppressedGraph& unblended)
{
    std::vector<Indices> children = childrenOf(features);
    for (const int index : withDescendants({0}, children)) {
        const Feature& step = features[index];
        if (step.type != FeatureType::Notch || step.profile != Profile::Annular || step.faces.empty())
            continue;
        const int parent = step.parent;
        Feature& hole = features[parent];
        const bool narrowsIt = std::max(step.sizes.diameter, step.sizes.outerDiameter) <
                               std::max(hole.sizes.diameter, hole.sizes.outerDiameter) + tolerance::sampled;
        if (hole.type != FeatureType::Hole || hole.isTexture() || !narrowsIt || !coaxial(hole.axis, step.axis) ||
            !allOf(hole.faces, [&](int face) { return unblended.surface(face).isRevolvedAbout(hole.axis); }))
            continue;
        mergeFeatures(features, children, {parent, index});
        const int host = hole.parent;
        hole = describeHole(unblended, hole.faces, hole.axis);
        hole.parent = host;
    }
}

void combineSteppedBosses(Features& features)
{
    std::vector<Indices> children = childrenOf(features);
    const auto isRoundBoss = [&](int index) {
        const Feature& feature = features[index];
        return feature.type == FeatureType::Boss && feature.profile == Profile::Circular &&
               feature.sizes.diameter > 0 && !feature.isTexture() && !feature.faces.empty();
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
