#include "core/shape/comparison/mesh_measures.h"

#include <Eigen/Eigenvalues>

#include <random>

namespace cognate {
namespace {

/// The area vectors of a closed mesh cancel. It counts as closed if less than this share of its area remains.
constexpr double mostOpenShare = 1e-4;

template <class Visit>
void forEachTriangle(const Mesh& mesh, Visit visit)
{
    for (const Mesh::Patch& patch : mesh.faces)
        for (const auto& [i, j, k] : patch.triangles)
            visit(patch.vertices[i].point(), patch.vertices[j].point(), patch.vertices[k].point());
}

/// Returns the sagitta over each side of a triangle, estimated as an eighth of the chord times the angle of the
/// normals.
std::array<double, 3> sagittasOf(const Mesh::Patch& patch, const std::array<int, 3>& triangle)
{
    const auto sagitta = [&](int from, int to) {
        const Mesh::Vertex& a = patch.vertices[from];
        const Mesh::Vertex& b = patch.vertices[to];
        return dot(a.point() - b.point(), a.normal() - b.normal()) / 8;
    };
    return {sagitta(triangle[0], triangle[1]), sagitta(triangle[1], triangle[2]), sagitta(triangle[2], triangle[0])};
}

/// The volume between the triangles and the curved surface that their normals describe.
double bulgeOf(const Mesh::Patch& patch)
{
    return sumOf(patch.triangles, [&](const std::array<int, 3>& corners) {
        const auto at = [&](int corner) { return patch.vertices[corners.at(corner)].point(); };
        const double area = norm(cross(at(1) - at(0), at(2) - at(0))) / 2;
        return area * sumOf(sagittasOf(patch, corners), std::identity()) / 3;
    });
}

} // namespace

double sagOf(const Mesh::Patch& patch, const std::array<int, 3>& triangle)
{
    constexpr double allowance = 1.7; // This safety factor covers uneven and twisted facets. Chosen by trial.
    const auto [least, most] = std::ranges::minmax(sagittasOf(patch, triangle));
    return allowance * std::max(-least, most);
}

std::vector<Spot> spotsOn(const Mesh::Patch& patch)
{
    auto spots = mapped(patch.vertices, [](const Mesh::Vertex& vertex) { return Spot{vertex.point()}; });
    for (const auto& triangle : patch.triangles) {
        const Vec3 middle = (spots[triangle[0]].point + spots[triangle[1]].point + spots[triangle[2]].point) / 3;
        spots.push_back({middle, sagOf(patch, triangle)});
    }
    return spots;
}

std::vector<Spot> scatteredSpots(const Mesh& mesh)
{
    std::vector<Spot> spots;
    for (const Mesh::Patch& patch : mesh.faces)
        append(spots, spotsOn(patch));
    std::shuffle(spots.begin(), spots.end(), std::minstd_rand());
    return spots;
}

std::optional<double> volumeOf(const Mesh& mesh)
{
    const MeshMeasures measures = measuresOf(mesh);
    Vec3 opening;
    double volume = sumOf(mesh.faces, bulgeOf);
    forEachTriangle(mesh, [&](const Vec3& a, const Vec3& b, const Vec3& c) {
        const Vec3 areaVector = cross(b - a, c - a) / 2;
        opening += areaVector;
        volume += dot(a - measures.centre, areaVector) / 3;
    });
    return norm(opening) < mostOpenShare * measures.area ? std::optional(volume) : std::nullopt;
}

MeshMeasures measuresOf(const Mesh& mesh)
{
    MeshMeasures measures;
    Vec3 moment;
    Eigen::Matrix3d squares = Eigen::Matrix3d::Zero();
    const auto squared = [](const Vec3& v) -> Eigen::Matrix3d {
        return Eigen::Vector3d(v.x, v.y, v.z) * Eigen::RowVector3d(v.x, v.y, v.z);
    };
    forEachTriangle(mesh, [&](const Vec3& a, const Vec3& b, const Vec3& c) {
        const double area = norm(cross(b - a, c - a)) / 2;
        measures.area += area;
        moment += (a + b + c) * (area / 3);
        squares += (squared(a) + squared(b) + squared(c) + squared(a + b + c)) * (area / 12);
    });
    if (measures.area <= 0)
        return measures;

    measures.centre = moment / measures.area;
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

std::vector<Vec3> probesOn(const Mesh& mesh, int count)
{
    std::vector<Vec3> probes = mapped(scatteredSpots(mesh), &Spot::point);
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
