#pragma once

#include "core/base/collections.h"
#include "core/base/vec3.h"
#include "core/model/colour.h"
#include "core/model/placed_list.h"

#include <QString>

#include <array>
#include <tuple>

namespace cognate {

/// Triangles for showing a model, face by face.
struct Mesh {
    using Point = std::array<float, 3>;

    struct Vertex {
        static constexpr double normalScale = 127; ///< The largest value of a signed byte.

        Point position;
        std::array<std::int8_t, 4> packedNormal; ///< The unit normal times normalScale.

        [[nodiscard]] Vec3 point() const { return {position[0], position[1], position[2]}; }
        [[nodiscard]] Vec3 normal() const
        {
            return unit({1.0 * packedNormal[0], 1.0 * packedNormal[1], 1.0 * packedNormal[2]});
        }
    };

    using Corners = std::array<int, 3>;

    struct Mover {
        Point operator()(const Point& point, const Placement& placement) const;
        Vertex operator()(const Vertex& vertex, const Placement& placement) const;
        Corners operator()(const Corners& corners, const Placement& placement) const;
    };
    using Vertices = PlacedList<Vertex, Mover>;
    using Polyline = PlacedList<Point, Mover>;

    struct Patch {
        Vertices vertices;
        PlacedList<Corners, Mover> triangles; ///< Anticlockwise from outside.
        Colour colour;                        ///< The colour that the file gives the face, if any.

        static auto fields(auto& self) { return std::tie(self.vertices, self.triangles, self.colour); }
    };

    /// A placed solid of an assembly.
    struct Part {
        Indices faces;
        int firstEdge = 0;
        int edgeCount = 0;
        int original = 0; ///< The first part with the same triangles, face for face: itself, or an earlier one.
        Placement fromOriginal;

        static auto fields(auto& self)
        {
            return std::tie(self.faces, self.firstEdge, self.edgeCount, self.original, self.fromOriginal);
        }
    };

    std::vector<Patch> faces;    ///< By file face.
    std::vector<Polyline> edges; ///< Polylines between merged faces: seams are left out.
    std::vector<Part> parts;     ///< Empty for a single part.
    /// What the reader of a FreeCAD document has left out. It is stored only with the ModelInfo.
    std::vector<QString> unreadObjects;

    [[nodiscard]] Mesh meshOf(const Part& part) const;

    /// The range covered along a unit direction by some file faces, or by all if none are given.
    [[nodiscard]] Interval extent(const Vec3& direction, const Indices& some = {}) const;

    static auto fields(auto& self) { return std::tie(self.faces, self.edges, self.parts); }
};

/// Returns the transformed mesh, without its division into parts.
Mesh placed(Mesh mesh, const Placement& placement);

/// Removes the triangles and edges of repeated parts, which would each be stored or sent in full.
Mesh withoutCopies(Mesh mesh);
/// Lets each repeated part show the triangles and edges of its original, in its own place.
Mesh withCopies(Mesh mesh);

inline Vec3 toVec3(const Mesh::Point& point)
{
    return {point[0], point[1], point[2]};
}

inline Mesh::Point Mesh::Mover::operator()(const Point& point, const Placement& placement) const
{
    const Vec3 moved = placement(toVec3(point));
    return {static_cast<float>(moved.x), static_cast<float>(moved.y), static_cast<float>(moved.z)};
}

inline Mesh::Vertex Mesh::Mover::operator()(const Vertex& vertex, const Placement& placement) const
{
    // Plain arithmetic, which the compiler leaves out where only the position is read.
    const auto pack = [](double value) {
        const double most = Vertex::normalScale;
        return static_cast<std::int8_t>(std::clamp(value + (value < 0 ? -0.5 : 0.5), -most, most));
    };
    const auto& old = vertex.packedNormal;
    const Vec3 normal = placement.turn({1.0 * old[0], 1.0 * old[1], 1.0 * old[2]});
    return {(*this)(vertex.position, placement), {pack(normal.x), pack(normal.y), pack(normal.z), 0}};
}

inline Mesh::Corners Mesh::Mover::operator()(const Corners& corners, const Placement& placement) const
{
    return placement.mirrors() ? Corners{corners[0], corners[2], corners[1]} : corners;
}

/// A solid that has been analysed while its file is still being worked on, with each place where it occurs.
struct ReadyPart {
    Mesh mesh;
    std::vector<Placement> poses;

    static auto fields(auto& self) { return std::tie(self.mesh, self.poses); }
};

/// Is told of each solid as soon as it is ready, and of how many there are. Calls come one at a time.
using ReadyPartListener = std::function<void(const ReadyPart& part, int solidCount)>;

} // namespace cognate
