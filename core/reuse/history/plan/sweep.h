#pragma once

#include "core/reuse/history/plane/traces.h"
#include "core/reuse/history/target.h"

namespace cognate::history {

/// How a sketch moves to make a solid: along its normal, or round its y axis. The `height` of a point is how far the
/// sketch has gone when it gets there, in millimetres or as an angle from 0 to 2π.
struct Sweep {
    Placement sketch;
    bool turns = false;

    [[nodiscard]] Axis axis() const { return {sketch.shift, sketch.axes.at(turns ? 1 : 2)}; }
    [[nodiscard]] Vec2 flattened(const Vec3& point) const;
    [[nodiscard]] double heightOf(const Vec3& point) const;
    [[nodiscard]] Vec3 pointAt(const Vec2& point, double height) const;
    [[nodiscard]] bool isSameAs(const Sweep& other) const;

    /// The line or arc that sweeps out a face, if there is one.
    [[nodiscard]] std::optional<Curve> curveOf(const Face& face) const;
    /// The height of a face that the sketch itself could leave, at the start or the end of its way.
    [[nodiscard]] std::optional<double> levelOf(const Face& face) const;
    [[nodiscard]] bool canMake(const Face& face) const { return curveOf(face) || levelOf(face); }
};

Sweep sweepAlong(const Target& target, const Vec3& direction);
/// The turn starts opposite to `inside`, so that faces on that side of the axis have one range of heights.
Sweep sweepAbout(const Target& target, const Axis& axis, const Vec3& inside = {});

} // namespace cognate::history
