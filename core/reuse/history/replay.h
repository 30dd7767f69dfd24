#pragma once

#include "core/base/progress.h"
#include "core/reuse/history/edge_blend.h"
#include "core/reuse/history/step.h"

#include <TopoDS_Shape.hxx>

namespace cognate::history {

/// Steps that have been made with exact geometry.
struct Replay {
    Steps steps;
    std::vector<TopoDS_Shape> solids; ///< After each step.
    Indices failed;                   ///< The faces of the steps and blends that could not be made.
};

/// Makes the sweeps, and then the blends. As in FreeCAD, every step must leave one solid, so a step waits while it
/// would not.
Replay replayed(const Steps& sweeps, const EdgeBlends& blends, const Target& target, const PartLayout& part,
                const Progress& progress);

} // namespace cognate::history
