#pragma once

#include "core/reuse/transplant/analysed_model.h"
#include "core/reuse/transplant/shapes.h"

namespace cognate::pieces {

/// Where a cell is closed not by the region but by the continuation of a face around it, its host.
struct Cap {
    TopoDS_Face face;    ///< Facing out of the cell.
    int host = 0;        ///< A file face.
    bool sunken = false; ///< The cell lies on the side of the host's material.
    Mass area;
    std::vector<Sample> samples;
};

/// A room that a region's faces enclose with the surfaces around them.
struct Cell {
    TopoDS_Shape solid;
    bool material = false; ///< In the source.
    Mass volume;
    Indices walls; ///< Among the enclosure's.
    std::vector<Cap> caps;
};

struct Enclosure {
    std::vector<Cell> cells;
    std::vector<double> wallAreas; ///< The region's faces, as the surfaces around them divide them.
};

/// Continues the faces around a region across it, and collects what they close off. Features in the region's faces
/// that are not part of it are left out. Gaps up to `fuzz` count as closed.
Enclosure enclose(const AnalysedModel& source, const Indices& fileFaces, double fuzz);

} // namespace cognate::pieces
