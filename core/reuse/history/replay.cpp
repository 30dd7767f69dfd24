#include "core/reuse/history/replay.h"

#include "core/base/logging.h"
#include "core/reuse/history/blending.h"
#include "core/reuse/history/step_solid.h"
#include "core/reuse/transplant/shapes.h"

#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>

namespace cognate::history {
namespace {

/// Gives a null shape unless the result is one solid.
TopoDS_Shape combined(const TopoDS_Shape& solid, const pieces::Shapes& tools, bool adds)
{
    TopoDS_Shape result = adds ? tools.front() : TopoDS_Shape();
    if (!solid.IsNull()) {
        BRepAlgoAPI_BooleanOperation boolean;
        boolean.SetOperation(adds ? BOPAlgo_FUSE : BOPAlgo_CUT);
        boolean.SetArguments(pieces::listOf({solid}));
        boolean.SetTools(pieces::listOf(pieces::subShapes(pieces::compoundOf(tools), TopAbs_SOLID)));
        boolean.SetNonDestructive(true);
        boolean.SetToFillHistory(false);
        boolean.SetCheckInverted(false);
        boolean.Build();
        if (!boolean.IsDone())
            return {};
        ShapeUpgrade_UnifySameDomain unifier(boolean.Shape());
        unifier.Build();
        result = unifier.Shape();
    }
    const pieces::Shapes solids = result.IsNull() ? pieces::Shapes() : pieces::subShapes(result, TopAbs_SOLID);
    return solids.size() == 1 ? solids.front() : TopoDS_Shape();
}

/// Makes a step, and the pattern that repeats it if there is one.
bool make(const Steps& steps, Replay& replay, double reach)
{
    std::vector<TopoDS_Shape> solids;
    try {
        const TopoDS_Shape tool = solidOf(steps.front(), reach);
        solids = {combined(replay.solids.empty() ? TopoDS_Shape() : replay.solids.back(), {tool}, steps.front().adds())};
        if (steps.size() > 1 && !solids.back().IsNull())
            solids.push_back(combined(solids.back(), copiesOf(tool, steps.back()), steps.front().adds()));
    } catch (const Standard_Failure& failure) {
        qCDebug(logging::reuse) << "OpenCASCADE failed:" << failure.GetMessageString();
        return false;
    }
    if (solids.back().IsNull())
        return false;
    append(replay.steps, steps);
    append(replay.solids, solids);
    return true;
}

} // namespace

Replay replayed(const Steps& sweeps, const EdgeBlends& blends, const Target& target, const PartLayout& part, const Progress& progress)
{
    const double reach = std::ceil(4 * target.size + 10);
    Replay replay;
    std::vector<Steps> waiting;
    for (int next = 0; next < sizeOf(sweeps); ++next) {
        progress.throwIfCancelled();
        progress.report({next, sizeOf(sweeps) + 1});
        Steps steps{sweeps[next]};
        if (next + 1 < sizeOf(sweeps) && sweeps[next + 1].repeats())
            steps.push_back(sweeps[++next]);
        if (steps.front().outline.empty() || !make(steps, replay, reach))
            waiting.push_back(steps);
        else if (steps.front().adds())
            while (std::erase_if(waiting, [&](const Steps& some) { return !some.front().outline.empty() && make(some, replay, reach); }) > 0) {
            }
    }
    for (const Steps& steps : waiting) {
        qCDebug(logging::reuse) << keyword(steps.front().operation) << "for faces" << steps.front().faces << "leaves no single solid";
        append(replay.failed, steps.front().faces);
    }
    if (!replay.solids.empty())
        append(replay.failed, blendEdges(replay, blends, part));
    return replay;
}

} // namespace cognate::history
