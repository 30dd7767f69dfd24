#pragma once

#include "core/model/face_graph.h"

namespace cognate {

/// An edge as a designer sees it: the pieces into which an exporter has split one curve between two faces are one.
struct ModelEdge {
    enum class Curve : std::uint8_t { Line, Circle, Other };

    Curve curve = Curve::Other;
    std::array<int, 2> faces{}; ///< Of the face graph.
    std::vector<Vec3> points;   ///< They lie exactly on the curve, from one end to the other.
    Vec3 outward;               ///< It points away from both faces, where a dimension has room.
    Axis axis;                  ///< A circle's centre, and the direction about which its points run anticlockwise.
    double radius = 0;
    double sweep = 0; ///< The angle that a circle or an arc covers.

    [[nodiscard]] bool isClosed() const { return distance(points.front(), points.back()) <= tolerance::length; }
    /// Enough points to draw it smoothly.
    [[nodiscard]] std::vector<Vec3> outline() const;
    /// The point of outline() that is nearest to another.
    [[nodiscard]] Vec3 footOf(const Vec3& point) const;

    static auto fields(auto& self)
    {
        return std::tie(self.curve, self.faces, self.points, self.outward, self.axis, self.radius, self.sweep);
    }
};

/// The edges between the faces of a graph. One is called a line or a circle only if that curve lies on both its faces.
std::vector<ModelEdge> edgesOf(const FaceGraph& graph);

} // namespace cognate
