#pragma once

#include "core/reuse/adapt/dimension.h"
#include "core/reuse/adapt/layout.h"
#include "core/shape/comparison/comparison.h"

namespace cognate {

constexpr int unpaired = -1;

/// Which facets of a candidate do the job of a query's.
struct Pairing {
    Placement pose;   ///< Lays the query on the candidate, middle on middle.
    Indices partners; ///< The candidate's facet for each of the query's, or `unpaired`.
    double cost = 0;  ///< 0 if the two differ only in their proportions, and 1 if nothing corresponds.
};

struct PairingOptions {
    double angle = degrees(5);         ///< By which corresponding faces may differ in direction.
    double slantedAngle = degrees(25); ///< The same for faces that are square to nothing, whose angle is to be adapted.
    double tie = 0.06;                 ///< Pairings within this of the least cost are symmetric alternatives.
    double leastShare = 0.4;           ///< Of the query's surface that must find a partner.
};

/// The best pairing and its symmetric alternatives, whatever the poses, with the one that changes the candidate least
/// first. Empty if the two have too little in common.
std::vector<Pairing> pairFaces(const PartLayout& query, const PartLayout& candidate,
                               const PairingOptions& options = {});

/// The query's dimensions among the paired facets, as wishes for the corresponding faces, edges and axes.
TargetDimensions targetsOf(const PartLayout& query, const PartLayout& candidate, const Pairing& pairing);

} // namespace cognate
