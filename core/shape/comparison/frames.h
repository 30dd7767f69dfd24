#pragma once

#include "core/shape/comparison/comparison.h"

namespace cognate {

/// Three orthonormal directions.
using Frame = std::array<Vec3, 3>;

/// The right-handed frame along `first` whose second direction leans toward `second`, if that is another direction.
Frame frameAlong(const Vec3& first, const Vec3& second);

/// The frame with its third direction reversed, if `mirror` is set.
Frame handed(Frame frame, bool mirror);

/// The 24 frames of the same hand that lie along the same three lines.
std::vector<Frame> quarterTurnsOf(const Frame& frame);

/// The frames that the faces are drawn in, the likeliest first. A hexagon has three. Free-form faces may give none.
std::vector<Frame> drawingFrames(const FaceGraph& graph, const Indices& faces);

/// Returns the transformation that maps the frame `from` to `onto`, and `fromPoint` to `ontoPoint`.
Placement laying(const Frame& from, const Vec3& fromPoint, const Frame& onto, const Vec3& ontoPoint, double scale = 1);

Placement inverseOf(const Placement& placement);

/// Composes two transformations, applying `inner` first.
Placement operator*(const Placement& outer, const Placement& inner);

Surface placed(Surface surface, const Placement& placement);

/// Decides on a pose that a search offers. The search ends with the first that passes.
using PoseTest = std::function<bool(const Placement&)>;

} // namespace cognate
