#pragma once

#include "core/base/collections.h"
#include "core/reuse/history/plane/curve.h"

#include <array>

namespace cognate::history {

constexpr int noFace = -1;

/// A face seen edge on.
struct Wall {
    Curve curve;
    Interval span;
    int face = noFace;
};

/// The walls that lie on one curve, drawn on beyond their ends.
struct Trace {
    Curve curve;
    Interval span;
    std::vector<Wall> walls; ///< Their spans are in the parameter of `curve`.

    [[nodiscard]] bool isWholeCircle() const
    {
        return curve.isCircle() && span.length() > curve.circumference() - weldWithin;
    }
};

using Frame = std::array<Interval, 2>;

/// Extends the walls within a frame, so that they close the gaps that other features and blends have left in a profile.
/// The first four traces are the frame's sides. A wall that ends in the open gets a trace across its end.
std::vector<Trace> tracesOf(const std::vector<Wall>& walls, const Frame& frame);

} // namespace cognate::history
