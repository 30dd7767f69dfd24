#pragma once

#include "core/features/faces/blend_suppressed_graph.h"

namespace cognate {

/// Some faces read as a profile that is swept along a direction.
struct Sweep {
    Vec3 direction;
    Indices walls; ///< Along the direction, give or take a draft.
    Indices ends;  ///< Flat and across it: floors or caps.
    Indices rest;
    double explained = 0; ///< The share of the area in walls and ends.
    double closure = 0;   ///< The angle that the walls' normals span: π for a U, more for a ring.
};

bool isWallAlong(const Face& face, const Vec3& direction, double within = tolerance::draft);
bool isEndAcross(const Face& face, const Vec3& direction);

Sweep sweepAlong(const FaceGraph& graph, const Indices& faces, const Vec3& direction);

/// The readings worth trying: along the normals of flat faces, the edges between faces, and axes.
std::vector<Sweep> plausibleSweeps(const BlendSuppressedGraph& unblended, const Indices& faces);

/// The profile of a ring of walls, of which some may be missing.
Profile ringProfile(const BlendSuppressedGraph& unblended, const Sweep& sweep);

/// Sets the feature's axis, box and overall sizes, with the depth along `direction`.
void measureAlong(Feature& feature, const BlendSuppressedGraph& unblended, const Vec3& direction);

/// The same for a feature that is round about `axis`.
void measureAbout(Feature& feature, const BlendSuppressedGraph& unblended, const Axis& axis);

/// The range of distances from an axis that the faces cover.
Interval radiiAbout(const FaceGraph& graph, const Indices& faces, const Axis& axis);

/// The outward normal of a face, averaged along its border if it is curved.
Vec3 meanNormal(const Face& face);

} // namespace cognate
