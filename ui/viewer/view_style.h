#pragma once

#include "core/base/vec3.h"

#include <cstdint>
#include <vector>

namespace cognate::ui {

/// How a view draws whatever it shows.
struct ViewStyle {
    enum class Drawing : std::uint8_t { ShadedWithEdges, Shaded, Wireframe };

    Drawing drawing = Drawing::ShadedWithEdges;
    bool perspective = false;
    std::vector<Axis> sections; ///< Planes. What lies on the side of the direction is cut away.
    double explosion = 0;       ///< Each part moves this many times its distance from the middle.
};

} // namespace cognate::ui
