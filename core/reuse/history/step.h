#pragma once

#include "core/base/collections.h"
#include "core/model/placement.h"
#include "core/reuse/history/operation.h"
#include "core/reuse/history/plane/outline.h"

namespace cognate::history {

/// A drilled hole, in millimetres and radians. It has a counterbore or a countersink at most.
struct HoleForm {
    double diameter = 0;
    double seatDiameter = 0;
    double seatDepth = 0; ///< Of a counterbore.
    double sinkAngle = 0; ///< Between the flanks of a countersink.
    double tipAngle = 0;  ///< It is 0 for a flat floor.
};

/// One step of a history, in the frame of the Body.
struct Step {
    Operation operation = Operation::Pad;
    Indices faces; ///< The faces of the graph that it is there to make.
    bool improvised = false;

    Placement sketch;         ///< Where the sweep starts. A turn goes round its y axis.
    Outline outline;          ///< A hole has a circle of its diameter at each place.
    double length = 0;        ///< Along the sketch's normal, so it is negative against it; or the angle of a turn.
    bool through = false;     ///< It goes on that way through all of the part.
    bool bothWays = false;    ///< It goes through all of it the other way too.
    bool makesItsEnd = false; ///< It ends in a face of its own, as a boss does in its top and a pocket in its floor.
    HoleForm hole;

    // A pipe takes its outline along a path. A line that is not swept closes that, so that it is a loop like any other.
    Placement pathPlane;
    Loop path;

    // A pattern repeats the step before it.
    Axis axis;
    double pitch = 0; ///< A length or an angle.
    int count = 0;

    double size = 0;                      ///< The radius of a fillet, or the leg of a chamfer.
    std::vector<std::vector<Vec3>> edges; ///< Some points inside each edge that is blended.

    [[nodiscard]] bool adds() const
    {
        return operation == Operation::Pad || operation == Operation::Revolution || operation == Operation::Pipe;
    }
    [[nodiscard]] bool turns() const { return operation == Operation::Revolution || operation == Operation::Groove; }
    [[nodiscard]] bool repeats() const { return count > 0; }
    [[nodiscard]] bool blends() const { return size > 0; }
};

using Steps = std::vector<Step>;

} // namespace cognate::history
