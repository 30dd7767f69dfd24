#include "core/features/tree/lettering.h"

#include "core/features/faces/measuring.h"
#include "core/features/feature_tree.h"
#include "core/features/tree/combining.h"

#include <map>

namespace cognate {
namespace {

constexpr double deepestLetter = 2.1;        ///< Millimetres. Anything deeper has another purpose.
constexpr double deepestToLength = 0.61;     ///< A letter is taller than it is deep.
constexpr double equallyDeepWithin = 0.23;   ///< Millimetres: about a printed layer.
constexpr int fewestFacesOfText = 24;        ///< Three plain letters have as many.
constexpr double fewestFacesOfALetter = 6.5; ///< On average. A rectangular pocket has five.

/// A shallow mark in a gap of a face.
struct Mark {
    int surface = 0; ///< The surface group of that face.
    bool isRaised = false;
    double depth = 0;
};

std::optional<Mark> asMark(const Feature& feature, const BlendSuppressedGraph& unblended)
{
    if (feature.through || feature.isTexture() ||
        !contains(std::array{FeatureType::Pocket, FeatureType::Boss, FeatureType::Other}, feature.type))
        return std::nullopt;
    for (const int face : feature.faces)
        for (const Link& link : unblended.links(face)) {
            if (!link.innerThere)
                continue;
            const Face& ground = unblended.face(link.to);
            // On a curved face a letter's box is far deeper than the letter.
            Interval heights;
            if (ground.surface.kind != SurfaceKind::Freeform)
                for (const int own : feature.faces)
                    for (const Sample& sample : unblended.face(own).samples)
                        heights.add(ground.surface.heightOf(sample.point));
            const double depth = heights.isEmpty() ? feature.sizes.depth : heights.length();
            if (depth > deepestLetter || depth > deepestToLength * unblended.graph().size(feature.faces))
                return std::nullopt;
            return Mark{ground.surfaceGroup, link.isConcave(), depth};
        }
    return std::nullopt;
}

bool looksLikeText(const Features& features, const Indices& members, const BlendSuppressedGraph& unblended)
{
    const Indices irregular = filtered(members, [&](int member) { return features[member].profile == Profile::Other; });
    const auto areaOf = [&](int member) { return unblended.graph().area(features[member].faces); };
    const bool areAllAlike =
        allOf(irregular, [&](int member) { return sameSize(areaOf(member), areaOf(irregular.front())); });
    const double faces =
        sumOf(members, [&](int member) { return sizeOf(unblended.withBlends(features[member].faces)); });
    return 2 * irregular.size() >= members.size() && !areAllAlike && faces >= fewestFacesOfText &&
           faces > fewestFacesOfALetter * sizeOf(members);
}

} // namespace

void combineLettering(Features& features, const BlendSuppressedGraph& unblended)
{
    const auto marks = mapped(
        features, [&](const Feature& feature) { return asMark(feature, unblended).value_or(Mark{.surface = -1}); });
    std::map<std::pair<int, bool>, Indices> onSurface;
    for (const int feature : indicesOf(features))
        if (marks[feature].surface >= 0)
            onSurface[{marks[feature].surface, marks[feature].isRaised}].push_back(feature);

    std::vector<Indices> children = childrenOf(features);
    for (const auto& [place, found] : onSurface) {
        const auto depthOf = [&](int feature) { return marks[feature].depth; };
        const auto areSiblings = [&](int a, int b) { return features[a].parent == features[b].parent; };
        for (Indices letters : equalGroups(found, depthOf, equallyDeepWithin, areSiblings)) {
            std::erase_if(letters, [&](int feature) { return features[feature].faces.empty(); });
            if (!looksLikeText(features, letters, unblended))
                continue;
            mergeFeatures(features, children, withDescendants(letters, children));
            Feature& text = features[letters.front()];
            text = {.type = place.second ? FeatureType::Boss : FeatureType::Pocket,
                    .form = Form::Combined,
                    .style = Style::Lettering,
                    .parent = text.parent,
                    .faces = text.faces,
                    .axis = text.axis};
            measureAlong(text, unblended, text.axis.direction);
            text.sizes.depth = depthOf(letters.front());
        }
    }
}

} // namespace cognate
