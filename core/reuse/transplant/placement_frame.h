#pragma once

#include "core/model/face_graph.h"
#include "core/model/mesh.h"

namespace cognate::pieces {

/// The frame in which a piece sits on a surface.
struct PlacementFrame {
    Vec3 origin;
    Vec3 x{1, 0, 0};
    Vec3 up{0, 0, 1}; ///< Out of the material.

    [[nodiscard]] Vec3 y() const { return cross(up, x); }
    [[nodiscard]] Vec3 direction(const Vec3& local) const { return x * local.x + y() * local.y + up * local.z; }
    [[nodiscard]] Vec3 at(const Vec3& local) const { return origin + direction(local); }
    [[nodiscard]] Vec3 localDirection(const Vec3& v) const { return {dot(v, x), dot(v, y()), dot(v, up)}; }
    [[nodiscard]] Vec3 local(const Vec3& point) const { return localDirection(point - origin); }
    /// The frame turned about `up`, anticlockwise as seen from outside.
    [[nodiscard]] PlacementFrame turned(double angle) const
    {
        return {origin, direction({std::cos(angle), std::sin(angle)}), up};
    }
};

/// The frame at a point of a surface, with its x as near to `along` as the surface allows.
PlacementFrame frameOn(const Sample& spot, const Vec3& along);

constexpr int anyFace = -1;

/// Stands for a face that a piece has added, in a list of the target's faces that a result's faces come from.
constexpr int newFace = -1;

inline Indices newFacesAmong(const Indices& origins)
{
    return filtered(indicesOf(origins), [&](int face) { return origins[face] == newFace; });
}

/// A distance from the edge in which a flat file face meets the target face.
struct SideDistance {
    int side = anyFace;
    double distance = 0;

    bool operator==(const SideDistance&) const = default;
};

/// Where on a target the user wants a piece.
struct Site {
    Vec3 point;
    int fileFace = anyFace; ///< If given, the point is dropped onto this face from any distance.
    bool centred = false;   ///< Uses the middle of that face instead of the point.
    double turn = 0;        ///< In radians, from the face's leading direction.
    double scale = 1;
    std::array<SideDistance, 2> fromSides; ///< Those that name a side move the point, as little as they can.

    bool operator==(const Site&) const = default;
};

/// The direction from which turns on a face are counted, whatever its pose: the axis of a cylinder or a cone, or else
/// the longest straight edge. Zero if there is neither.
Vec3 leadingDirection(const FaceGraph& graph, int face);

/// A place to which a position snaps.
struct Snap {
    enum class Kind : std::uint8_t { FaceCentre, Axis };

    Kind kind = Kind::FaceCentre;
    Vec3 point;
};

/// The middle of a face's outline, whatever has been cut out of it. On a curved face it may lie off the surface.
Vec3 centreOfFace(const FaceGraph& graph, int face);

/// The centre of a face, and the axes of the round holes and bosses in it.
std::vector<Snap> snapsOn(const FaceGraph& graph, int face);

/// Scales a mesh that is given in a placement frame's coordinates, and moves it into that frame.
Mesh placedIn(Mesh mesh, const PlacementFrame& frame, double scale);

inline Mesh::Point meshPointAt(const Vec3& point)
{
    return {static_cast<float>(point.x), static_cast<float>(point.y), static_cast<float>(point.z)};
}

Mesh::Vertex meshVertexAt(const Sample& sample);

} // namespace cognate::pieces
