// Parts that were bent, pressed, hollowed or swept, and so have one thickness or one section throughout.

#include "tests/features/cases.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepLib.hxx>
#include <BRepOffsetAPI_MakePipe.hxx>
#include <BRepOffsetAPI_MakePipeShell.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <Geom2d_Line.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Circ.hxx>

namespace cognate::cases {
namespace {

/// Rounds the edges along Y that pass through some places of the XZ plane.
Shape roundedAt(const Shape& shape, double radius, const std::vector<Vec3>& places)
{
    return filleted(shape, radius, [&](const Vec3& middle, const Vec3& direction) {
        return parallel(direction, alongY) &&
               anyOf(places, [&](const Vec3& place) { return sameLength(norm(across(middle - place, alongY)), 0); });
    });
}

/// 60 × 40 with a flange 30 high, of sheet 2 thick that is bent with an inner radius of 3.
Shape bentAngle()
{
    const Shape sharp = minus(box({}, {60, 40, 30}), {box({2, -1, 2}, {70, 50, 40})});
    return roundedAt(roundedAt(sharp, 5, {{}}), 3, {{2, 0, 2}});
}

Shape bentChannel()
{
    const Shape sharp = minus(box({}, {64, 500, 20}), {box({1, -1, 1}, {62, 510, 40})});
    return roundedAt(roundedAt(sharp, 2, {{}, {64, 0, 0}}), 1, {{1, 0, 1}, {63, 0, 1}});
}

/// The edge at x = 0 is folded back for 12, with a gap of 1.
Shape hemmedStrip()
{
    const Shape fold = minus(cylinder({1.5, 0, 1.5}, 3, 40, alongY),
                             {cylinder({1.5, -1, 1.5}, 1, 50, alongY), box({1.5, -1, -1}, {5, 50, 5})});
    return plus(box({1.5, 0, 0}, {58.5, 40, 1}), {fold, box({1.5, 0, 2}, {10.5, 40, 1})});
}

/// The flange is narrower than the base face, which runs on past it beyond a relief on each side.
Shape relievedTab()
{
    const Shape wings = minus(box({-10, -20, 0}, {70, 80, 2}), {box({-11, -2, -1}, {16, 44, 4})});
    return plus(wings, {bentAngle()});
}

Shape dimpledAngle()
{
    const Shape outer = BRepPrimAPI_MakeSphere(gp_Pnt(35, 20, -6), 12).Shape();
    const Shape inner = BRepPrimAPI_MakeSphere(gp_Pnt(35, 20, -6), 10).Shape();
    return minus(plus(bentAngle(), {minus(outer, {box({0, 0, -30}, {70, 40, 31})})}), {inner});
}

/// A cover with sloping sides, whose wall is 2 thick everywhere.
Shape slopingCover()
{
    // The sides rise by 4 in 3, so the wall measures 2.5 along the base and 1 less at the roof.
    const Shape outside = prism({{0, 0, 0}, {80, 0, 0}, {65, 0, 20}, {15, 0, 20}}, {0, 50, 0});
    return minus(outside, {prism({{2.5, 2, 0}, {77.5, 2, 0}, {64, 2, 18}, {16, 2, 18}}, {0, 46, 0})});
}

/// It runs 60 along Z from the origin, turns a quarter round with a radius of 10, and runs on for 20 along X.
Shape sweptRoundACorner(const TopoDS_Wire& section)
{
    const gp_Circ turn(gp_Ax2({10, 0, 60}, gp::DY(), -gp::DX()), 10);
    const TopoDS_Wire path = BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(gp_Pnt(0, 0, 0), gp_Pnt(0, 0, 60)),
                                                     BRepBuilderAPI_MakeEdge(turn, 0, pi / 2),
                                                     BRepBuilderAPI_MakeEdge(gp_Pnt(10, 0, 70), gp_Pnt(30, 0, 70)));
    return BRepOffsetAPI_MakePipe(path, BRepBuilderAPI_MakeFace(section).Face()).Shape();
}

TopoDS_Wire circleOf(double diameter, const gp_Ax2& place = gp::XOY())
{
    return BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(gp_Circ(place, diameter / 2)));
}

TopoDS_Wire polygonOf(const std::vector<Vec3>& corners)
{
    BRepBuilderAPI_MakePolygon polygon;
    for (const Vec3& corner : corners)
        polygon.Add({corner.x, corner.y, corner.z});
    polygon.Close();
    return polygon.Wire();
}

