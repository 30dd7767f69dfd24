#pragma once

#include "core/features/faces/skeleton.h"

#include <unordered_map>

namespace cognate {

/// The state of recognition on one body: the features found so far, and the faces that are still free.
class Claims {
public:
    Claims(const Skeleton& skeleton, Indices faces) : m_skeleton(skeleton), m_faces(std::move(faces)) {}

    [[nodiscard]] const Skeleton& skeleton() const { return m_skeleton; }
    [[nodiscard]] const FaceGraph& graph() const { return m_skeleton.graph(); }
    /// In the order in which they were found.
    [[nodiscard]] const Features& features() const { return m_features; }
    /// All the body's faces but its blends.
    [[nodiscard]] const Indices& faces() const { return m_faces; }
    [[nodiscard]] Indices freeFaces() const;
    [[nodiscard]] bool isFree(int face) const { return !m_owners.contains(face); }
    /// Null for a free face.
    [[nodiscard]] const Feature* ownerOf(int face) const;

    /// Its faces must be free.
    void add(Feature feature);

    /// Gives a free face to the feature that owns `owned`.
    void addBeside(int owned, int face);

private:
    const Skeleton& m_skeleton;
    Indices m_faces;
    Features m_features;
    std::unordered_map<int, int> m_owners;
};

} // namespace cognate
