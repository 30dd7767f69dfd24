#include "core/shape/comparison/mesh_measures.h"

#include <Eigen/Eigenvalues>

#include <random>

namespace cognate {
namespace {

template <class Visit>
void forEachTriangle(const Mesh& mesh, Visit visit)
{
    for (const Mesh::Patch& patch : mesh.faces)
        for (const auto& [i, j, k] : patch.triangles)
            visit(patch.vertices[i].point(), patch.vertices[j].point(), patch.vertices[k].point());
}

} // namespace

MeshMeasures measuresOf(const Mesh& mesh)
{
    MeshMeasures measures;
    Vec3 moment;
    Vec3 opening;
    double volume = 0;
    Eigen::Matrix3d squares = Eigen::Matrix3d::Zero();
    const auto squared = [](const Vec3& v) -> Eigen::Matrix3d {
        return Eigen::Vector3d(v.x, v.y, v.z) * Eigen::RowVector3d(v.x, v.y, v.z);
    };
    forEachTriangle(mesh, [&](const Vec3& a, const Vec3& b, const Vec3& c) {
        const Vec3 areaVector = cross(b - a, c - a) / 2;
        const double area = norm(areaVector);
        measures.area += area;
        opening += areaVector;
        volume += dot(a, areaVector) / 3;
        moment += (a + b + c) * (area / 3);
        squares += (squared(a) + squared(b) + squared(c) + squared(a + b + c)) * (area / 12);
    });
    if (measures.area <= 0)
        return measures;

    measures.centre = moment / measures.area;
    if (norm(opening) < 1e-4 * measures.area)
        measures.volume = std::abs(volume - dot(measures.centre, opening) / 3);
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver(squares / measures.area - squared(measures.centre));
    const auto axis = [&](int rank) {
        const Eigen::Vector3d column = solver.eigenvectors().col(rank);
        return Vec3{column.x(), column.y(), column.z()};
    };
    measures.axes = frameAlong(axis(0), axis(1));
    for (int rank = 0; rank < 3; ++rank)
        measures.spreads.at(rank) = std::sqrt(std::max(solver.eigenvalues()[rank], 0.0));
    return measures;
}

std::vector<Vec3> scatteredVertices(const Mesh& mesh)
{
    std::vector<Vec3> points;
    for (const Mesh::Patch& patch : mesh.faces)
        append(points, mapped(patch.vertices, &Mesh::Vertex::point));
    std::shuffle(points.begin(), points.end(), std::minstd_rand());
    return points;
}

std::vector<Vec3> probesOn(const Mesh& mesh, int count)
{
    std::vector<Vec3> probes = scatteredVertices(mesh);
    probes.resize(std::min(sizeOf(probes), count / 2));

    const auto areaOf = [](const Vec3& a, const Vec3& b, const Vec3& c) { return norm(cross(b - a, c - a)); };
    double total = 0;
    forEachTriangle(mesh, [&](const Vec3& a, const Vec3& b, const Vec3& c) { total += areaOf(a, b, c); });
    const double probesPerArea = total > 0 ? (count - sizeOf(probes)) / total : 0;
    std::minstd_rand random;
    std::uniform_real_distribution<double> share;
    double due = 0.5;
    forEachTriangle(mesh, [&](const Vec3& a, const Vec3& b, const Vec3& c) {
        due += areaOf(a, b, c) * probesPerArea;
        while (due >= 1) {
            const double reach = std::sqrt(share(random));
            probes.push_back(a + (b - a + (c - b) * share(random)) * reach);
            due -= 1;
        }
    });
    return probes;
}

} // namespace cognate
