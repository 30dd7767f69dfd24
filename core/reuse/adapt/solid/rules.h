#pragma once

#include "core/reuse/adapt/dimension.h"
#include "core/reuse/adapt/solid/equations.h"

namespace cognate {

/// What a solid is to become.
struct Demands {
    Wishes wishes;
    Wishes preferences;   ///< Met where nothing else forbids it.
    Dimensions heldSizes; ///< Overall sizes that must stay.
    Indices lockedFaces;  ///< File faces, whose features keep their shape and size.
    bool strict = false;  ///< Radii and a regular outline must stay, and not merely if they can.
    Indices freedFaces;   ///< File faces whose radii may change all the same.
};

/// The points that stand for the two ends of each wish.
using EndPoints = std::vector<std::array<int, 2>>;

/// Lets the slanted flat faces of the outline take other angles, as a taper must when only its length changes. Tells
/// whether there are any. This comes before all other rules.
bool letSlantsTilt(Equations& equations, const Demands& demands);

/// What the user asks for. This comes next, since it may turn faces.
EndPoints addDemands(Equations& equations, const Demands& demands);

/// What makes it the same solid: points stay on their faces, and tangent faces stay tangent.
void addShapeRules(Equations& equations);

/// What a designer takes for granted: details keep their size, walls their thickness, and short lengths change last.
void addSizeHabits(Equations& equations);

/// The same for places: a feature keeps its distance from the nearest faces.
void addClearanceHabits(Equations& equations);

/// Faces stay in one plane or on one axis, and symmetries, bolt circles and rows stay what they are.
void addRelations(Equations& equations, const Demands& demands);

/// Of changing a plain length.
double priceOfLength(const PartLayout& part, double length);

} // namespace cognate
