#pragma once

#include "core/reuse/history/replay.h"

#include <memory>

namespace cognate::history {

struct RebuildOptions {
    bool mayReread = true; ///< Whether other readings of the part may be tried. The user's corrections rule that out.
    bool partial = false;  ///< Whether to leave out the features that cannot be made, and go on.
};

/// The best history that was found for a part.
struct Rebuilt {
    std::shared_ptr<const Target> target;
    PartLayout part; ///< With the tree that the steps come from.
    bool isReread = false;
    Replay replay;
    Deviation deviation; ///< Of the last solid.
    Indices inTheWay;    ///< The faces of the graph that are to blame if it is not exact.
    bool isExact = false;

    /// Whether the tree gives the part just as it stands, with no step that goes against it.
    [[nodiscard]] bool isProven() const { return isExact && !anyOf(replay.steps, std::mem_fn(&Step::improvised)); }
};

/// Replays a tree, and compares the result with the part, which must be one solid.
Rebuilt rebuild(const TopoDS_Shape& shape, const PartLayout& part, const RebuildOptions& options,
                const Progress& progress = {});

/// Why a history is not exact, with the features in the way. It is empty for one that is.
QString refusalOf(const Rebuilt& rebuilt);

/// Whether a shape is one valid solid of about this volume. Its faces are compared separately.
bool isWhole(const TopoDS_Shape& solid, double volume);

} // namespace cognate::history
