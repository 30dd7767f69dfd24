#include "core/base/assignment.h"

#include <limits>

namespace cognate {

/// This is the shortest-augmenting-path form of the Hungarian method. Rows are added one at a time. Each follows the
/// cheapest alternating path to a free column, while the dual potentials keep the reduced costs from going negative.
/// The result is optimal, and takes time in proportion to rows² × columns.
Indices cheapestAssignment(const std::vector<std::vector<double>>& costs)
{
    if (costs.empty())
        return {};
    constexpr int none = -1;
    constexpr double infinity = std::numeric_limits<double>::infinity();
    const int columns = sizeOf(costs.front());
    COGNATE_REQUIRE(columns >= sizeOf(costs));
    COGNATE_REQUIRE(allOf(costs, [&](const auto& row) { return sizeOf(row) == columns; }));
    const int start = columns; // Each augmenting path starts at this dummy column.
    std::vector<double> rowPotential(costs.size());
    std::vector<double> columnPotential(columns + 1);
    Indices rowAt(columns + 1, none);

    for (const int newRow : indicesOf(costs)) {
        rowAt[start] = newRow;
        std::vector<double> slack(columns, infinity);
        std::vector<bool> visited(columns + 1);
        Indices cameFrom(columns, start);
        int column = start;
        while (rowAt[column] != none) {
            visited[column] = true;
            const int row = rowAt[column];
            int nearest = none;
            for (int next = 0; next < columns; ++next) {
                if (visited[next])
                    continue;
                if (const double reduced = costs[row][next] - rowPotential[row] - columnPotential[next];
                    reduced < slack[next]) {
                    slack[next] = reduced;
                    cameFrom[next] = column;
                }
                if (nearest == none || slack[next] < slack[nearest])
                    nearest = next;
            }
            const double step = slack[nearest];
            for (int other = 0; other <= columns; ++other)
                if (visited[other]) {
                    rowPotential[rowAt[other]] += step;
                    columnPotential[other] -= step;
                } else {
                    slack[other] -= step;
                }
            column = nearest;
        }
        for (; column != start; column = cameFrom[column])
            rowAt[column] = rowAt[cameFrom[column]];
    }

    Indices columnOf(costs.size());
    for (int column = 0; column < columns; ++column)
        if (rowAt[column] != none)
            columnOf[rowAt[column]] = column;
    return columnOf;
}

} // namespace cognate
