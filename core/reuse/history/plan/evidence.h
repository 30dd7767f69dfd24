#pragma once

#include "core/reuse/history/edge_blend.h"
#include "core/reuse/history/plan/box.h"
#include "core/reuse/history/plane/traces.h"

namespace cognate::history {

/// A point at which the part is known to have material, or to have none.
struct Probe {
    Vec3 point;
    bool material = false;
    int face = noFace; ///< The face that it lies just off. Those probes come in pairs: see partnerOf().
};

inline int partnerOf(int probe)
{
    return probe ^ 1;
}

/// What is known of the part as it is before its edges are blended. Testing a plan against these points is thousands
/// of times quicker than making it with Booleans.
class Evidence {
public:
    /// Nothing is known in the corners that `blends` add or take, nor around each set of faces that is `leftOut`.
    Evidence(const Target& target, const PartLayout& part, const EdgeBlends& blends,
             const std::vector<Indices>& leftOut);

    [[nodiscard]] const std::vector<Probe>& probes() const { return m_probes; }
    /// The probes under a face. Their partners lie over it.
    [[nodiscard]] const Indices& probesUnder(int face) const { return m_under[face]; }

    [[nodiscard]] std::optional<bool> hasMaterialAt(const Vec3& point) const;
    /// Adds a probe if the point's state is known, and is not the `expected` one.
    void probe(const Vec3& point, std::optional<bool> expected = {});
    /// Adds probes on both sides of a point at which a replay and the part have parted.
    void probeAround(const Sample& spot);
    /// How far from a face a point must be for its state to be known.
    [[nodiscard]] double margin() const { return 3 * m_target.skin.deflection(); }

private:
    [[nodiscard]] bool isUnknown(const Vec3& point) const;
    [[nodiscard]] bool isInABlendedCorner(const Vec3& point) const;
    [[nodiscard]] bool isClearOfNeighbours(const Sample& sample, const Indices& sharpNeighbours, bool isCurved) const;

    const Target& m_target;
    EdgeBlends m_blends;
    std::vector<Box> m_blendBoxes;
    std::vector<Box> m_leftOut;
    std::vector<Probe> m_probes;
    std::vector<Indices> m_under;
};

} // namespace cognate::history
