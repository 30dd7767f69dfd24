#pragma once

#include "core/reuse/history/plane/outline.h"
#include "core/reuse/history/plane/traces.h"

namespace cognate::history {

constexpr int noCell = -1;

/// The cells into which traces cut a frame. Any profile that a step sweeps is a set of them.
class Arrangement {
public:
    /// The stretch of a trace between two neighbouring corners.
    struct Piece {
        Indices traces; ///< There are several where traces touch. `span` is on the first.
        Interval span;
        std::array<int, 2> corners{};
        std::array<int, 2> cells{noCell, noCell}; ///< To its left and to its right.

        [[nodiscard]] int beyond(int cell) const { return cells[cells[0] == cell ? 1 : 0]; }
    };

    struct Cell {
        Indices pieces;
        std::vector<Vec2> points; ///< A few that lie well inside it.
        double area = 0;
    };

    Arrangement(const std::vector<Wall>& walls, const Frame& frame);

    [[nodiscard]] const std::vector<Trace>& traces() const { return m_traces; }
    [[nodiscard]] const std::vector<Piece>& pieces() const { return m_pieces; }
    [[nodiscard]] const std::vector<Cell>& cells() const { return m_cells; }
    [[nodiscard]] const Frame& frame() const { return m_frame; }
    [[nodiscard]] const Curve& curveOf(const Piece& piece) const { return m_traces[piece.traces.front()].curve; }

    /// Returns noCell outside the frame.
    [[nodiscard]] int cellAt(const Vec2& point) const;

    /// The border of some cells, which are in rising order, with one segment for each run along a trace.
    [[nodiscard]] Outline outlineOf(const Indices& cells) const;

private:
    // A side is a piece as it is walked with a cell on the left: twice its index, plus one if it is walked backward.
    [[nodiscard]] Segment segmentOf(int side) const;
    [[nodiscard]] int sideHitFrom(const Vec2& point) const;
    [[nodiscard]] Loop loopAlong(const Indices& sides) const;
    [[nodiscard]] std::vector<Vec2> pointsIn(int cell) const;
    [[nodiscard]] int stripOf(double across) const;
    void cutTraces();
    void linkSides();
    void fillStrips();
    void findCells();

    Frame m_frame;
    std::vector<Trace> m_traces;
    std::vector<Vec2> m_corners;
    std::vector<Piece> m_pieces;
    Indices m_nextSide;
    std::vector<Cell> m_cells;
    /// Points are located by rays of one direction. Each strip along it lists the pieces that reach into it.
    std::vector<Indices> m_strips;
    Interval m_stripRange;
};

} // namespace cognate::history
