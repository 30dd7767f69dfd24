#pragma once

#include "core/reuse/adapt/constraints/constraint_system.h"
#include "core/reuse/adapt/dimension.h"

namespace cognate {

/// What a solid is to become.
struct ResizeRequest {
    TargetDimensions targets;
    TargetDimensions preferences; ///< Met where nothing else forbids it.
    Dimensions heldSizes;         ///< Overall sizes that must stay.
    Indices lockedFaces;          ///< File faces, whose features keep their shape and size.
    bool strict = false;          ///< Makes radii and a regular outline hard constraints.
    Indices freedFaces;           ///< File faces whose radii may change all the same.
};

/// For each target dimension, the points of the system that stand for its two ends.
using EndPoints = std::vector<std::array<int, 2>>;

/// Lets slanted planes take other angles, as a taper must when only its length changes. Returns whether there are any.
/// Call it before adding any other constraint.
bool letSlantsTilt(ConstraintSystem& system, const ResizeRequest& request);

/// Adds what the user asks for. Call it before the functions below, because a target angle turns faces.
EndPoints addTargetConstraints(ConstraintSystem& system, const ResizeRequest& request);

/// Adds what keeps the solid intact: points stay on their faces, and tangent faces stay tangent.
void addShapeConstraints(ConstraintSystem& system);

/// Adds soft constraints for what a designer takes for granted: details keep their size, walls keep their thickness,
/// and short lengths change last.
void addSoftSizeConstraints(ConstraintSystem& system);

/// Adds soft constraints that keep each feature at its distance from the nearest edges.
void addSoftClearanceConstraints(ConstraintSystem& system);

/// Adds constraints that keep faces coplanar or coaxial, and that preserve symmetries, bolt circles and rows.
void addRelationConstraints(ConstraintSystem& system, const ResizeRequest& request);

/// The weight of the soft constraint that keeps a length. Shorter lengths weigh more, so that long ones absorb a
/// change.
double weightOfLength(const PartLayout& part, double length);

} // namespace cognate
