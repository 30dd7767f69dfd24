#pragma once

#include "core/reuse/adapt/constraints/constraint_system.h"
#include "core/reuse/adapt/dimension.h"
#include "core/reuse/intent/held_interfaces.h"

namespace cognate {

/// The surface that a face of the graph is to lie on. For a freeform face only the shift of its origin counts.
struct WantedSurface {
    int face = 0;
    Surface surface;
};

/// The line along which two faces of the graph are to meet.
struct WantedBorder {
    std::array<int, 2> faces{};
    std::vector<Vec3> points;
};

/// What a solid is to become.
struct ResizeRequest {
    TargetDimensions targets;
    TargetDimensions preferences; ///< Met where nothing else forbids it.
    Dimensions heldSizes;         ///< Overall sizes that must stay.
    Indices lockedFaces;          ///< File faces, whose features keep their shape, size and place.
    bool strict = false;          ///< Makes the radii hard constraints.
    Indices freedFaces;           ///< File faces whose radii may change all the same.
    HoleGroups holeGroups;
    /// The faces of the graph that may move, in a local change. If there are none, all may.
    Indices movableFaces;
    std::vector<WantedSurface> surfaces; ///< For a local change, or for all faces.
    /// If these are given, they and the `surfaces` describe the whole result, as a query of like topology does.
    std::vector<WantedBorder> borders;
    /// Met where nothing else forbids it, after any common shift.
    std::vector<WantedSurface> preferredSurfaces;

    [[nodiscard]] bool isLocal() const { return !movableFaces.empty(); }
};

/// For each target dimension, the points of the system that stand for its two ends.
using EndPoints = std::vector<std::array<int, 2>>;

/// Lets slanted planes take other angles, as a taper must when only its length changes. Returns whether there are any.
/// Call it before adding any other constraint.
bool letSlantsTilt(ConstraintSystem& system, const ResizeRequest& request);

/// Adds what the user asks for. Call it before the functions below, because a target angle turns faces.
EndPoints addTargetConstraints(ConstraintSystem& system, const ResizeRequest& request);

/// Adds what makes a feature what it is: an interface moves as one, a nut trap stays on its hole, a hexagon stays
/// regular, and a sheet keeps one thickness. Also keeps the radii and the locked features.
void addIntentConstraints(ConstraintSystem& system, const ResizeRequest& request);

/// Adds what keeps the solid intact: points stay on their faces, and seams on their sides.
void addShapeConstraints(ConstraintSystem& system);

/// Adds the constraints that keep tangent faces tangent.
void addTangencyConstraints(ConstraintSystem& system);

/// Adds soft constraints that take the corners and the circles of the solid to some borders. Faces that are tangent, or
/// nearly so, do not themselves tell where they meet.
void addBorderConstraints(ConstraintSystem& system, const std::vector<WantedBorder>& borders);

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
