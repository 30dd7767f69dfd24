#pragma once

#include "core/interfaces/interface_match.h"
#include "core/library/library.h"
#include "core/shape/face_match.h"

namespace cognate {

/// Faces of a model that answer a search by faces.
struct FoundFaces {
    Indices fileFaces;
    double similarity = 0;
    QString sizes; ///< What matched, as a designer would say it.
};

/// Finds a pick of faces in the library's models, by the method that suits the pick. Holes are found by their places, a
/// whole region by its tree, and anything else on the face graph.
class PickMatcher {
public:
    /// Throws an Error if the model lacks the faces.
    PickMatcher(const Analysis& subject, const Indices& fileFaces, bool sameSizes);

    /// Returns the matches in the model with a content hash, the best first. Only an interface can have several, one
    /// for each part of an assembly.
    [[nodiscard]] std::vector<FoundFaces> matchesIn(const Library& library, const QString& hash) const;

private:
    [[nodiscard]] std::optional<FoundFaces> lookalikeIn(const FaceGraph& graph, const FeatureTree& tree) const;

    bool m_sameSizes;
    std::optional<InterfaceMatcher> m_interface;
    std::optional<RegionMatcher> m_region;
    std::optional<FaceMatcher> m_faces;
};

} // namespace cognate
