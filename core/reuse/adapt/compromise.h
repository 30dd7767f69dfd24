#pragma once

#include "core/reuse/adapt/solid/resizable_solid.h"

namespace cognate {

struct Compromise {
    std::optional<ResizedSolid> solid;
    std::vector<QString> reasons; ///< By wish: why it is not met, with the range that works if that is known.
};

Compromise allOrNothing(const ResizableSolid& solid, const ResizeRequest& resize);

/// Meets as many wishes as it can find a way to, the earlier ones first.
Compromise bestCompromise(const ResizableSolid& solid, const ResizeRequest& resize);

} // namespace cognate
