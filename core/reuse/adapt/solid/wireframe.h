#pragma once

#include "core/reuse/adapt/layout.h"

#include <optional>

class TopoDS_Shape;

namespace cognate {

/// The points and edges of a solid as plain data. With its surfaces they are all that resizing moves: the topology
/// stays.
struct Wireframe {
    struct Point {
        Vec3 at;
        Indices faces;     ///< Indices into the graph's faces.
        bool pole = false; ///< An apex or a pole, where a surface has no normal.
    };

    struct Edge {
        enum class Kind : std::uint8_t { Line, Circle, Other, Pole };

        Kind kind = Kind::Other;
        Indices points;             ///< Its vertices, with helper points between them on a curve.
        std::array<int, 2> faces{}; ///< Indices into the graph's faces, which are equal at a seam.
        Axis circle;                ///< Its origin is the centre, and the edge runs anticlockwise about it.

        [[nodiscard]] bool isClosed() const { return points.front() == points.back(); }
        [[nodiscard]] bool isSeam() const { return faces[0] == faces[1]; }
    };

    struct Carrier {
        Surface surface; ///< Freeform also where the file stores a curved analytic surface as a B-spline.
        Vec3 ruling;     ///< The direction in which a freeform surface is straight and can grow, or zero.
    };

    std::vector<Point> points;     ///< The vertices come first, in OpenCASCADE's order.
    std::vector<Edge> edges;       ///< In OpenCASCADE's order.
    std::vector<Carrier> carriers; ///< The surface of each face of the graph.
    std::vector<Indices> edgesOfFace;

    [[nodiscard]] Indices pointsOfFace(int face) const;
};

/// Throws an Error if an edge does not lie between two faces.
Wireframe wireframeOf(const TopoDS_Shape& solid, const PartLayout& part);

/// How a resize moves the faces and points of a wireframe.
struct Motion {
    struct OfFace {
        Vec3 shift;
        double radius = 0;             ///< The change of the radius, also that of a slender cone.
        double majorRadius = 0;        ///< The change of a torus's major radius.
        std::optional<Surface> turned; ///< Before the shift: a plane with its new normal, or a cone with its new angle.
    };

    std::vector<OfFace> faces;
    std::vector<Vec3> points; ///< The translation of each point.
};

/// Whether a surface is a cone that is nearly a cylinder, as a drafted wall is. Its apex lies so far away that it is
/// made wider by a change of radius, and not by a shift along its axis.
bool isSlenderCone(const Surface& surface);

Surface moved(const Surface& surface, const Motion::OfFace& motion);

} // namespace cognate
