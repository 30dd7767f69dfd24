#pragma once

#include "core/base/collections.h"
#include "core/model/surface.h"

#include <array>
#include <tuple>

namespace cognate {

/// A face as the file has it.
struct FileFace {
    SurfaceKind surface = SurfaceKind::Freeform;
    int merged = 0; ///< The face of the graph that it is part of.
    double area = 0;
    Vec3 centroid;
};

/// A face as a designer sees it: file faces that touch and lie on one surface, such as the halves of a bore, are one.
struct Face {
    Surface surface;
    int surfaceGroup = 0; ///< Shared by the faces of a body that lie on one surface without touching.
    int body = 0;
    double area = 0;
    Vec3 centroid;
    /// Points on the border, at most 15° of arc apart, and inside the face where it bulges.
    std::vector<Sample> samples;

    static auto fields(auto& self)
    {
        return std::tie(self.surface, self.surfaceGroup, self.body, self.area, self.centroid, self.samples);
    }
};

enum class Convexity : std::uint8_t { Convex, Concave, Smooth };

/// An edge between two faces of the graph.
struct Join {
    struct Side {
        int face = 0;
        int loop = 0;           ///< Which of the face's borders the edge is part of.
        bool innerLoop = false; ///< Whether that border surrounds an opening in the face.
        Vec3 normal;            ///< The face's normal at the middle of the edge.
    };

    std::array<Side, 2> sides;
    Convexity convexity = Convexity::Smooth;
    double turn = 0; ///< The angle between the normals.
    double length = 0;
    std::vector<Vec3> points; ///< The edge as a polyline that has the first side's face on its left.

    [[nodiscard]] const Side& sideOf(int face) const { return sides[sides[0].face == face ? 0 : 1]; }
    [[nodiscard]] const Side& sideOpposite(int face) const { return sides[sides[0].face == face ? 1 : 0]; }

    static auto fields(auto& self) { return std::tie(self.sides, self.convexity, self.turn, self.length, self.points); }
};

/// A solid, or a connected set of faces outside any solid.
struct Body {
    bool repeat = false; ///< Whether it is another instance of an earlier body.
};

/// The attributed adjacency graph of a model's merged faces, as plain data. See FaceAdjacency for walking it.
struct FaceGraph {
    std::vector<FileFace> fileFaces;
    std::vector<Face> faces;
    std::vector<Join> joins;
    std::vector<Body> bodies;

    /// The range that the faces cover along a unit direction.
    [[nodiscard]] Interval extent(const Indices& some, const Vec3& direction) const;
    [[nodiscard]] double area(const Indices& some) const;
    [[nodiscard]] Vec3 centroid(const Indices& some) const;
    /// The angle that the faces cover around an axis: 2π if they go all the way round.
    [[nodiscard]] double sweptAngle(const Indices& some, const Axis& axis) const;
    /// Twice the furthest reach of the faces from their centroid.
    [[nodiscard]] double size(const Indices& some) const;

    static auto fields(auto& self) { return std::tie(self.fileFaces, self.faces, self.joins, self.bodies); }
};

} // namespace cognate
