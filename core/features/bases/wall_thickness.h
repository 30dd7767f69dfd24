#pragma once

#include "core/model/face_graph.h"

#include <optional>

namespace cognate {

/// The thickness of the material between two faces, if they are the two sides of one wall: each is the other's offset,
/// and they lie back to back over at least half of the smaller.
std::optional<double> wallThickness(const Face& front, const Face& back);

/// Whether two walls are equally thick. Offsets of freeform faces are only approximated, hence the room.
inline bool sameThickness(double a, double b)
{
    constexpr double approximation = 0.031;
    return std::abs(a - b) < approximation * std::max(a, b);
}

} // namespace cognate
