#pragma once

#include "core/features/feature_tree.h"
#include "core/interfaces/interface.h"

#include <optional>

namespace cognate {

struct InterfaceMatch {
    Interface interface;
    double similarity = 0;
};

/// Gives nothing unless the picked faces are two or more parallel holes of one body, and nothing else.
std::optional<Interface> interfacePicked(const FaceGraph& graph, const FeatureTree& tree, const Indices& fileFaces);

/// Returns the views in which an interface can be found: those with several holes, of bodies that are no repeats.
std::vector<HoleView> matchableViewsOf(const FaceGraph& graph);

/// Finds picked holes in other models: holes at the same places, also mirrored, that take the same screws. So a tapped
/// hole matches a clearance hole, with a slightly lower similarity.
class InterfaceMatcher {
public:
    /// No match is less similar than this, so that whatever merely looks like the pick can be ranked below.
    static constexpr double leastSimilarity = 0.75;

    /// Gives nothing unless the pick is an interface.
    static std::optional<InterfaceMatcher> ofPick(const FaceGraph& graph, const FeatureTree& tree,
                                                  const Indices& fileFaces);

    /// Returns the best match in each body that has one and is not a repeat, the best of all first.
    [[nodiscard]] std::vector<InterfaceMatch> matchesIn(const FaceGraph& target) const;
    /// Returns the similarity of the best match in a model with these matchable views, or 0 if it has none.
    [[nodiscard]] double bestSimilarityIn(const std::vector<HoleView>& views) const;

private:
    InterfaceMatcher(const HoleView& view, const Indices& holes, int opening);

    [[nodiscard]] double similarityOf(const HoleView& view, const LayoutPlacing& placing) const;
    [[nodiscard]] std::optional<LayoutPlacing> bestPlacingIn(const HoleView& view) const;

    HoleLayout m_layout;
    std::vector<double> m_diameters;
    double m_screw = 0;   ///< The screw of the standard that the holes are, or 0.
    double m_opening = 0; ///< A picked bore amid the holes. A match may lack it.
};

} // namespace cognate
