#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"
#include "core/model/mesh.h"
#include "core/shape/code/technology_code.h"

namespace cognate {

/// What search knows of a whole file: flat and small, so that a library's worth is scanned in milliseconds. All but
/// `size` is the same in any pose and at any scale. Each list is scaled so that a difference of 1 is a large one.
struct ShapeDescriptor {
    std::array<std::uint8_t, 544> harmonics{}; ///< Compressed by a square root, a byte each.
    std::array<float, 2> proportions{};        ///< How flat and how long it is.
    std::array<float, 6> solidity{};           ///< How solid or thin-walled, and which way its surface faces.
    std::array<float, 10> outline{};           ///< The shape of its convex hull, which holes and pockets do not change.

    bool hasFaces = false;            ///< False for a mesh, which has none of the next three.
    std::array<float, 16> surfaces{}; ///< For each kind of surface, its share of the area and its number of faces.
    std::array<float, 24> features{}; ///< How many there are of each kind.
    TechnologyCode code;

    std::array<float, 3> size{}; ///< In millimetres, the longest side first.
    /// Area over squared radius of gyration, as a logarithm: copies at any scale agree in it.
    float signature = 0;
};

/// The graph and the tree of a mesh file are empty.
ShapeDescriptor describeShape(const Mesh& mesh, const FaceGraph& graph, const FeatureTree& tree);

/// Returns the harmonics decompressed, as a vector of about unit length.
std::vector<float> harmonicsOf(const ShapeDescriptor& descriptor);

/// Recomputes the parts of a descriptor that depend on the feature tree, as is needed after a correction.
void describeFeatures(ShapeDescriptor& descriptor, const FaceGraph& graph, const FeatureTree& tree);

} // namespace cognate
