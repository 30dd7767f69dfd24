#pragma once

#include "core/features/feature_tree.h"
#include "resources/samples/modelling.h"

#include <QString>

namespace cognate::cases {

using namespace samples;

/// A part, and the tree that it was modelled as, in the form that outlineOf gives.
struct Case {
    const char* name;
    Shape (*build)();
    const char* outline;
};

std::vector<Case> blockCases();
std::vector<Case> roundCases();
std::vector<Case> mouldedCases();
std::vector<Case> formedCases();
std::vector<Case> purposeCases();
std::vector<Case> allCases();
Shape buildCase(const QString& name);

/// The labels of a tree, with each feature's children in braces, sorted: "Block 4 × 3 × 2 {Chamfer 1, Fillet R1}".
QString outlineOf(const FeatureTree& tree);

FeatureTree treeOf(const Shape& shape);

/// Holes along Z through anything between the heights -1 and 99.
Shapes drills(const std::vector<Vec3>& centres, double diameter);

/// Four turns of wire Ø2 on a circle of Ø20, with a pitch of 5.
Shape coilSpring();

/// 80 × 50 × 8, with a corner at the origin.
Shape plate();

} // namespace cognate::cases
