#pragma once

#include "core/model/mesh.h"

namespace cognate::pieces {

/// Heights on a regular grid over a rectangle whose middle is the origin, in millimetres.
struct HeightField {
    int columns = 0;
    int rows = 0;
    double width = 0;            ///< Along x, from the first column to the last.
    double length = 0;           ///< Along y.
    std::vector<double> heights; ///< Row by row.

    /// A field with `height(x, y)` at each node.
    static HeightField of(int columns, int rows, double width, double length,
                          const std::function<double(double, double)>& height);
    /// A field on this one's grid, with `height(x, y)` at each node.
    [[nodiscard]] HeightField with(const std::function<double(double, double)>& height) const
    {
        return of(columns, rows, width, length, height);
    }

    [[nodiscard]] double stepX() const { return width / (columns - 1); }
    [[nodiscard]] double stepY() const { return length / (rows - 1); }
    [[nodiscard]] double x(int column) const { return column * stepX() - width / 2; }
    [[nodiscard]] double y(int row) const { return row * stepY() - length / 2; }
    [[nodiscard]] double size() const { return std::max(width, length); }
    [[nodiscard]] double at(int column, int row) const { return heights[row * columns + column]; }
    [[nodiscard]] double& at(int column, int row) { return heights[row * columns + column]; }

    /// The height by bicubic interpolation. Outside the grid it is that of the nearest point of the border.
    [[nodiscard]] double heightAt(double atX, double atY) const;
    [[nodiscard]] Vec3 normalAt(int column, int row) const;
    /// The height that is furthest from zero, with its sign.
    [[nodiscard]] double peak() const;
    [[nodiscard]] double volume() const;

    /// Resamples the field on a grid of near-square cells, with `nodes` nodes along the longer side.
    [[nodiscard]] HeightField resampled(int nodes) const;

    bool operator==(const HeightField&) const = default;
    static auto fields(auto& self) { return std::tie(self.columns, self.rows, self.width, self.length, self.heights); }
};

// Both fields must be on the same grid.
HeightField operator+(HeightField a, const HeightField& b);
HeightField operator-(HeightField a, const HeightField& b);

/// A grid of near-square cells with so many nodes along the longer side, all at one height.
HeightField gridOver(double width, double length, int nodes, double height = 0);

/// The nodes round a grid, from the first back to the first.
Indices borderOfGrid(int columns, int rows);

/// The field as a mesh of one patch, with its border as an edge.
Mesh meshOf(const HeightField& field);

} // namespace cognate::pieces
