#pragma once

#include "core/features/feature.h"

namespace cognate {

/// The extended feature tree of a model: one root for each body. Each face belongs to exactly one feature, and a
/// parent comes before its children.
struct FeatureTree {
    Features features;
    std::vector<Indices> piecesOfFace; ///< The file faces that make up each face of the graph.
    Indices repeatedRoots;             ///< The roots of bodies that are only further placements of another.

    /// The file faces of some features, in rising order.
    [[nodiscard]] Indices fileFacesOf(const Indices& some) const;

    /// The feature of each file face.
    [[nodiscard]] Indices ownerOfFileFaces() const;

    static auto fields(auto& self) { return std::tie(self.features, self.piecesOfFace, self.repeatedRoots); }
};

/// The children of each feature, in order.
std::vector<Indices> childrenOf(const Features& features);

/// Some features with all that is under them, parents first.
Indices withDescendants(const Indices& roots, const std::vector<Indices>& children);

/// The feature of each face of the graph, or noFeature.
Indices ownerOfFaces(const Features& features, int faceCount);

/// The root of the body that a feature belongs to.
int rootOf(const Features& features, int feature);

/// 0 for a root.
int depthOf(const Features& features, int feature);

} // namespace cognate
