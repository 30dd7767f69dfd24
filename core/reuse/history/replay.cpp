#include "core/reuse/history/replay.h"

#include "core/base/logging.h"
#include "core/model/mass_properties.h"
#include "core/reuse/history/blending.h"
#include "core/reuse/history/refining.h"
#include "core/reuse/history/step_solid.h"
#include "core/reuse/transplant/shapes.h"
#include "core/reuse/verification.h"

#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepBuilderAPI_Copy.hxx>

namespace cognate::history {
namespace {

TopoDS_Shape onlySolidOf(const TopoDS_Shape& shape)
{
    const pieces::Shapes solids = pieces::subShapes(shape, TopAbs_SOLID);
    return solids.size() == 1 ? solids.front() : TopoDS_Shape();
}

class Sweeper {
public:
    /// A careful one checks each step, which doubles the time.
    Sweeper(const Target& target, bool isCareful, Replay start = {})
        : m_reach(std::ceil(4 * target.size + 10)), m_isCareful(isCareful), m_replay(std::move(start))
    {
    }

    Replay run(const Steps& sweeps, const Progress& progress) &&
    {
        for (int next = 0; next < sizeOf(sweeps); ++next) {
            progress.throwIfCancelled();
            progress.report({next, sizeOf(sweeps) + 1});
            Steps steps{sweeps[next]};
            if (next + 1 < sizeOf(sweeps) && sweeps[next + 1].repeats())
                steps.push_back(sweeps[++next]);
            if (steps.front().outline.empty())
                append(m_replay.failed, steps.front().faces);
            else
                take(steps);
        }
        for (const Steps& steps : m_waiting)
            if (!make(steps)) {
                qCDebug(logging::reuse) << keyword(steps.front().operation) << "for faces" << steps.front().faces
                                        << "leaves no single solid";
                append(m_replay.failed, steps.front().faces);
            }
        return std::move(m_replay);
    }

private:
    static bool adds(const Steps& steps) { return steps.front().adds(); }

    /// A step waits while it would not leave one solid, and the cuts after a waiting boss wait with it. A boss may go
    /// ahead of them all, since it may be the link that is missing.
    void take(const Steps& steps)
    {
        if ((!adds(steps) && anyOf(m_waiting, adds)) || !make(steps)) {
            m_waiting.push_back(steps);
            return;
        }
        if (!adds(steps))
            return;
        bool hasCut = false;
        for (auto next = m_waiting.begin(); next != m_waiting.end();)
            if ((adds(*next) || std::none_of(m_waiting.begin(), next, adds)) && make(*next)) {
                hasCut = hasCut || !adds(*next);
                m_waiting.erase(next);
                next = m_waiting.begin();
            } else {
                ++next;
            }
        if (hasCut)
            makeAgainIfCut(steps);
    }

    void makeAgainIfCut(const Steps& steps)
    {
        const Replay before = m_replay;
        if (make(steps) && !clearlyAbove(massPropertiesOf(m_replay.solids.back()).volume,
                                         massPropertiesOf(before.solids.back()).volume))
            m_replay = before;
    }

    /// Gives a null shape unless the result is one solid.
    [[nodiscard]] TopoDS_Shape combined(const TopoDS_Shape& solid, const pieces::Shapes& tools, bool adds) const
    {
        if (solid.IsNull())
            return adds ? onlySolidOf(tools.front()) : TopoDS_Shape();
        BRepAlgoAPI_BooleanOperation boolean;
        boolean.SetOperation(adds ? BOPAlgo_FUSE : BOPAlgo_CUT);
        boolean.SetArguments(pieces::listOf({solid}));
        boolean.SetTools(pieces::listOf(pieces::subShapes(pieces::compoundOf(tools), TopAbs_SOLID)));
        boolean.SetNonDestructive(true);
        boolean.SetToFillHistory(false);
        boolean.SetCheckInverted(false);
        boolean.Build();
        const TopoDS_Shape split = boolean.IsDone() ? onlySolidOf(boolean.Shape()) : TopoDS_Shape();
        if (split.IsNull())
            return {};
        const TopoDS_Shape joined = onlySolidOf(refined(m_isCareful ? BRepBuilderAPI_Copy(split).Shape() : split));
        return !m_isCareful || (!joined.IsNull() && invalidityOf(joined).isEmpty()) ? joined
               : invalidityOf(split).isEmpty()                                      ? split
                                                                                    : TopoDS_Shape();
    }

    /// Makes a step, and the pattern that repeats it if there is one.
    bool make(const Steps& steps)
    {
        std::vector<TopoDS_Shape> solids;
        try {
            const TopoDS_Shape tool = solidOf(steps.front(), m_reach);
            solids = {combined(m_replay.solids.empty() ? TopoDS_Shape() : m_replay.solids.back(), {tool}, adds(steps))};
            if (steps.size() > 1 && !solids.back().IsNull())
                solids.push_back(combined(solids.back(), copiesOf(tool, steps.back()), adds(steps)));
        } catch (const Standard_Failure& failure) {
            qCDebug(logging::reuse) << "OpenCASCADE failed:" << failure.GetMessageString();
            return false;
        }
        if (solids.back().IsNull())
            return false;
        append(m_replay.steps, steps);
        append(m_replay.solids, solids);
        return true;
    }

    double m_reach;
    bool m_isCareful;
    Replay m_replay;
    std::vector<Steps> m_waiting;
};

} // namespace

Replay replayed(const Steps& sweeps, const EdgeBlends& blends, const Target& target, const PartLayout& part,
                const Progress& progress)
{
    Replay replay = Sweeper(target, false).run(sweeps, progress);
    if (!replay.solids.empty() && !invalidityOf(replay.solids.back()).isEmpty())
        replay = Sweeper(target, true).run(sweeps, progress);
    if (replay.solids.empty())
        return replay;
    const Replay swept = replay;
    const Indices failed = blendEdges(replay, blends, part);
    append(replay.failed, failed);
    if (failed.empty() || !swept.failed.empty())
        return replay;

    // A blend that later features interrupt often fails, where it works on the edge as it first was.
    const EdgeBlends stubborn = filtered(blends, [&](const EdgeBlend& blend) { return contains(failed, blend.face); });
    int made = firstWithEdgesFor(stubborn, swept.solids) + 1;
    made += made < sizeOf(swept.steps) && swept.steps[made].repeats() ? 1 : 0;
    if (made >= sizeOf(swept.steps))
        return replay;
    Replay early{{swept.steps.begin(), swept.steps.begin() + made},
                 {swept.solids.begin(), swept.solids.begin() + made}};
    const Indices left = blendEdges(early, stubborn, part);
    if (left.size() == stubborn.size())
        return replay;
    early = Sweeper(target, true, early).run({swept.steps.begin() + made, swept.steps.end()}, progress);
    append(early.failed, blendEdges(early,
                                    filtered(blends,
                                             [&](const EdgeBlend& blend) {
                                                 return !contains(failed, blend.face) || contains(left, blend.face);
                                             }),
                                    part));
    return early.failed.size() < failed.size() ? early : replay;
}

} // namespace cognate::history
