#pragma once

#include "core/reuse/adapt/layout.h"

#include <optional>

namespace cognate {

/// Finds which faces of two parts correspond, if both have the same faces joined in the same way, as the sizes of a
/// standard part do.
///
/// Faces are coloured by their kind, and each colour is refined by those of its neighbours until no class splits any
/// more. That tells a screw's head from its tip however long the screw is. Only where a symmetry leaves several faces
/// alike does their cost decide: the cheapest pair gets a colour of its own, and refining goes on. It does not go back
/// on such a choice, so it can miss a match among graphs that refining cannot tell apart.
class LikeTopology {
public:
    /// The cost of pairing a face of the first part with one of the second, or infinity if they cannot correspond.
    using Cost = std::function<double(int, int)>;

    LikeTopology(const PartLayout& first, const PartLayout& second);

    /// Whether the two could have the same topology at all.
    [[nodiscard]] bool isPossible() const { return !m_colours.empty(); }
    /// For each face of the first part's graph, its twin in the second's.
    [[nodiscard]] std::optional<Indices> twins(const Cost& cost) const;

private:
    /// Returns nothing unless each colour is as frequent in one part as in the other.
    [[nodiscard]] Indices refined(Indices colours) const;

    const PartLayout& m_first;
    const PartLayout& m_second;
    int m_count;
    Indices m_colours; ///< Those of the first part's faces, and then those of the second's.
};

} // namespace cognate
