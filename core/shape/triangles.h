#pragma once

#include "core/model/mesh.h"

namespace cognate {

struct Triangle {
    std::array<Vec3, 3> corners;
    Vec3 normal;
    double area = 0;

    [[nodiscard]] Vec3 middle() const { return (corners[0] + corners[1] + corners[2]) / 3; }
};

using Triangles = std::vector<Triangle>;

/// The mesh's triangles that have an area, moved so that the centroid of its surface is the origin.
Triangles centredTriangles(const Mesh& mesh);

/// Vectors whose sum of outer products is the covariance of the surface, exactly and however it was triangulated.
std::vector<Vec3> spreadVectors(const Triangles& triangles);

/// The triangles' corners, each once. Where there are very many, close ones are dropped.
std::vector<Vec3> cornersOf(const Triangles& triangles);

/// The root of the mean square distance of the surface from the origin.
double gyrationRadius(const Triangles& triangles);

} // namespace cognate
