#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

/// Sizes as a drawing gives them: in the feature's own frame, and to the sharp corner behind a blend.
namespace cognate {

/// Sets the feature's axis, box, overall sizes and draft, with the depth along `direction`.
void measureAlong(Feature& feature, const BlendSuppressedGraph& unblended, const Vec3& direction);

/// Sets the axis, box, diameter and depth of a feature that is round about `axis`.
void measureAbout(Feature& feature, const BlendSuppressedGraph& unblended, const Axis& axis);

/// The range of distances from an axis that the faces cover.
Interval radiiAbout(const FaceGraph& graph, const Indices& faces, const Axis& axis);

/// The outward normal of a face, averaged along its border if it is curved.
Vec3 meanNormal(const Face& face);

} // namespace cognate
