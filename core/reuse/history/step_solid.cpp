#include "core/reuse/history/step_solid.h"

#include "core/model/occ.h"
#include "core/reuse/history/target.h"
#include "core/reuse/transplant/shapes.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepOffsetAPI_MakePipe.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Builder.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <Geom_Circle.hxx>
#include <TopoDS.hxx>
#include <gp_Pln.hxx>

namespace cognate::history {
namespace {

gp_Pnt inSketch(const Vec2& point)
{
    return {point.x, point.y, 0};
}

/// An open one lacks the last segment.
TopoDS_Wire wireOf(const Loop& loop, bool isOpen = false)
{
    const auto corners =
        mapped(loop, [](const Segment& segment) { return BRepBuilderAPI_MakeVertex(inSketch(segment.from)).Vertex(); });
    BRepBuilderAPI_MakeWire wire;
    for (int at = 0; at < sizeOf(loop) - (isOpen ? 1 : 0); ++at) {
        const Segment& segment = loop[at];
        const TopoDS_Vertex& next = corners[(at + 1) % loop.size()];
        const gp_Circ circle({inSketch(segment.centre), segment.turn > 0 ? gp::DZ() : -gp::DZ(), gp::DX()},
                             segment.radius);
        const bool endsOnCircle = std::max(circle.Distance(inSketch(segment.from)),
                                           circle.Distance(inSketch(segment.to))) < Precision::Confusion() / 2;
        if (!segment.isArc())
            wire.Add(BRepBuilderAPI_MakeEdge(corners[at], next));
        else if (isCircle(loop))
            wire.Add(BRepBuilderAPI_MakeEdge(circle));
        else if (endsOnCircle)
            wire.Add(BRepBuilderAPI_MakeEdge(circle, corners[at], next));
        else // The file's arc misses its tangent by some rounding.
            wire.Add(BRepBuilderAPI_MakeEdge(
                GC_MakeArcOfCircle(inSketch(segment.from), inSketch(segment.at(0.5)), inSketch(segment.to)).Value(),
                corners[at], next));
    }
    return wire.Wire();
}

pieces::Shapes facesOf(Outline outline)
{
    // An opening belongs to the smallest loop around it.
    sortBy(outline, areaOf);
    std::vector<TopoDS_Face> faces;
    std::vector<TopoDS_Face> filled;
    for (const Loop& loop : outline)
        if (areaOf(loop) > 0) {
            faces.push_back(BRepBuilderAPI_MakeFace(gp_Pln(), wireOf(loop), false));
            filled.push_back(BRepBuilderAPI_MakeFace(gp_Pln(), wireOf(loop), false));
        }
    for (const Loop& loop : outline)
        for (int outer = 0; areaOf(loop) < 0 && outer < sizeOf(faces); ++outer)
            if (faces.size() == 1 || BRepTopAdaptor_FClass2d(filled[outer], Precision::Confusion())
                                             .Perform({loop[0].from.x, loop[0].from.y}) == TopAbs_IN) {
                BRep_Builder().Add(faces[outer], wireOf(loop));
                break;
            }
    return {faces.begin(), faces.end()};
}

TopoDS_Shape turned(const TopoDS_Shape& face, double angle)
{
    return BRepPrimAPI_MakeRevol(face, gp::OY(), angle).Shape();
}

/// It starts at the origin and goes down the y axis.
TopoDS_Shape drillOf(const HoleForm& hole, double depth)
{
    const double radius = hole.diameter / 2;
    const double seat = hole.seatDiameter / 2;
    std::vector<Vec2> corners{
        {0, 0}, {0, -depth - (hole.tipAngle > 0 ? radius / std::tan(hole.tipAngle / 2) : 0)}, {radius, -depth}};
    if (hole.sinkAngle > 0)
        append(corners, {{radius, (radius - seat) / std::tan(hole.sinkAngle / 2)}, {seat, 0}});
    else if (hole.seatDepth > 0)
        append(corners, {{radius, -hole.seatDepth}, {seat, -hole.seatDepth}, {seat, 0}});
    else
        corners.push_back({radius, 0});
    return turned(facesOf({polygonThrough(corners)}).front(), 2 * pi);
}

} // namespace

TopoDS_Shape solidOf(const Step& step, double reach)
{
    const double length = step.through ? std::copysign(reach, step.length) : step.length;
    if (step.operation == Operation::Pipe)
        return BRepOffsetAPI_MakePipe(TopoDS::Wire(placed(wireOf(step.path, true), step.pathPlane)),
                                      placed(facesOf(step.outline).front(), step.sketch))
            .Shape();
    pieces::Shapes solids;
    if (step.operation == Operation::Hole) {
        const TopoDS_Shape drill = drillOf(step.hole, std::abs(length));
        const double up = length < 0 ? 1 : -1;
        solids = mapped(step.outline, [&](const Loop& circle) {
            return placed(drill, {.axes = {Vec3{1, 0, 0}, Vec3{0, 0, up}, Vec3{0, -up, 0}},
                                  .shift = {circle[0].centre.x, circle[0].centre.y, 0}});
        });
    } else {
        solids = mapped(facesOf(step.outline), [&](const TopoDS_Shape& face) {
            if (step.turns())
                return turned(face, step.length);
            return step.bothWays ? pieces::swept(pieces::shifted(face, {0, 0, -length}), {0, 0, 2 * length})
                                 : pieces::swept(face, {0, 0, length});
        });
    }
    return placed(pieces::compoundOf(solids), step.sketch);
}

std::vector<TopoDS_Shape> copiesOf(const TopoDS_Shape& solid, const Step& pattern)
{
    std::vector<TopoDS_Shape> copies;
    for (int copy = 1; copy < pattern.count; ++copy)
        copies.push_back(placed(solid, pattern.operation == Operation::PolarPattern
                                           ? turnAbout(pattern.axis, copy * pattern.pitch)
                                           : Placement{.shift = pattern.axis.direction * (copy * pattern.pitch)}));
    return copies;
}

} // namespace cognate::history
