#include "core/reuse/freeform/height_field.h"

#include "core/base/fault.h"
#include "core/reuse/transplant/placement_frame.h"

namespace cognate::pieces {
namespace {

constexpr int fewestNodes = 5;

/// Four neighbouring nodes, and the weights of the cubic through them.
struct Stencil {
    int first = 0;
    std::array<double, 4> weights{};
};

Stencil stencilAt(double position, int nodes)
{
    COGNATE_REQUIRE(nodes >= 4);
    position = std::clamp(position, 0.0, nodes - 1.0);
    const int first = std::clamp(static_cast<int>(position) - 1, 0, nodes - 4);
    const double t = position - first;
    return {first,
            {-(t - 1) * (t - 2) * (t - 3) / 6, t * (t - 2) * (t - 3) / 2, -t * (t - 1) * (t - 3) / 2,
             t * (t - 1) * (t - 2) / 6}};
}

} // namespace

HeightField HeightField::of(int columns, int rows, double width, double length,
                            const std::function<double(double, double)>& height)
{
    HeightField field{columns, rows, width, length};
    field.heights.reserve(static_cast<size_t>(columns) * rows);
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            field.heights.push_back(height(field.x(column), field.y(row)));
    return field;
}

double HeightField::heightAt(double atX, double atY) const
{
    const Stencil across = stencilAt((atX + width / 2) / stepX(), columns);
    const Stencil along = stencilAt((atY + length / 2) / stepY(), rows);
    double sum = 0;
    for (int j = 0; j < 4; ++j)
        for (int i = 0; i < 4; ++i)
            sum += along.weights[j] * across.weights[i] * at(across.first + i, along.first + j);
    return sum;
}

Vec3 HeightField::normalAt(int column, int row) const
{
    const int left = std::max(column - 1, 0);
    const int right = std::min(column + 1, columns - 1);
    const int front = std::max(row - 1, 0);
    const int back = std::min(row + 1, rows - 1);
    return unit({(at(left, row) - at(right, row)) / (x(right) - x(left)),
                 (at(column, front) - at(column, back)) / (y(back) - y(front)), 1});
}

double HeightField::peak() const
{
    return maxBy(heights, [](double height) { return std::abs(height); });
}

double HeightField::volume() const
{
    double sum = 0;
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            sum += at(column, row) * (row % (rows - 1) == 0 ? 0.5 : 1) * (column % (columns - 1) == 0 ? 0.5 : 1);
    return sum * stepX() * stepY();
}

HeightField HeightField::resampled(int nodes) const
{
    return gridOver(width, length, nodes).with([this](double atX, double atY) { return heightAt(atX, atY); });
}

HeightField operator+(HeightField a, const HeightField& b)
{
    COGNATE_REQUIRE(a.heights.size() == b.heights.size());
    std::transform(a.heights.begin(), a.heights.end(), b.heights.begin(), a.heights.begin(), std::plus());
    return a;
}

HeightField operator-(HeightField a, const HeightField& b)
{
    COGNATE_REQUIRE(a.heights.size() == b.heights.size());
    std::transform(a.heights.begin(), a.heights.end(), b.heights.begin(), a.heights.begin(), std::minus());
    return a;
}

HeightField gridOver(double width, double length, int nodes, double height)
{
    const auto nodesAlong = [&](double side) {
        return std::max(static_cast<int>(std::lround((nodes - 1) * side / std::max(width, length))) + 1, fewestNodes);
    };
    HeightField grid{nodesAlong(width), nodesAlong(length), width, length};
    grid.heights.assign(static_cast<size_t>(grid.columns) * grid.rows, height);
    return grid;
}

Mesh meshOf(const HeightField& field)
{
    Mesh::Patch patch;
    for (int row = 0; row < field.rows; ++row)
        for (int column = 0; column < field.columns; ++column) {
            const int node = sizeOf(patch.vertices);
            patch.vertices.add(
                meshVertexAt({{field.x(column), field.y(row), field.at(column, row)}, field.normalAt(column, row)}));
            if (row > 0 && column > 0) {
                patch.triangles.add({node, node - 1, node - field.columns - 1});
                patch.triangles.add({node, node - field.columns - 1, node - field.columns});
            }
        }
    std::vector<Mesh::Point> border =
        mapped(borderOfGrid(field.columns, field.rows), [&](int node) { return patch.vertices[node].position; });
    return {{std::move(patch)}, {std::move(border)}};
}

Indices borderOfGrid(int columns, int rows)
{
    Indices border{0};
    for (const auto& [stride, steps] :
         {std::pair(1, columns), std::pair(columns, rows), std::pair(-1, columns), std::pair(-columns, rows)})
        for (int step = 1; step < steps; ++step)
            border.push_back(border.back() + stride);
    return border;
}

} // namespace cognate::pieces
