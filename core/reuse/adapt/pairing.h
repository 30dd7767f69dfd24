#pragma once

#include "core/model/placement.h"
#include "core/reuse/adapt/dimension.h"
#include "core/reuse/adapt/freecad/parameters.h"
#include "core/reuse/adapt/layout.h"

namespace cognate {

constexpr int unpaired = -1;

/// Which face groups of a candidate correspond to those of a query.
struct Pairing {
    Placement pose;   ///< Lays the query on the candidate, middle on middle.
    Indices partners; ///< The candidate's face group for each of the query's, or `unpaired`.
    double cost = 0;  ///< 0 if the two differ only in their proportions, and 1 if nothing corresponds.
    Indices twins;    ///< If the two have the same topology, the candidate's face for each of the query's graph.
};

/// The defaults were chosen by trial.
struct PairingOptions {
    double angle = degrees(5);         ///< How far corresponding faces may differ in direction.
    double slantedAngle = degrees(25); ///< The limit for slanted planes, whose angle is to be adapted.
    double tie = 0.06;                 ///< Pairings within this of the least cost are symmetric alternatives.
    double leastShare = 0.4;           ///< The share of the query's area that must find a partner.
};

/// Finds the best pairing and its symmetric alternatives, whatever the parts' poses. The one that changes the candidate
/// least comes first. The result is empty if the parts have too little in common.
///
/// Parts with the same topology are paired by that, so that a short screw finds its faces on a long one. Otherwise
/// each pose to try aligns the query's main directions with directions of the candidate. Both bounding boxes are then
/// scaled to the unit cube, so that proportions do not count, and face groups are matched by a minimum-cost assignment
/// on direction, position and relative area. Poses are screened with the largest groups, and the best are matched in
/// full. Only surfaces of the same kind are paired, and freeform faces never are.
std::vector<Pairing> pairFaces(const PartLayout& query, const PartLayout& candidate,
                               const PairingOptions& options = {});

/// Turns the query's dimensions among the paired face groups into target dimensions on the candidate's corresponding
/// faces, edges and axes.
TargetDimensions targetsOf(const PartLayout& query, const PartLayout& candidate, const Pairing& pairing);

/// Puts the dimensions that a query's document has of its own before the `inferred` targets, and leaves out those of
/// them that the document's already fix.
TargetDimensions withOwnDimensionsFirst(const Parametrics& document, const PartLayout& query,
                                        const PartLayout& candidate, const Pairing& pairing,
                                        const TargetDimensions& inferred);

/// For each face of a part's graph, the face that corresponds to it in another state of the same part in the same
/// frame, or `unpaired`.
Indices twinsInPlace(const PartLayout& part, const PartLayout& other);

} // namespace cognate
