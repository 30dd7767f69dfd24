#pragma once

#include "core/shape/comparison/frames.h"

#include <optional>

namespace cognate {

/// Integrals over a mesh's surface, which hardly depend on how it is cut into triangles.
struct MeshMeasures {
    double area = 0;
    Vec3 centre;
    Frame axes = Placement().axes;   ///< Right-handed, from that of the least spread to that of the most.
    std::array<double, 3> spreads{}; ///< The standard deviation along each.

    /// The root of the mean squared distance from the centre.
    [[nodiscard]] double radius() const { return std::hypot(spreads[0], spreads[1], spreads[2]); }
};

MeshMeasures measuresOf(const Mesh& mesh);

/// How far the curved surface that a triangle stands for may stray from it, by its normals.
double sagOf(const Mesh::Patch& patch, const std::array<int, 3>& triangle);

/// A point that lies within `slack` of the surface that a mesh stands for.
struct Spot {
    Vec3 point;
    double slack = 0;
};

/// Returns a patch's vertices and the middles of its triangles. Vertices alone would miss a hole, because all of a
/// hole's vertices lie in the faces that it pierces.
std::vector<Spot> spotsOn(const Mesh::Patch& patch);

/// Returns the spots of all patches, shuffled so that any first few lie all over the mesh.
std::vector<Spot> scatteredSpots(const Mesh& mesh);

/// The volume within the surface that the triangles stand for. An open mesh has none.
std::optional<double> volumeOf(const Mesh& mesh);

/// Samples the mesh. Half of the points are spread evenly by area, and half are spots, which crowd at the details.
std::vector<Vec3> probesOn(const Mesh& mesh, int count);

} // namespace cognate
