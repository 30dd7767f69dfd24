#include "core/base/least_squares.h"

#include "core/base/collections.h"

#include <Eigen/Eigenvalues>

namespace cognate {
namespace {

/// An eigenvalue below this share of the largest is rounding noise, and its direction is left out of the solution.
constexpr double rankThreshold = 1e-12;

using ScatterEigensystem = Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>;

ScatterEigensystem scatterOf(const std::vector<Vec3>& vectors)
{
    Eigen::Matrix3d sum = Eigen::Matrix3d::Zero();
    for (const Vec3& v : vectors) {
        const Eigen::Vector3d column(v.x, v.y, v.z);
        sum += column * column.transpose();
    }
    return ScatterEigensystem(sum);
}

Vec3 directionOf(const ScatterEigensystem& scatter, int rank)
{
    const Eigen::Vector3d column = scatter.eigenvectors().col(rank);
    return {column.x(), column.y(), column.z()};
}

} // namespace

std::array<Vec3, 3> principalDirections(const std::vector<Vec3>& vectors)
{
    const ScatterEigensystem scatter = scatterOf(vectors);
    return {directionOf(scatter, 0), directionOf(scatter, 1), directionOf(scatter, 2)};
}

Vec3 leastSpreadDirection(const std::vector<Vec3>& vectors)
{
    return principalDirections(vectors).front();
}

Vec3 solveLeastSquares(const std::vector<Vec3>& rows, const std::vector<double>& values)
{
    COGNATE_REQUIRE(rows.size() == values.size());
    Vec3 target;
    for (size_t row = 0; row < rows.size(); ++row)
        target += rows[row] * values[row];

    const ScatterEigensystem scatter = scatterOf(rows);
    Vec3 solution;
    for (int rank = 0; rank < 3; ++rank) {
        const Vec3 direction = directionOf(scatter, rank);
        if (scatter.eigenvalues()[rank] > rankThreshold * scatter.eigenvalues()[2])
            solution += direction * (dot(direction, target) / scatter.eigenvalues()[rank]);
    }
    return solution;
}

Vec3 centreOfCircle(const std::vector<Vec3>& points, const Vec3& normal)
{
    const Vec3 mean = meanOf(points);
    const auto offsets = mapped(points, [&](const Vec3& point) { return across(point - mean, normal); });
    const double meanSquare = sumOf(offsets, [](const Vec3& p) { return dot(p, p); }) / sizeOf(offsets);
    return mean +
           solveLeastSquares(offsets, mapped(offsets, [&](const Vec3& p) { return (dot(p, p) - meanSquare) / 2; }));
}

Vec3 meanOf(const std::vector<Vec3>& points)
{
    Vec3 sum;
    for (const Vec3& point : points)
        sum += point;
    return points.empty() ? sum : sum / static_cast<double>(points.size());
}

} // namespace cognate
