#pragma once

#include "core/shape/code/workpiece.h"

#include <optional>

namespace cognate {

/// A workpiece as a lathe would hold it.
struct Turning {
    Axis axis;
    double length = 0;
    double diameter = 0;
    Indices outside; ///< Faces other than planes that go round the axis, seen from outside.
    Indices inside;
    int polygonSides = 0;  ///< The number of sides of the widest section, if that is a regular polygon.
    bool deviates = false; ///< The widest section is not round.
};

/// Returns the turning axis and the faces about it, or nothing if the workpiece is not rotational.
std::optional<Turning> turningOf(const Workpiece& piece);

/// The range of distances from an axis that some faces cover.
Interval reachOf(const Workpiece& piece, const Indices& faces, const Axis& axis);

/// Whether a feature is centred on an axis. The axes of threads and teeth are fitted, so this is lenient.
bool isCentredOn(const Feature& feature, const Axis& axis);

} // namespace cognate
