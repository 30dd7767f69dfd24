#include "core/reuse/transplant/fitting.h"

#include "core/reuse/transplant/through.h"

#include <BRepAlgoAPI_Splitter.hxx>

namespace cognate::pieces {
namespace {

/// Millimetres within which an opening lies in the ground already.
constexpr double flush = 1e-4;

/// The sweep of an opening that takes all of it past the ground. Null if it needs none.
TopoDS_Shape bridgeToGround(const Opening& opening, const Ground& ground, double overlap)
{
    Interval gap;
    for (const Sample& sample : samplesOn(opening.face))
        if (const std::optional<double> reach = ground.reach({sample.point, opening.direction}))
            gap.add(*reach);
    if (gap.isEmpty() || gap.high < -overlap || (ground.isFlat() && gap.length() < flush && gap.high < flush))
        return {};
    return swept(opening.face, opening.direction * (std::max(gap.high, 0.0) + 2 * overlap));
}

/// What is left of a solid above the ground and just under it. The rest could come out behind a thin wall.
Shapes aboveGround(const TopoDS_Shape& solid, const StudiedModel& target, const Footing& footing, double overlap)
{
    const Vec3 sinking = footing.seat.up * -overlap;
    const auto heightsOf = [&](const TopoDS_Shape& shape) {
        Interval heights;
        for (const TopoDS_Face& face : facesIn(shape))
            for (const Sample& sample : samplesOn(face)) {
                const Sample foot = footing.ground.footOf(sample.point - sinking);
                heights.add(dot(sample.point - sinking - foot.point, foot.normal));
            }
        return heights;
    };
    if (heightsOf(solid).low > -overlap / 2)
        return {solid};

    const int face = footing.ground.fileFace();
    BRepAlgoAPI_Splitter splitter;
    splitter.SetArguments(listOf({solid}));
    splitter.SetTools(listOf(
        {shifted(widened(target.face(face), target.surfaceOf(face), footing.seat.origin, target.size()), sinking)}));
    splitter.SetNonDestructive(true);
    splitter.Build();
    if (splitter.HasErrors())
        return {solid};
    return filtered(subShapes(splitter.Shape(), TopAbs_SOLID),
                    [&](const TopoDS_Shape& part) { return heightsOf(part).high > overlap / 2; });
}

} // namespace

Tools fitted(const Piece& piece, const StudiedModel& target, const Footing& footing, double overlap)
{
    Tools tools;
    for (const Lump& lump : piece.lumps) {
        Shapes solids{lump.solid};
        if (!lump.far.empty() && (!lump.adds || lump.near.empty())) {
            const Passage passage = passageOf(lump, target, footing, overlap);
            solids = passage.solids;
            append(tools.exits, passage.exits);
        }
        for (const Opening& opening : lump.near)
            if (const TopoDS_Shape bridge = bridgeToGround(opening, footing.ground, overlap); !bridge.IsNull())
                solids.push_back(bridge);
        const bool asLifted = solids.size() == 1 && solids.front().IsSame(lump.solid);
        tools.asLifted = tools.asLifted && asLifted;

        const bool mayReachBehind = lump.adds && !lump.near.empty() && !(asLifted && footing.ground.isFlat());
        for (const TopoDS_Shape& solid : solids)
            append(lump.adds ? tools.adding : tools.cutting,
                   mayReachBehind ? aboveGround(solid, target, footing, overlap) : Shapes{solid});
    }
    return tools;
}

} // namespace cognate::pieces
