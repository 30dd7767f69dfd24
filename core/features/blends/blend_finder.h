#pragma once

#include "core/features/blends/blends.h"
#include "core/model/face_adjacency.h"

#include <map>
#include <optional>

namespace cognate {

/// The tests by which a face passes for a blend.
class BlendFinder {
public:
    explicit BlendFinder(const FaceGraph& graph) : m_graph(graph), m_adjacency(graph)
    {
        std::vector<Indices> facesOfBody(graph.bodies.size());
        for (const int face : indicesOf(graph.faces))
            facesOfBody[graph.faces[face].body].push_back(face);
        m_bodySizes = mapped(facesOfBody, [&](const Indices& faces) { return graph.size(faces); });
    }

    [[nodiscard]] std::optional<Blend> edgeBlendAt(int face) const;

    /// A narrow strip of any surface that meets two wider faces at equal angles: a chamfer along a curved edge, or
    /// along one that was not square.
    [[nodiscard]] std::optional<Blend> stripChamfer(int face) const;

    /// A small face in the corner where blends meet, or where one runs out.
    [[nodiscard]] std::optional<Blend> patchAt(int face, const std::map<int, Blend>& blends) const;

private:
    // Larger rounds and slopes shape the outline, and are not seen through.
    static constexpr double largestFilletShare = 0.21;  ///< Radius against the size of the body.
    static constexpr double widestChamferShare = 0.113; ///< Width against the size of the body.

    [[nodiscard]] const Surface& surfaceOf(int face) const { return m_graph.faces[face].surface; }
    [[nodiscard]] double bodySize(int face) const { return m_bodySizes[m_graph.faces[face].body]; }
    [[nodiscard]] int beyond(int face, int join) const { return m_graph.joins[join].sideOpposite(face).face; }
    [[nodiscard]] double lengthOf(const Indices& joins) const;
    [[nodiscard]] int longest(const Indices& joins) const;
    [[nodiscard]] Vec3 middleOf(int join) const;
    [[nodiscard]] Vec3 chordOf(int join) const;

    /// Whether the join is a circle about the face's axis.
    [[nodiscard]] bool runsAround(int face, int join) const;

    /// Splits joins into those like the longest one and the rest. Both must be there.
    template <class Alike>
    [[nodiscard]] std::optional<std::array<Indices, 2>> twoSides(const Indices& joins, Alike alike) const
    {
        if (joins.size() < 2)
            return std::nullopt;
        const int first = longest(joins);
        std::array<Indices, 2> sides;
        for (const int join : joins)
            sides.at(join == first || alike(first, join) ? 0 : 1).push_back(join);
        return sides[1].empty() ? std::nullopt : std::optional(sides);
    }

    /// The normal at a join, in a form that stays the same along one side of a fillet.
    [[nodiscard]] Vec3 profileNormal(int face, int join) const;

    /// The smooth joins along which a rolling ball would have left the faces beside a fillet.
    [[nodiscard]] std::optional<std::array<Indices, 2>> springLines(int face) const;

    [[nodiscard]] std::optional<Blend> fillet(int face) const;

    /// A small round that leaves one face smoothly, and whose other side a later cut has taken away.
    [[nodiscard]] std::optional<Blend> cutOffFillet(int face) const;

    /// How far the face beyond a join reaches away from it.
    [[nodiscard]] double supportWidth(int face, int join) const;

    [[nodiscard]] std::optional<Blend> chamferBetween(int face, const std::array<Indices, 2>& sides,
                                                      double width) const;

    [[nodiscard]] std::optional<Blend> roundChamfer(int face) const;

    /// The cone that takes the corners off a nut or a bolt head: a circle on one side, the flats on the other.
    [[nodiscard]] std::optional<Blend> turnedCorners(int face) const;

    [[nodiscard]] std::optional<Blend> flatChamfer(int face) const;

    const FaceGraph& m_graph;
    FaceAdjacency m_adjacency;
    std::vector<double> m_bodySizes;
};

} // namespace cognate
