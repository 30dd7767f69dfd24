#include "tests/features/cases.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepLib.hxx>
#include <BRepOffsetAPI_MakePipeShell.hxx>
#include <Geom2d_Line.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <TopoDS_Wire.hxx>

namespace cognate::cases {
namespace {

/// A V swept along four turns of a helix of pitch 2 about Z, to cut a thread into a rod of Ø10.
Shape threadCutter()
{
    const Handle(Geom_Surface) rod = new Geom_CylindricalSurface(gp_Ax3(gp_Pnt(0, 0, 3), gp::DZ()), 5);
    const Handle(Geom2d_Curve) rising = new Geom2d_Line(gp::Origin2d(), gp_Dir2d(2 * pi, 2));
    const double turn = std::hypot(2 * pi, 2);
    BRepBuilderAPI_MakeWire helix;
    for (int half = 0; half < 8; ++half)
        helix.Add(BRepBuilderAPI_MakeEdge(rising, rod, half * turn / 2, (half + 1) * turn / 2));
    BRepLib::BuildCurves3d(helix.Wire());

    BRepOffsetAPI_MakePipeShell sweep(helix.Wire());
    sweep.SetMode(true);
    sweep.Add(BRepBuilderAPI_MakePolygon({4.1, 0, 3}, {5.3, 0, 2.3}, {5.3, 0, 3.7}, true).Wire());
    sweep.Build();
    sweep.MakeSolid();
    return sweep.Shape();
}

/// 18 teeth of Ø40 on a root circle of about Ø34.
Shape toothedWheel(double bottom, double height)
{
    std::vector<Vec3> outline;
    for (int tooth = 0; tooth < 18; ++tooth)
        for (const auto& [offset, radius] : {std::pair{0, 17.0}, {4, 20.0}, {9, 20.0}, {13, 17.0}})
            outline.push_back({radius * std::cos(degrees(20 * tooth + offset)),
                               radius * std::sin(degrees(20 * tooth + offset)), bottom});
    return prism(outline, {0, 0, height});
}

Shape knurledKnob()
{
    Shapes dents;
    for (int row = 0; row < 6; ++row)
        for (int column = 0; column < 12; ++column)
            dents.push_back(
                moved(prism({{9.5, -3, 2.0 + 3 * row}, {11, -3, 1.0 + 3 * row}, {11, -3, 3.0 + 3 * row}}, {0, 6, 0}),
                      {}, alongZ, degrees(30 * column)));
    return minus(prism(ring({}, 20.8, 24), {0, 0, 19}), dents);
}

std::vector<Case> holeCases()
{
    return {
        {"drilled hole",
         [] {
             return minus(plate(), {cylinder({20, 20, 4}, 6, 5), cone({20, 20, 2.2}, 0, 6, 1.8)});
         },
         "Plate 80 × 50 × 8 {Blind hole Ø6 × 4}"},
        {"counterbore",
         [] {
             return minus(plate(), {cylinder({20, 20, -1}, 5, 10), cylinder({20, 20, 4}, 9, 5)});
         },
         "Plate 80 × 50 × 8 {Counterbored hole Ø5 / Ø9}"},
        {"countersink",
         [] {
             return minus(plate(), {cylinder({20, 20, -1}, 5, 10), cone({20, 20, 5.5}, 5, 10, 2.5)});
         },
         "Plate 80 × 50 × 8 {Countersunk hole Ø5 / Ø10}"},
        {"chamfered hole",
         [] {
             return minus(plate(), {cylinder({20, 20, -1}, 10, 10), cone({20, 20, 7.5}, 10, 11, 0.5)});
         },
         "Plate 80 × 50 × 8 {Through hole Ø10 {Chamfer 0.5}}"},
        {"stepped hole",
         [] {
             return minus(plate(),
                          {cylinder({20, 20, -1}, 5, 10), cylinder({20, 20, 3}, 9, 6), cylinder({20, 20, 6}, 14, 3)});
         },
         "Plate 80 × 50 × 8 {Stepped hole Ø5 / Ø14}"},
        {"counterbore with bridging layers",
         [] {
             const Shape layers = plus(box({18, 16, 3.8}, {4, 8, 0.2}), {box({18, 18, 3.6}, {4, 4, 0.2})});
             const Shape trimmed =
                 minus(layers, {minus(box({10, 10, 0}, {20, 20, 8}), {cylinder({20, 20, -1}, 8, 10)})});
             return minus(plate(), {cylinder({20, 20, -1}, 3.4, 10), cylinder({20, 20, 4}, 8, 5), trimmed});
         },
         "Plate 80 × 50 × 8 {Counterbored hole Ø3.4 / Ø8}"},
        {"hole interrupted by a slot",
         [] {
             return minus(box({}, {60, 40, 30}),
                          {box({-1, 15, 10}, {70, 10, 21}), cylinder({30, -1, 20}, 8, 50, alongY)});
         },
         "Block 60 × 40 × 30 {Slot 60 × 10 × 20 {Through hole Ø8}}"},
        {"hole halved at its mouth by a step",
         [] {
             return minus(plate(), {box({60, -1, 5}, {30, 60, 4}), cylinder({60, 25, -1}, 8, 10)});
         },
         "Plate 80 × 50 × 8 {Step 50 × 20 × 3, Through hole Ø8}"},
    };
}

std::vector<Case> turnedCases()
{
    return {
        {"shaft",
         [] {
             const Shape shaft = revolved(
                 {{0, 0, 0}, {12, 0, 0}, {12, 0, 60}, {10, 0, 60}, {10, 0, 75}, {8, 0, 75}, {8, 0, 85}, {0, 0, 85}});
             return minus(shaft, {minus(cylinder({0, 0, 8}, 30, 2), {cylinder({0, 0, 7}, 21, 4)}),
                                  cylinder({-20, 0, 52}, 4, 40, alongX),
                                  moved(obround({0, 20, 9}, {0, 36, 9}, 6, 5), {}, alongX, degrees(90))});
         },
         "Cylinder Ø24 × 60 {Keyway 22 × 6 × 3, Ring groove Ø21 × 2, Stepped boss Ø16 / Ø20, Through hole Ø4}"},
        {"flat",
         [] {
             return minus(cylinder({}, 10, 40), {box({4, -6, -1}, {2, 12, 50})});
         },
         "Cylinder Ø10 × 40 {Flat 40 × 6 × 1}"},
        {"flat between shoulders",
         [] {
             return minus(cylinder({}, 10, 40), {box({4, -6, 5}, {2, 12, 8})});
         },
         "Cylinder Ø10 × 40 {Flat 8 × 6 × 1}"},
        {"closed tube",
         [] {
             return minus(cylinder({}, 40, 60), {cylinder({0, 0, 15}, 20, 30)});
         },
         "Cylinder Ø40 × 60 {Sealed cavity Ø20 × 30}"},
        {"pads that are flush with the rim of a disc",
         [] {
             const Shapes pads = mapped(std::array{0, 120, 240}, [](int angle) {
                 return moved(box({40, -5, 5}, {20, 10, 2}), {}, alongZ, degrees(angle));
             });
             return minus(plus(cylinder({}, 100, 5), pads), {minus(cylinder({}, 140, 10), {cylinder({}, 100, 10)})});
         },
         "Cylinder Ø100 × 5 {3 × rectangular boss 10 × 10 × 2}"},
        {"groove in a bore",
         [] {
             return minus(cylinder({}, 40, 20), {cylinder({0, 0, -1}, 20, 30), cylinder({0, 0, 5}, 23, 2)});
         },
         "Cylinder Ø40 × 20 {Through hole Ø20 {Ring groove Ø23 × 2}}"},
        {"taper",
         [] {
             return revolved({{0, 0, 0}, {15, 0, 0}, {15, 0, 10}, {8, 0, 40}, {0, 0, 40}});
         },
         "Revolved outline Ø30 × 40"},
        {"nut",
         [] {
             const Shape corners = revolved({{8.5, 0, 8}, {11.5, 0, 6.5}, {11.5, 0, 8}});
             return minus(prism(ring({}, 20, 6), {0, 0, 8}), {corners, cylinder({0, 0, -1}, 10, 10)});
         },
         "Hexagon prism 17.32 × 8 {Chamfer 0.75, Through hole Ø10}"},
        {"slit ring",
         [] {
             return minus(cylinder({}, 40, 10), {cylinder({0, 0, -1}, 30, 12), box({10, -1, -1}, {15, 2, 12})});
         },
         "Cylinder Ø40 × 10 {Slot 10 × 2 × 5.01, Through hole Ø30}"},
        {"gear", [] { return minus(toothedWheel(0, 8), drills({{}}, 10)); },
         "Cylinder Ø40 × 8 {18 teeth Ø40 × 8, Through hole Ø10}"},
        {"pinion on a hub", [] { return plus(cylinder({}, 50, 20), {toothedWheel(20, 8)}); },
         "Cylinder Ø50 × 20 {18 teeth Ø40 × 8}"},
        {"thread",
         [] {
             return minus(plus(cylinder({}, 10, 14), {cylinder({0, 0, 14}, 20, 10)}), {threadCutter()});
         },
         "Cylinder Ø20 × 10 {Thread Ø10 × 2}"},
        {"knurl", knurledKnob, "Cylinder Ø20.8 × 19 {Knurl Ø20.8 × 19}"},
    };
}

} // namespace

std::vector<Case> roundCases()
{
    std::vector<Case> all = holeCases();
    append(all, turnedCases());
    return all;
}

} // namespace cognate::cases
