#pragma once

#include "core/interfaces/interface_match.h"
#include "core/search/digest_image.h"
#include "core/shape/face_match.h"

namespace cognate {

/// Faces of a model that answer a search by faces.
struct FoundFaces {
    Indices fileFaces;
    double similarity = 0;
    QString sizes; ///< What matched, as a designer would say it.
};

/// What a model's digests tell of its best match, before the model is read.
struct Prospect {
    double ceiling = 0; ///< No match in it is more similar. It is 0 if there is none.
    double guess = 0;   ///< This orders the models of one ceiling, where that is only a bound. Otherwise it is 0.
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

    /// Returns one for each of some files. It holds for their trees without the users' corrections.
    [[nodiscard]] std::vector<Prospect> prospectsOf(const DigestImage& digests, std::span<const int> files) const;

private:
    [[nodiscard]] std::optional<FoundFaces> lookalikeIn(const FaceGraph& graph, const FeatureTree& tree) const;

    bool m_sameSizes;
    std::optional<InterfaceMatcher> m_interface;
    std::optional<RegionMatcher> m_region;
    std::optional<FaceMatcher> m_faces;
};

} // namespace cognate