Shape squareToRound()
{
    BRepOffsetAPI_ThruSections loft(true, true);
    loft.AddWire(polygonOf(ring({40, 25, 8}, 30, 4)));
    loft.AddWire(circleOf(10, gp_Ax2({40, 25, 23}, gp::DZ())));
    return plus(box({}, {80, 50, 8}), {loft.Shape()});
}

std::vector<Case> sheetCases()
{
    return {
        {"bent angle", bentAngle, "Sheet metal 60 × 40, 2 thick {Flange 40 × 30 {Bend 90° R3}}"},
        {"holes in a bent angle",
         [] {
             return minus(bentAngle(), {cylinder({30, 20, -1}, 7, 5), cylinder({-1, 20, 20}, 5, 5, alongX)});
         },
         "Sheet metal 60 × 40, 2 thick {Flange 40 × 30 {Bend 90° R3, Through hole Ø5}, Through hole Ø7}"},
        {"bent channel", bentChannel, "Sheet metal 500 × 64, 1 thick {2 × flange 500 × 20 {Bend 90° R1, Bend 90° R1}}"},
        {"hem", hemmedStrip, "Sheet metal 60 × 40, 1 thick {Hem 40 × 12 {Bend 180° R0.5}}"},
        {"reliefs", relievedTab, "Sheet metal 80 × 70, 2 thick {Flange 40 × 30 {2 × bend relief 2, Bend 90° R3}}"},
        {"dimple", dimpledAngle,
         "Sheet metal 60 × 40, 2 thick {Flange 40 × 30 {Bend 90° R3}, Formed feature Ø17.89 × 4}"},
        {"fillets that are not concentric make no sheet",
         [] {
             return roundedAt(minus(box({}, {60, 40, 30}), {box({2, -1, 2}, {70, 50, 40})}), 1.5, {{}, {2, 0, 2}});
         },
         "Extruded outline 60 × 30 × 40 {Fillet R1.5}"},
    };
}

// The path of the bars is 60 + 5π + 20 = 95.71 long.
std::vector<Case> sweptCases()
{
    return {
        {"sloping cover", slopingCover, "Shell 80 × 50 × 20, 2 thick"},
        {"bent bar", [] { return sweptRoundACorner(circleOf(6)); }, "Bent bar Ø6 × 95.71"},
        {"bent tube", [] { return minus(sweptRoundACorner(circleOf(8)), {sweptRoundACorner(circleOf(6))}); },
         "Bent tube Ø8 × 1 × 95.71"},
        {"hexagon key", [] { return sweptRoundACorner(polygonOf(ring({}, 10 / std::sqrt(3), 6))); },
         "Bent hexagon bar 5 × 95.71"},
        {"curved channel",
         [] {
             return minus(box({-20, 0, 0}, {50, 15, 90}), {sweptRoundACorner(circleOf(6))});
         },
         "Block 90 × 50 × 15 {Curved channel R3}"},
        {"loft", squareToRound, "Plate 80 × 50 × 8 {Lofted boss 21.21 × 21.21 × 15}"},
    };
}

} // namespace

Shape coilSpring()
{
    const Handle(Geom_Surface) mandrel = new Geom_CylindricalSurface(gp::XOY(), 10);
    const Handle(Geom2d_Curve) rising = new Geom2d_Line(gp::Origin2d(), gp_Dir2d(2 * pi, 5));
    const double turn = std::hypot(2 * pi, 5);
    BRepBuilderAPI_MakeWire helix;
    for (int half = 0; half < 8; ++half)
        helix.Add(BRepBuilderAPI_MakeEdge(rising, mandrel, half * turn / 2, (half + 1) * turn / 2));
    BRepLib::BuildCurves3d(helix.Wire());

    BRepOffsetAPI_MakePipeShell sweep(helix.Wire());
    sweep.SetMode(true);
    sweep.Add(circleOf(2, gp_Ax2({10, 0, 0}, {0, 20 * pi, 5})));
    sweep.Build();
    sweep.MakeSolid();
    return sweep.Shape();
}

std::vector<Case> formedCases()
{
    std::vector<Case> all = sheetCases();
    append(all, sweptCases());
    return all;
}

} // namespace cognate::cases
