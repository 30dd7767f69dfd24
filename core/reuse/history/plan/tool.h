#pragma once

#include "core/reuse/history/plan/sweep_space.h"

namespace cognate::history {

/// The solid that a step adds or cuts: some cells of a space, swept over a range of heights.
class Tool {
public:
    Tool(SweepSpace& space, Indices cells, const Interval& heights);

    [[nodiscard]] SweepSpace& space() const { return *m_space; }
    [[nodiscard]] const Indices& cells() const { return m_cells; }
    [[nodiscard]] const Interval& heights() const { return m_heights; }
    [[nodiscard]] Outline outline() const { return m_space->arrangement().outlineOf(m_cells); }

    [[nodiscard]] bool holds(const Vec3& point) const;
    /// The probes inside it, after its columns have been explored.
    [[nodiscard]] Indices probes() const;
    /// Points that lie `margin` inside and outside its faces.
    [[nodiscard]] std::vector<Vec3> pointsAlongItsFaces(double margin) const;

private:
    SweepSpace* m_space;
    Indices m_cells;
    Interval m_heights;
    Box m_box;
};

/// How the copies of a tool are laid out.
struct Repeat {
    enum class Kind : std::uint8_t { None, Places, Row, Circle };

    Kind kind = Kind::None;
    Axis axis;        ///< The direction of a row, or the axis of a circle.
    double pitch = 0; ///< The length or the angle from one copy to the next.
    /// From the tool to each further copy. `Places` are the shifts of a hole to the other centres of its sketch.
    std::vector<Placement> copies;
};

/// A step as it is planned.
struct Pass {
    Tool tool;
    bool adds = true;
    Indices faces;           ///< The faces that it is there to make.
    int member = 0;          ///< Of the tree, which those faces belong to.
    bool improvised = false; ///< It does what the tree does not say, such as cutting the faces of a boss.
    Repeat repeat;

    [[nodiscard]] bool holds(const Vec3& point) const;
};

using Passes = std::vector<Pass>;

/// The last of the passes from `first` on that reaches a point, or -1. That one decides whether it has material.
int lastPassAt(const Passes& passes, const Vec3& point, int first = 0);
bool leavesMaterialAt(const Passes& passes, const Vec3& point);

} // namespace cognate::history
