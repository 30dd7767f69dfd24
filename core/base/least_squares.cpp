#include "core/base/least_squares.h"

#include <Eigen/Eigenvalues>

namespace cognate {
namespace {

using Spread = Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>;

Spread spreadOf(const std::vector<Vec3>& vectors)
{
    Eigen::Matrix3d sum = Eigen::Matrix3d::Zero();
    for (const Vec3& v : vectors) {
        const Eigen::Vector3d column(v.x, v.y, v.z);
        sum += column * column.transpose();
    }
    return Spread(sum);
}

Vec3 directionOf(const Spread& spread, int rank)
{
    const Eigen::Vector3d column = spread.eigenvectors().col(rank);
    return {column.x(), column.y(), column.z()};
}

} // namespace

std::array<Vec3, 3> principalDirections(const std::vector<Vec3>& vectors)
{
    const Spread spread = spreadOf(vectors);
    return {directionOf(spread, 0), directionOf(spread, 1), directionOf(spread, 2)};
}

Vec3 leastSpreadDirection(const std::vector<Vec3>& vectors)
{
    return principalDirections(vectors).front();
}

Vec3 solveLeastSquares(const std::vector<Vec3>& rows, const std::vector<double>& values)
{
    Vec3 target;
    for (size_t row = 0; row < rows.size(); ++row)
        target += rows[row] * values[row];

    const Spread spread = spreadOf(rows);
    Vec3 solution;
    for (int rank = 0; rank < 3; ++rank) {
        const Vec3 direction = directionOf(spread, rank);
        if (spread.eigenvalues()[rank] > 1e-12 * spread.eigenvalues()[2])
            solution += direction * (dot(direction, target) / spread.eigenvalues()[rank]);
    }
    return solution;
}

Vec3 meanOf(const std::vector<Vec3>& points)
{
    Vec3 sum;
    for (const Vec3& point : points)
        sum += point;
    return points.empty() ? sum : sum / static_cast<double>(points.size());
}

} // namespace cognate
