#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

#include <unordered_map>

namespace cognate {

/// A box in any pose.
struct Box {
    std::array<Vec3, 3> axes;
    std::array<Interval, 3> ranges;
};

/// The state of recognition on one body: the features found so far, and the faces that are still free.
class Claims {
public:
    Claims(const BlendSuppressedGraph& unblended, Indices faces) : m_unblended(unblended), m_faces(std::move(faces)) {}

    [[nodiscard]] const BlendSuppressedGraph& unblended() const { return m_unblended; }
    [[nodiscard]] const FaceGraph& graph() const { return m_unblended.graph(); }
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
    const BlendSuppressedGraph& m_unblended;
    Indices m_faces;
    Features m_features;
    std::unordered_map<int, int> m_owners;
};

} // namespace cognate
