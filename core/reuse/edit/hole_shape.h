#pragma once

#include "core/reuse/adapt/layout.h"
#include "core/reuse/edit/screw_sizes.h"

namespace cognate {

/// A hole as its faces now are, with the nut traps on its axis. All indices are faces of the graph.
struct HoleShape {
    Axis axis; ///< It points out of the end that has the head.
    Indices own;
    Indices trap;
    Indices bores;    ///< The narrowest cylinders.
    Indices seats;    ///< The wider ones.
    Indices sinks;    ///< The cones that open outward from a bore.
    Indices chamfers; ///< The cones that bevel a mouth.
    Indices tips;     ///< The cones that a drill leaves at a blind end.
    Indices flats;    ///< The walls of the nut traps that hold the nut.
    Interval span;    ///< Along the axis, with the nut traps.
    double radius = 0;
    double acrossFlats = 0;
    std::optional<Screw> screw;

    [[nodiscard]] Indices faces() const;
};

/// Returns nothing if the member has no bore.
std::optional<HoleShape> holeShapeOf(const PartLayout& part, const Member& member);

/// The range of some faces along an axis, from its origin.
Interval spanAlong(const PartLayout& part, const Indices& faces, const Axis& axis);

/// The holes that some faces of the graph belong to, with the other members of their arrays. A face of a nut trap or
/// of a boss stands for the holes in it.
std::vector<HoleShape> holesAt(const PartLayout& part, const Indices& faces);

} // namespace cognate
