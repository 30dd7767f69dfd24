#include "core/reuse/transplant/through.h"

#include "core/model/occ.h"

#include <BRepAlgoAPI_Common.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <IntCurvesFace_ShapeIntersector.hxx>
#include <TopoDS.hxx>
#include <gp_Lin.hxx>

namespace cognate::pieces {
namespace {

/// Where the lines through an opening leave the wall under the placement frame.
struct Exit {
    std::vector<Vec3> points;
    Interval beyond; ///< How far past the opening, along its direction.
    Interval level;  ///< The opening's own heights above the placement frame.
};

Exit exitOf(const Opening& opening, IntCurvesFace_ShapeIntersector& target, const FacePlacement& placement)
{
    const Vec3 inward = dot(opening.direction, placement.frame.up) < 0 ? opening.direction : -opening.direction;
    Exit exit;
    // Lines that start in a hole of the face say little about the wall, and count only if there are no others.
    for (const bool anyStart : {false, true}) {
        for (const Sample& sample : samplesOn(opening.face)) {
            exit.level.add(placement.frame.local(sample.point).z);
            const Axis line{sample.point, inward};
            // The search starts in the frame's plane, because a round face has another side that may be nearer to the
            // opening.
            const double toFrame = -placement.frame.local(sample.point).z / dot(inward, placement.frame.up);
            const std::optional<double> entry = placement.targetFace.reach({line.at(toFrame), inward});
            if (!entry || !(anyStart || placement.targetFace.covers(line.at(toFrame + *entry))))
                continue;
            target.Perform(gp_Lin(toPoint(line.origin), toVector(inward)), toFrame + *entry + tolerance::length,
                           Precision::Infinite());
            Interval leaving;
            for (int hit = 1; hit <= target.NbPnt(); ++hit)
                if (target.Transition(hit) == IntCurveSurface_Out)
                    leaving.add(target.WParameter(hit));
            if (!leaving.isEmpty()) {
                exit.points.push_back(line.at(leaving.low));
                exit.beyond.add(leaving.low);
            }
        }
        if (!exit.points.empty())
            break;
    }
    return exit;
}

/// The heights between which a cut has only upright walls, below all its floors and above the detail at its far end.
/// Empty if it has no such detail.
Interval waistOf(const Lump& lump, const PlacementFrame& frame)
{
    double lowestFloor = 0;
    std::vector<Interval> ceilings;
    for (const TopoDS_Face& face : facesIn(lump.solid)) {
        const auto isThis = [&](const Opening& opening) { return opening.face.IsSame(face); };
        if (anyOf(lump.near, isThis) || anyOf(lump.far, isThis))
            continue;
        Interval heights;
        Interval facing;
        for (const Sample& sample : samplesOn(face)) {
            heights.add(frame.local(sample.point).z);
            facing.add(dot(sample.normal, frame.up));
        }
        if (facing.low < -tolerance::angle)
            lowestFloor = std::min(lowestFloor, heights.low);
        else if (facing.high > tolerance::angle)
            ceilings.push_back(heights);
    }
    Interval detail;
    for (const Interval& ceiling : ceilings)
        if (ceiling.low < lowestFloor - tolerance::length)
            detail.add(ceiling.high);
    return detail.isEmpty() ? Interval() : Interval{detail.high, lowestFloor};
}

TopoDS_Shape slice(const TopoDS_Shape& solid, const PlacementFrame& frame, double low, double high, double reach)
{
    const gp_Ax2 corner(toPoint(frame.at({-reach, -reach, low})), toVector(frame.up), toVector(frame.x));
    BRepAlgoAPI_Common common;
    common.SetArguments(listOf({solid}));
    common.SetTools(listOf({BRepPrimAPI_MakeBox(corner, 2 * reach, 2 * reach, high - low).Shape()}));
    common.SetNonDestructive(true);
    common.Build();
    return common.Shape();
}

/// The solid with its waist longer by `growth`, which may be negative.
Shapes stretched(const TopoDS_Shape& solid, const PlacementFrame& frame, const Interval& waist, double growth,
                 double reach)
{
    const double dropped = std::max(-growth, 0.0);
    const double seam = waist.middle() + dropped / 2;
    const TopoDS_Shape upper = slice(solid, frame, seam, reach, reach);
    Shapes solids = subShapes(upper, TopAbs_SOLID);
    append(solids,
           subShapes(shifted(slice(solid, frame, -reach, seam - dropped, reach), frame.up * -growth), TopAbs_SOLID));
    if (growth > 0)
        for (const TopoDS_Face& face : facesIn(upper))
            if (sameLength(frame.local(areaOf(face).centre).z, seam))
                solids.push_back(swept(face, frame.up * -growth));
    return solids;
}

double reachOf(const TopoDS_Shape& solid, const PlacementFrame& frame)
{
    double reach = 0;
    for (const TopoDS_Face& face : facesIn(solid))
        for (const Sample& sample : borderSamples(face))
            reach = std::max(reach, distance(sample.point, frame.origin));
    return 2 * reach;
}

} // namespace

Passage passageOf(const Lump& lump, const AnalysedModel& target, const FacePlacement& placement, double overlap)
{
    const PlacementFrame& frame = placement.frame;
    IntCurvesFace_ShapeIntersector intersector;
    intersector.Load(target.model.shape, Precision::Confusion());
    const std::vector<Exit> exits =
        mapped(lump.far, [&](const Opening& opening) { return exitOf(opening, intersector, placement); });

    Passage passage{.solids = {lump.solid}};
    Interval wall;
    Interval end;
    for (const Exit& exit : exits) {
        append(passage.exits, exit.points);
        end.add(exit.level.low);
        for (const Vec3& point : exit.points)
            wall.add(frame.local(point).z);
    }
    if (wall.isEmpty())
        return passage;
    if (lump.adds) {
        passage.solids = {shifted(lump.solid, frame.up * (wall.high - end.low))};
        return passage;
    }

    const double reach = reachOf(lump.solid, frame);
    const double growth = end.low - wall.low;
    const Interval waist = waistOf(lump, frame);
    const bool stretches = std::abs(growth) > tolerance::length && waist.length() > tolerance::length &&
                           waist.length() + growth > tolerance::length;
    if (stretches)
        passage.solids = stretched(lump.solid, frame, waist, growth, reach);
    else if (growth < -2 * overlap)
        passage.solids = subShapes(slice(lump.solid, frame, wall.low - overlap, reach, reach), TopAbs_SOLID);

    const double moved = stretches ? growth : 0;
    for (const int index : indicesOf(exits))
        if (const double rest = exits[index].beyond.high - moved; rest > -overlap) {
            const Opening& opening = lump.far[index];
            passage.solids.push_back(
                swept(stretches ? shifted(opening.face, frame.up * -moved) : TopoDS_Shape(opening.face),
                      opening.direction * (std::max(rest, 0.0) + overlap)));
        }
    return passage;
}

} // namespace cognate::pieces
