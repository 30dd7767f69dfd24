#pragma once

#include "core/reuse/transplant/analysed_model.h"
#include "core/reuse/transplant/shapes.h"

namespace cognate::pieces {

/// A face of a cell that is not the region's own, but the extension of a neighbouring face, its host.
struct Cap {
    TopoDS_Face face;    ///< Facing out of the cell.
    int host = 0;        ///< A file face.
    bool sunken = false; ///< The cell lies on the side of the host's material.
    Mass area;
    std::vector<Sample> samples;
};

/// A volume that a region's faces enclose with the extended surfaces around them.
struct Cell {
    TopoDS_Shape solid;
    bool material = false; ///< Whether the source is solid here.
    Mass volume;
    Indices walls; ///< Indices into the enclosure's `wallAreas`.
    std::vector<Cap> caps;
};

struct Enclosure {
    std::vector<Cell> cells;
    std::vector<double> wallAreas; ///< The areas of the region's faces, as split by the surfaces around them.
};

/// Decomposes a region into cells. It extends the neighbouring faces across the region, intersects them with the
/// region's faces, and collects the closed volumes. Features in the region's faces that are not part of it are left
/// out, and gaps up to `fuzz` count as closed. The result is empty if the region has no neighbours or the intersection
/// fails.
Enclosure enclose(const AnalysedModel& source, const Indices& fileFaces, double fuzz);

} // namespace cognate::pieces
