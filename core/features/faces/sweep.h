#pragma once

#include "core/features/faces/measuring.h"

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

/// A share in about ten steps, so that sweeps which explain nearly as much tie and are told apart by something else.
inline long roughly(double share)
{
    constexpr double steps = 9.7; // It is not round, so that round shares do not sit on a step.
    return std::lround(share * steps);
}

bool isWallAlong(const Face& face, const Vec3& direction, double within = tolerance::draft);
bool isEndAcross(const Face& face, const Vec3& direction);

Sweep sweepAlong(const FaceGraph& graph, const Indices& faces, const Vec3& direction);

/// The readings worth trying: along the normals of flat faces, the edges between faces, and axes.
std::vector<Sweep> plausibleSweeps(const BlendSuppressedGraph& unblended, const Indices& faces);

/// The profile of a ring of walls, of which some may be missing.
Profile ringProfile(const BlendSuppressedGraph& unblended, const Sweep& sweep);

} // namespace cognate
