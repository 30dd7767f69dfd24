#include "core/reuse/transplant/fitting.h"

#include "core/reuse/transplant/through.h"

#include <BRepAlgoAPI_Splitter.hxx>

namespace cognate::pieces {
namespace {

/// Millimetres within which an opening already lies in the target face. It was chosen by trial.
constexpr double flush = 1e-4;

/// The prism that extends all of an opening past the target face. Null if none is needed.
TopoDS_Shape bridgeToTargetFace(const Opening& opening, const TargetFace& targetFace, double overlap)
{
    Interval gap;
    for (const Sample& sample : samplesOn(opening.face))
        if (const std::optional<double> reach = targetFace.reach({sample.point, opening.direction}))
            gap.add(*reach);
    if (gap.isEmpty() || gap.high < -overlap || (targetFace.isFlat() && gap.length() < flush && gap.high < flush))
        return {};
    return swept(opening.face, opening.direction * (std::max(gap.high, 0.0) + 2 * overlap));
}

/// Trims a solid to what lies above the target face or just under it. The rest could come out behind a thin wall.
Shapes aboveTargetFace(const TopoDS_Shape& solid, const AnalysedModel& target, const FacePlacement& placement,
                       double overlap)
{
    const Vec3 sinking = placement.frame.up * -overlap;
    const auto heightsOf = [&](const TopoDS_Shape& shape) {
        Interval heights;
        for (const TopoDS_Face& face : facesIn(shape))
            for (const Sample& sample : samplesOn(face)) {
                const Sample foot = placement.targetFace.footOf(sample.point - sinking);
                heights.add(dot(sample.point - sinking - foot.point, foot.normal));
            }
        return heights;
    };
    if (heightsOf(solid).low > -overlap / 2)
        return {solid};

    const int face = placement.targetFace.fileFace();
    BRepAlgoAPI_Splitter splitter;
    splitter.SetArguments(listOf({solid}));
    splitter.SetTools(listOf(
        {shifted(widened(target.face(face), target.surfaceOf(face), placement.frame.origin, target.size()), sinking)}));
    splitter.SetNonDestructive(true);
    splitter.Build();
    if (splitter.HasErrors())
        return {solid};
    return filtered(subShapes(splitter.Shape(), TopAbs_SOLID),
                    [&](const TopoDS_Shape& part) { return heightsOf(part).high > overlap / 2; });
}

} // namespace

Tools fitted(const Piece& piece, const AnalysedModel& target, const FacePlacement& placement, double overlap)
{
    Tools tools;
    for (const Lump& lump : piece.lumps) {
        Shapes solids{lump.solid};
        if (!lump.far.empty() && (!lump.adds || lump.near.empty())) {
            const Passage passage = passageOf(lump, target, placement, overlap);
            solids = passage.solids;
            append(tools.exits, passage.exits);
        }
        for (const Opening& opening : lump.near)
            if (const TopoDS_Shape bridge = bridgeToTargetFace(opening, placement.targetFace, overlap);
                !bridge.IsNull())
                solids.push_back(bridge);
        const bool asLifted = solids.size() == 1 && solids.front().IsSame(lump.solid);
        tools.asLifted = tools.asLifted && asLifted;

        const bool mayReachBehind = lump.adds && !lump.near.empty() && !(asLifted && placement.targetFace.isFlat());
        for (const TopoDS_Shape& solid : solids)
            append(lump.adds ? tools.adding : tools.cutting,
                   mayReachBehind ? aboveTargetFace(solid, target, placement, overlap) : Shapes{solid});
    }
    return tools;
}

} // namespace cognate::pieces
