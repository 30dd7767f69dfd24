#pragma once

#include "core/base/progress.h"
#include "core/reuse/history/edge_blend.h"
#include "core/reuse/history/step.h"

namespace cognate::history {

/// What a plan has to work around.
struct Brief {
    EdgeBlends blends;                ///< They are made afterwards, from sharp edges.
    std::vector<Indices> leftOut;     ///< The faces of features that are not to be made.
    std::vector<Sample> troubleSpots; ///< Points at which an earlier plan was wrong.
    double boldness = 0.3;            ///< See peel().
};

struct Plan {
    Steps steps;          ///< The sweeps, with their patterns.
    Indices unmade;       ///< The faces that they do not give.
    bool isSound = false; ///< Whether it agrees with all that was probed.
};

/// A step makes about three faces at least. A history that is longer than this has missed how its part was made.
inline int longestFor(const PartLayout& part)
{
    return sizeOf(part.graph.faces) / 3 + 2;
}

/// Works out the steps for a tree without any Boolean.
Plan planFor(const Target& target, const PartLayout& part, const Brief& brief, const Progress& progress);

} // namespace cognate::history
