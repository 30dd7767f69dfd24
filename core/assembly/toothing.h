#pragma once

#include "core/base/vec3.h"

namespace cognate {

/// The teeth of a gear or a rack, in the part's own frame.
struct Toothing {
    double pitch = 0; ///< From tooth to tooth. It is 0 for a part without teeth.
    int count = 0;    ///< It is 0 for a rack.
    Axis axis;
    double tipRadius = 0;
    bool isInternal = false;

    [[nodiscard]] bool isRack() const { return pitch > 0 && count == 0; }
};

} // namespace cognate
