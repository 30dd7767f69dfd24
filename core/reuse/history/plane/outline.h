#pragma once

#include "core/reuse/history/plane/curve.h"

#include <optional>

namespace cognate::history {

/// A line or an arc of a profile. A whole circle ends where it starts.
struct Segment {
    Vec2 from;
    Vec2 to;
    Vec2 centre;
    double radius = 0; ///< It is 0 for a line.
    double turn = 0;   ///< The angle that an arc sweeps, positive if anticlockwise.

    [[nodiscard]] bool isArc() const { return radius > 0; }
    [[nodiscard]] double length() const { return isArc() ? radius * std::abs(turn) : distance(from, to); }
    /// The point at a share of the way, from 0 to 1.
    [[nodiscard]] Vec2 at(double share) const;
    [[nodiscard]] Vec2 tangentAt(double share) const;
};

/// A closed chain that has its area on the left, so the border of a hole runs clockwise.
using Loop = std::vector<Segment>;
/// The loops of a profile. They neither cross nor touch.
using Outline = std::vector<Loop>;

inline bool isCircle(const Loop& loop)
{
    return loop.size() == 1;
}

Loop circleAbout(const Vec2& centre, double radius);
Loop polygonThrough(const std::vector<Vec2>& corners);

/// It is negative for the border of a hole.
double areaOf(const Loop& loop);

/// The range that a loop covers along the sketch's x (0) or y (1).
Interval extentOf(const Loop& loop, int axis);

/// Whether the loops of an outline, or two corners of one loop, touch. No solid can be swept from such a profile.
bool isPinched(const Outline& outline);

} // namespace cognate::history
