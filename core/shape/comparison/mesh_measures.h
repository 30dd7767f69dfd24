#pragma once

#include "core/shape/comparison/frames.h"

#include <optional>

namespace cognate {

/// Integrals over a mesh's surface, which hardly depend on how it is cut into triangles.
struct MeshMeasures {
    double area = 0;
    std::optional<double> volume; ///< An open mesh has none.
    Vec3 centre;
    Frame axes = Placement().axes;   ///< Right-handed, from that of the least spread to that of the most.
    std::array<double, 3> spreads{}; ///< The standard deviation along each.

    /// The root of the mean squared distance from the centre.
    [[nodiscard]] double radius() const { return std::hypot(spreads[0], spreads[1], spreads[2]); }
};

MeshMeasures measuresOf(const Mesh& mesh);

/// All vertices, in an order in which any first few lie all over the mesh.
std::vector<Vec3> scatteredVertices(const Mesh& mesh);

/// Points of the mesh, half of them even by area and half at vertices, which crowd where the details are.
std::vector<Vec3> probesOn(const Mesh& mesh, int count);

} // namespace cognate
