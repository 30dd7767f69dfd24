#pragma once

#include "core/reuse/transplant/placement_frame.h"
#include "core/reuse/transplant/shapes.h"

namespace cognate::pieces {

/// A face by which a lump met the surface of its source, and by which it can be made longer.
struct Opening {
    TopoDS_Face face;
    Vec3 direction; ///< Out of the lump, along its walls.
};

/// Material that a region adds, or takes away.
struct Lump {
    TopoDS_Shape solid;
    bool adds = false;
    std::vector<Opening> near; ///< Toward the side that the region sits on: the foot of a boss, the mouth of a hole.
    std::vector<Opening> far;  ///< On the other side of the wall: the exit of a hole, the foot of a boss on the back.
};

/// A region, free of its source. The middle of its footprint is the origin, and z leaves the face that it sat on.
struct Piece {
    std::vector<Lump> lumps;
};

/// Returns a copy that is scaled, and moved from one frame to another.
Piece moved(const Piece& piece, const PlacementFrame& from, const PlacementFrame& to, double scale = 1);

} // namespace cognate::pieces
