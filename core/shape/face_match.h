#pragma once

#include "core/shape/face_pairs.h"
#include "core/shape/region_match.h"

namespace cognate {

/// A face graph without its samples, which is all that matching needs and a small part of its bulk.
FaceGraph withoutSamples(FaceGraph graph);

/// Finds any pick of faces in other models: faces of the same kinds that meet in the same way and lie alike. The search
/// in one model is bounded, so in a very regular one it may miss the best place.
class FaceMatcher {
public:
    /// With `sameSizes`, radii and the distances between surfaces must be the same.
    FaceMatcher(const FaceGraph& graph, const Indices& fileFaces, bool sameSizes);

    [[nodiscard]] std::optional<FaceMatch> bestIn(const FaceGraph& target) const;
    /// Guesses from a model's face pairs how good its best match is. It is 0 only if there is none.
    [[nodiscard]] double promiseOf(const std::vector<PairDigest>& pairs) const;

    /// A picked face, and its edges to those before it.
    struct Step {
        Face face;
        std::vector<std::pair<int, Convexity>> joins;
    };

private:
    std::vector<Step> m_steps;
    std::vector<PairDigest> m_pairs;
    bool m_sameSizes;
};

} // namespace cognate
