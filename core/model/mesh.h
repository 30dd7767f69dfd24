#pragma once

#include "core/base/collections.h"
#include "core/base/vec3.h"
#include "core/model/colour.h"
#include "core/model/placement.h"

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

    struct Patch {
        std::vector<Vertex> vertices;
        std::vector<std::array<int, 3>> triangles; ///< Anticlockwise from outside.
        Colour colour;                             ///< The colour that the file gives the face, if any.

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

    std::vector<Patch> faces;              ///< By file face.
    std::vector<std::vector<Point>> edges; ///< Polylines between merged faces: seams are left out.
    std::vector<Part> parts;               ///< Empty for a single part.
    /// What the reader of a FreeCAD document has left out. It is stored only with the ModelInfo.
    std::vector<QString> unreadObjects;

    [[nodiscard]] Mesh meshOf(const Part& part) const;

    /// The range covered along a unit direction by some file faces, or by all if none are given.
    [[nodiscard]] Interval extent(const Vec3& direction, const Indices& some = {}) const;

    static auto fields(auto& self) { return std::tie(self.faces, self.edges, self.parts); }
};

/// Returns the transformed mesh, without its division into parts.
Mesh placed(Mesh mesh, const Placement& placement);

/// Removes the triangles and edges of repeated parts, to save storage. withCopies() restores them from their originals.
Mesh withoutCopies(Mesh mesh);
Mesh withCopies(Mesh mesh);

inline Vec3 toVec3(const Mesh::Point& point)
{
    return {point[0], point[1], point[2]};
}

} // namespace cognate
