#pragma once

#include "core/base/grouping.h"
#include "core/features/blends/blends.h"

namespace cognate {

/// An edge of the blend-suppressed graph, as seen from one of its two faces.
struct Link {
    int to = 0;
    Convexity convexity = Convexity::Smooth;
    int loop = 0;            ///< Of the face that the link starts from.
    int loopThere = 0;       ///< Of the face that it leads to.
    bool inner = false;      ///< `loop` is an inner one: the other face stands in a gap of this one.
    bool innerThere = false; ///< This face stands in a gap of the other.
    double length = 0;
    Vec3 point; ///< Near the middle of the edge.
    Vec3 chord; ///< The unit vector from end to end; zero for a closed edge.

    [[nodiscard]] bool isConvex() const { return convexity == Convexity::Convex; }
    [[nodiscard]] bool isConcave() const { return convexity == Convexity::Concave; }
    /// On the outer border of both faces.
    [[nodiscard]] bool isOuter() const { return !inner && !innerThere; }
};

/// The face graph as it would be with sharp edges: blends are taken out, and the faces beside them are linked directly.
/// Nothing is rebuilt, so this cannot fail or hang as defeaturing does.
class BlendSuppressedGraph {
public:
    BlendSuppressedGraph(const FaceGraph& graph, std::vector<Blend> blends);

    [[nodiscard]] const FaceGraph& graph() const { return m_graph; }
    [[nodiscard]] const Face& face(int index) const { return m_graph.faces[index]; }
    [[nodiscard]] const Surface& surface(int index) const { return m_graph.faces[index].surface; }
    [[nodiscard]] const std::vector<Link>& links(int index) const { return m_links[index]; }
    [[nodiscard]] const std::vector<Blend>& blends() const { return m_blends; }
    [[nodiscard]] bool isBlend(int index) const { return m_isBlend[index]; }

    /// The range that some faces would cover along a unit direction if their edges were sharp. This is what a drawing
    /// dimensions.
    [[nodiscard]] Interval extent(const Indices& faces, const Vec3& direction) const;

    /// Some faces with the blends along their edges.
    [[nodiscard]] Indices withBlends(const Indices& faces) const;

    /// The groups into which the links that `pass(from, link)` join some faces.
    [[nodiscard]] std::vector<Indices> groups(const Indices& faces,
                                              const std::function<bool(int, const Link&)>& pass) const;

    /// `seeds` and all that can be reached from them over links that `pass(from, link)`.
    [[nodiscard]] Indices grow(const Indices& seeds, const std::function<bool(int, const Link&)>& pass) const;

    /// Some faces, split by the surface that they lie on.
    [[nodiscard]] std::vector<Indices> bySurface(const Indices& faces) const;

private:
    void link(const Join::Side& a, const Join::Side& b, Convexity convexity, const Join& along);
    void bridge(const Blend& blend);

    const FaceGraph& m_graph;
    std::vector<Blend> m_blends;
    std::vector<bool> m_isBlend;
    std::vector<std::vector<Link>> m_links;
    std::vector<Indices> m_blendsBeside;
    std::vector<std::vector<Vec3>> m_sharpCorners; ///< By blend: points of the edge that it has replaced.
};

} // namespace cognate
