#pragma once

#include "core/model/face_graph.h"

namespace cognate {

/// Two faces that meet, or one face paired with itself, in a few bytes that are the same in any pose.
struct PairDigest {
    std::uint16_t kinds = 0; ///< The kinds of the two surfaces, and how they meet. In a match these are equal.
    std::int16_t tilt = 0;   ///< The angle between their directions, in degrees.
    /// Logarithms of the size and the radius of each face, and of the distance between the two.
    std::array<std::int16_t, 5> lengths{};

    auto operator<=>(const PairDigest&) const = default; // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads it
};

/// Returns the different pairs of a model, in order.
std::vector<PairDigest> pairDigestsOf(const FaceGraph& graph);

/// Returns a few pairs among some faces, to be looked for in other models.
std::vector<PairDigest> tellingPairsOf(const FaceGraph& graph, const Indices& faces);

/// Guesses, from 0 to 1, how well a model with the pairs `found` holds the faces that the `wanted` ones came from. It
/// is 0 only if the model cannot hold them, since it lacks a pair of the same kinds within `mostTilt` degrees.
double promiseOfPairs(const std::vector<PairDigest>& wanted, const std::vector<PairDigest>& found, double mostTilt);

/// Returns the angle between two surfaces' directions, or 0 if one has none. An axis has no sign, so only two planes
/// can exceed 90°.
double tiltBetween(const Surface& a, const Surface& b);

} // namespace cognate
