#pragma once

#include "core/features/faces/cuts.h"
#include "core/features/faces/sweep.h"

#include <set>

namespace cognate {

/// Tells what kind of cut some faces make.
class CutReader {
public:
    CutReader(const Claims& claims, const Indices& faces, const std::optional<Box>& block)
        : m_claims(claims), m_unblended(claims.unblended()), m_graph(claims.graph()), m_faces(faces),
          m_members(faces.begin(), faces.end()),
          m_surfaces(mapped(m_unblended.bySurface(faces), [](const Indices& pieces) { return pieces.front(); })),
          m_block(block)
    {
        sortBy(m_surfaces, [&](int face) { return -sortKey(m_unblended.face(face).area); });
    }

    [[nodiscard]] Feature read() const;

private:
    static constexpr double leastExplainedCut = 0.71; ///< The share of the area that a sweep must account for.

    [[nodiscard]] Vec3 normalOf(int face) const { return meanNormal(m_unblended.face(face)); }

    [[nodiscard]] Vec3 opening(const Indices& faces) const;

    [[nodiscard]] Feature made(FeatureType type, Profile profile, bool through, const Vec3& direction) const;

    /// The faces outside the cut that it meets in edges along `direction`: where its profile is open.
    [[nodiscard]] Indices flanks(const Indices& walls, const Vec3& direction) const;

    /// Of some faces, those that were there before this cut, as opposed to those of cuts that cross it.
    [[nodiscard]] Indices hosts(const Indices& faces) const;

    [[nodiscard]] bool isSquareToBlock(const Vec3& direction) const;

    /// How many of the block's eight corners a flat face cuts off.
    [[nodiscard]] int cornersInFrontOf(const Box& box, int face) const;

    /// One plane along a shaft, which may end at shoulders.
    [[nodiscard]] std::optional<Feature> flatOnAShaft() const;

    [[nodiscard]] Feature loneFlat() const;

    [[nodiscard]] Feature loneCurve() const;

    /// A cut that opens only through gaps in other faces is closed, whatever its shape. This names those that are no
    /// plain sweep, such as a tapering duct.
    [[nodiscard]] std::optional<Feature> asSunkenOpening(const Sweep& sweep) const;

    /// A recess all the way round that is neither a bore nor a groove: a relief, a rebate, a wide bevel.
    [[nodiscard]] std::optional<Feature> turnedStep() const;

    /// The steps of a block whose floor is square to it and whose walls are not.
    [[nodiscard]] std::optional<Feature> obliqueStep(const Box& box) const;

    /// The reading that explains most, then the most closed one, then one that goes through.
    [[nodiscard]] Sweep bestSweep() const;

    /// Whether two walls meet in a convex edge, as they do in no profile that has a name.
    [[nodiscard]] bool hasJuttingCorner(const Sweep& sweep) const;

    /// Whether flat faces close an end. A mere ledge, which another cut has left in a corner, does not.
    [[nodiscard]] bool hasFloor(const Sweep& sweep) const;

    /// Whether sloping or curved faces make a floor.
    [[nodiscard]] bool isClosedByRest(const Sweep& sweep) const;

    /// Whether the profile is a ring, or was one before other cuts broke into it.
    [[nodiscard]] bool isClosed(const Sweep& sweep, Profile ring) const;

    [[nodiscard]] Feature pocket(const Sweep& sweep, Profile ring, bool through) const;

    /// Whether the cut's long walls run along a cylinder that it is cut into.
    [[nodiscard]] bool isAlongAShaft(const Sweep& sweep) const;

    /// Whether the profile opens on one side only.
    [[nodiscard]] bool isSlot(const Sweep& sweep) const;

    [[nodiscard]] Profile openProfile(const Sweep& sweep, Profile ring, bool slot) const;

    [[nodiscard]] Feature openCut(const Sweep& sweep, Profile ring, bool through) const;

    const Claims& m_claims;
    const BlendSuppressedGraph& m_unblended;
    const FaceGraph& m_graph;
    const Indices& m_faces;
    std::set<int> m_members;
    Indices m_surfaces; ///< One face for each surface, the largest first.
    const std::optional<Box>& m_block;
};

} // namespace cognate
