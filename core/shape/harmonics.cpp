#include "core/shape/harmonics.h"

namespace cognate {
namespace {

/// The outermost shell lies this many radii of gyration out. A thin rod reaches √3 of them, and must fit.
constexpr double outerShellRadius = 1.9;

constexpr int gridSide = 2 * harmonicShells + 4; ///< The grid's side in cells. Shells are one cell apart.
constexpr double blur = 2.2;                     ///< The Gaussian's standard deviation, in cells.
constexpr int farthest = 8;                      ///< Beyond this many cells the Gaussian is as good as 0.

/// An approximate distance transform on a voxel grid. Each node keeps the vector to the nearest surface point known to
/// it, and sweeps along the three axes pass those vectors on to the neighbours.
class DistanceField {
public:
    /// Adds a surface point, given in cells from the grid's corner. Points outside the grid are ignored.
    void addPoint(const Vec3& point)
    {
        if (std::min({point.x, point.y, point.z}) < 0 || std::max({point.x, point.y, point.z}) > gridSide - 1)
            return;
        const auto nearest = [](double value) { return static_cast<int>(std::lrint(value)); };
        const std::array node{nearest(point.x), nearest(point.y), nearest(point.z)};
        offer(m_offsets[(node[2] * gridSide + node[1]) * gridSide + node[0]],
              {static_cast<float>(point.x - node[0]), static_cast<float>(point.y - node[1]),
               static_cast<float>(point.z - node[2])});
    }

    void spread()
    {
        for (int axis = 0; axis < 3; ++axis) {
            sweep(axis, 1);
            sweep(axis, -1);
        }
        m_values = mapped(m_offsets, [](const Offset& offset) {
            return offset.square < farthest * farthest ? std::exp(-offset.square / static_cast<float>(2 * blur * blur))
                                                       : 0.0F;
        });
    }

    /// The Gaussian, interpolated between nodes.
    [[nodiscard]] double at(const Vec3& point) const
    {
        const std::array node{static_cast<int>(point.x), static_cast<int>(point.y), static_cast<int>(point.z)};
        const auto alongX = [&](int dy, int dz) {
            const int index = ((node[2] + dz) * gridSide + node[1] + dy) * gridSide + node[0];
            return m_values[index] + (m_values[index + 1] - m_values[index]) * (point.x - node[0]);
        };
        const auto alongY = [&](int dz) {
            return alongX(0, dz) + (alongX(1, dz) - alongX(0, dz)) * (point.y - node[1]);
        };
        return alongY(0) + (alongY(1) - alongY(0)) * (point.z - node[2]);
    }

private:
    /// From a node to the nearest surface point known to it.
    struct Offset {
        std::array<float, 3> vector{};
        float square = farthest * farthest;
    };

    static void offer(Offset& known, const std::array<float, 3>& vector)
    {
        if (const float square = vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2];
            square < known.square)
            known = {vector, square};
    }

    void sweep(int axis, int sense)
    {
        const int stride = std::array{1, gridSide, gridSide * gridSide}.at(axis);
        const int count = sizeOf(m_offsets);
        for (int step = stride; step < count; ++step) {
            const int to = sense > 0 ? step : count - 1 - step;
            const Offset& from = m_offsets[to - sense * stride];
            if (from.square >= farthest * farthest || step / stride % gridSide == 0)
                continue;
            std::array<float, 3> vector = from.vector;
            vector[axis] -= static_cast<float>(sense);
            offer(m_offsets[to], vector);
        }
    }

    std::vector<Offset> m_offsets = std::vector<Offset>(gridSide * gridSide * gridSide);
    std::vector<float> m_values;
};

/// Adds points at most 0.6 cells apart, in rows along the triangle's longest side, so that a sliver costs few.
void addTriangle(DistanceField& field, std::array<Vec3, 3> corners)
{
    constexpr double spacing = 0.6;
    const auto stepsFor = [](double length) { return std::min(1 + static_cast<int>(length / spacing), 20 * gridSide); };
    while (distance(corners[0], corners[1]) <
           std::max(distance(corners[1], corners[2]), distance(corners[2], corners[0])))
        std::rotate(corners.begin(), corners.begin() + 1, corners.end());
    const auto& [a, b, apex] = corners;
    const int rows = stepsFor(norm(across(apex - a, unit(b - a))));
    for (int row = 0; row <= rows; ++row) {
        const Vec3 from = a + (apex - a) * (1.0 * row / rows);
        const Vec3 to = b + (apex - b) * (1.0 * row / rows);
        const int steps = stepsFor(distance(from, to));
        for (int step = 0; step <= steps; ++step)
            field.addPoint(from + (to - from) * (1.0 * step / steps));
    }
}

} // namespace

/// The shape is scaled by its radius of gyration and sampled into a voxel grid. A Gaussian of the distance transform
/// replaces plain surface voxels, which vary too much with the triangulation. On each concentric shell only the norm of
/// each degree is kept, and no rotation changes that. It cannot tell mirror images apart, and hardly sees details
/// smaller than the blur or beyond the outermost shell.
std::array<double, harmonicCount> sphericalHarmonics(const Triangles& centred)
{
    const double scale = harmonicShells / (outerShellRadius * gyrationRadius(centred));
    const Vec3 middle = Vec3{1, 1, 1} * ((gridSide - 1) / 2.0);
    DistanceField field;
    for (const Triangle& triangle : centred)
        addTriangle(field, {middle + triangle.corners[0] * scale, middle + triangle.corners[1] * scale,
                            middle + triangle.corners[2] * scale});
    field.spread();

    std::array<double, harmonicCount> values{};
    for (int shell = 0; shell < harmonicShells; ++shell) {
        const double radius = shell + 0.5;
        const auto norms = sphere::normsByDegree(
            mapped(sphere::directions(), [&](const Vec3& d) { return field.at(middle + d * radius); }));
        // Weighted by the radius, the squares add up to the integral over space.
        for (int degree = 0; degree < sphere::degreeCount; ++degree)
            values.at(shell * sphere::degreeCount + degree) = norms.at(degree) * radius;
    }
    const double length =
        std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), tolerance::leastDivisor));
    for (double& value : values)
        value /= length;
    return values;
}

} // namespace cognate
