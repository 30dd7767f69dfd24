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
    bool strict = false;          ///< Radii and a regular outline must stay, and not merely if they can.
    Indices freedFaces;           ///< File faces whose radii may change all the same.
};

/// The points that stand for the two ends of each wish.
using EndPoints = std::vector<std::array<int, 2>>;

/// Lets the slanted flat faces of the outline take other angles, as a taper must when only its length changes. Tells
/// whether there are any. This comes before all other rules.
bool letSlantsTilt(ConstraintSystem& system, const ResizeRequest& request);

/// What the user asks for. This comes next, since it may turn faces.
EndPoints addTargetConstraints(ConstraintSystem& system, const ResizeRequest& request);

/// What makes it the same solid: points stay on their faces, and tangent faces stay tangent.
void addShapeConstraints(ConstraintSystem& system);

/// What a designer takes for granted: details keep their size, walls their thickness, and short lengths change last.
void addSoftSizeConstraints(ConstraintSystem& system);

/// The same for places: a feature keeps its distance from the nearest faces.
void addSoftClearanceConstraints(ConstraintSystem& system);

/// Faces stay in one plane or on one axis, and symmetries, bolt circles and rows stay what they are.
void addRelationConstraints(ConstraintSystem& system, const ResizeRequest& request);

/// Of changing a plain length.
double weightOfLength(const PartLayout& part, double length);

} // namespace cognate
