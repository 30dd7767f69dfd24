#pragma once

#include "core/reuse/history/document/sketch.h"

namespace cognate::history {

/// Gives a sketch the relations that its geometry shows, the plainest first: horizontal and vertical, tangent,
/// concentric, equal, parallel and perpendicular, aligned, and symmetric.
void relate(Sketch& sketch);

/// Whether a segment is a line on which the sketch's x (0) or y (1) does not change.
bool isLevelAlong(const Segment& segment, int axis);

/// Whether an arc goes so far round that a designer would place it by its centre, as a hole or the end of a slot.
bool isPlacedByCentre(const Segment& segment);

} // namespace cognate::history
