// Features that designers name by what they are for, and the heads and bores of standard parts.

#include "tests/features/cases.h"

#include <BRepPrimAPI_MakeSphere.hxx>

namespace cognate::cases {
namespace {

/// A hexagon prism for an M3 nut, 5.7 across flats.
Shape nutAt(const Vec3& centre, double height)
{
    return prism(ring(centre, 2 * 5.7 / std::sqrt(3), 6), {0, 0, height});
}

Shape plateWithScrew(Shapes tools)
{
    append(tools, drills({{40, 25, 0}}, 3.4));
    return minus(box({}, {80, 30, 20}), tools);
}

Shape bracedScrewBoss()
{
    const Shapes gussets = mapped(std::array{0, 1, 2, 3}, [](int quarter) {
        return moved(prism({{3, -0.5, 8}, {10, -0.5, 8}, {3, -0.5, 18}}, {0, 1, 0}), {40, 25, 0}, alongZ,
                     quarter * pi / 2);
    });
    return minus(plus(plus(plate(), {cylinder({40, 25, 8}, 7, 12)}), gussets), {cylinder({40, 25, 10}, 2.5, 11)});
}

Shape boxWithALip()
{
    return minus(plus(box({}, {60, 40, 20}), {box({1, 1, 20}, {58, 38, 2})}), {box({2, 2, 2}, {56, 36, 30})});
}

/// "LET" on the side of a cylinder of Ø60, half a millimetre deep.
Shape engravedDrum()
{
    const auto stroke = [](double x, double z, double width, double height) {
        return minus(box({x, 20, z}, {width, 20, height}), {cylinder({}, 59, 40)});
    };
    return minus(cylinder({}, 60, 40),
                 {stroke(-13, 15, 2, 10), stroke(-13, 15, 6, 2), stroke(-3, 15, 2, 10), stroke(-3, 15, 6, 2),
                  stroke(-3, 19, 5, 2), stroke(-3, 23, 6, 2), stroke(9, 15, 2, 10), stroke(6, 23, 8, 2)});
}

std::vector<Case> printedCases()
{
    return {
        {"nut trap",
         [] {
             return plateWithScrew({nutAt({40, 25, 17.5}, 3)});
         },
         "Block 80 × 30 × 20 {Nut trap 5.7 × 2.5 (M3 nut) {Through hole Ø3.4 (M3 clearance)}}"},
        {"nut trap from the side",
         [] {
             return plateWithScrew({plus(nutAt({40, 25, 8}, 2.6), {box({40, 22.15, 8}, {50, 5.7, 2.6})})});
         },
         "Block 80 × 30 × 20 {Nut trap 5.7 × 2.6 (M3 nut) {Through hole Ø3.4 (M3 clearance)}}"},
        {"nut traps at both ends of a screw hole",
         [] {
             return plateWithScrew({nutAt({40, 25, 17.5}, 3), nutAt({40, 25, -0.5}, 3)});
         },
         "Block 80 × 30 × 20 {Nut trap 5.7 × 2.5 (M3 nut), Nut trap 5.7 × 2.5 (M3 nut) {Through hole Ø3.4 (M3 "
         "clearance)}}"},
        {"nut trap with a lead-in",
         [] {
             const auto atTheMouth = [](const Vec3& middle, const Vec3&) {
                 return middle.z > 19.9 && distance(middle, {40, 25, 20}) < 4;
             };
             return chamfered(plateWithScrew({nutAt({40, 25, 16}, 5)}), 0.5, atTheMouth);
         },
         "Block 80 × 30 × 20 {Nut trap 5.7 × 4 (M3 nut) {Chamfer 0.5, Through hole Ø3.4 (M3 clearance)}}"},
        {"nut trap with crush ribs",
         [] {
             return plus(plateWithScrew({nutAt({40, 25, 16}, 5)}),
                         {cylinder({40, 22.15, 16}, 0.6, 3), cylinder({40, 27.85, 16}, 0.6, 3)});
         },
         "Block 80 × 30 × 20 {Nut trap 5.7 × 4 (M3 nut) {Through hole Ø3.4 (M3 clearance)}}"},
        {"nut traps in opposite walls",
         [] {
             const Shape frame = minus(box({}, {30, 30, 100}), {box({-1, 5, 6}, {40, 20, 88})});
             return minus(frame, {cylinder({15, 15, -1}, 3.4, 110), nutAt({15, 15, 3}, 94)});
         },
         "Block 100 × 30 × 30 {Rectangular opening 88 × 20 {2 × nut trap 5.7 × 3 (M3 nut) {2 × through hole Ø3.4 (M3 "
         "clearance)}}}"},
        {"a hexagon socket is no nut trap",
         [] {
             return minus(plate(), {nutAt({40, 25, 5}, 4)});
         },
         "Plate 80 × 50 × 8 {Hexagon pocket 5.7 × 3}"},
        {"teardrop",
         [] {
             const double side = 3 / std::sqrt(2);
             return minus(plate(), {plus(cylinder({40, 25, -1}, 6, 10), {prism({{40, 25, -1},
                                                                                {40 + side, 25 + side, -1},
                                                                                {40, 25 + 2 * side, -1},
                                                                                {40 - side, 25 + side, -1}},
                                                                               {0, 0, 10})})});
         },
         "Plate 80 × 50 × 8 {Teardrop hole Ø6}"},
        {"screw bosses on two levels",
         [] {
             const Shape recessed = minus(plate(), {box({5, 10, 6}, {30, 30, 9})});
             return minus(plus(recessed, {cylinder({20, 25, 6}, 7, 6), cylinder({60, 25, 8}, 7, 6)}),
                          {cylinder({20, 25, -1}, 3, 20), cylinder({60, 25, -1}, 3, 20)});
         },
         "Plate 80 × 50 × 8 {Rectangular pocket 30 × 30 × 2 {Screw boss Ø7 × 6 {Through hole Ø3}}, Screw boss Ø7 × 6 "
         "{Through hole Ø3}}"},
        {"screw boss", bracedScrewBoss,
         "Plate 80 × 50 × 8 {Screw boss Ø7 × 12 {4 × gusset 6.54 × 1 × 9.34, Blind hole Ø2.5 × 10}}"},
        {"lip", boxWithALip, "Block 60 × 40 × 20 {Lip 58 × 38 × 2 {Rectangular pocket 56 × 36 × 20}}"},
        {"snap hook",
         [] {
             return plus(plate(),
                         {prism({{30, 20, 8}, {32, 20, 8}, {32, 20, 20}, {33.5, 20, 20}, {32, 20, 23}, {30, 20, 23}},
                                {0, 6, 0})});
         },
         "Plate 80 × 50 × 8 {Snap hook 6 × 3.5 × 15}"},
        {"lettering on a cylinder", engravedDrum, "Cylinder Ø60 × 40 {Engraved lettering}"},
    };
}

std::vector<Case> standardCases()
{
    return {
        {"D-bore",
         [] {
             return minus(cylinder({}, 20, 10), {minus(cylinder({0, 0, -1}, 5, 12), {box({2, -5, -2}, {5, 10, 20})})});
         },
         "Cylinder Ø20 × 10 {D-bore Ø5}"},
        {"bearing seat",
         [] {
             return minus(box({}, {40, 40, 12}), {cylinder({20, 20, 5}, 22, 8), cylinder({20, 20, -1}, 15, 20)});
         },
         "Block 40 × 40 × 12 {Counterbored hole Ø15 / Ø22 (608 bearing)}"},
        {"hexagon head",
         [] {
             return plus(cylinder({}, 8, 40), {prism(ring({0, 0, 40}, 26 / std::sqrt(3), 6), {0, 0, 5})});
         },
         "Cylinder Ø8 × 40 {Hexagon boss 13 × 5}"},
        {"button head",
         [] {
             // A sphere of radius 13 that is cut 1 below its top leaves a cap of Ø10.
             const Shape cap =
                 minus(BRepPrimAPI_MakeSphere(gp_Pnt(0, 0, 10), 13).Shape(), {box({-20, -20, -10}, {40, 40, 32})});
             return plus(cylinder({}, 5, 20), {cylinder({0, 0, 20}, 10, 2), cap});
         },
         "Cylinder Ø5 × 20 {Round boss Ø10 × 3}"},
        {"socket with a drilled floor",
         [] {
             const Shape drilled = plus(cylinder({0, 0, 7}, 6, 4), {cone({0, 0, 5.5}, 0, 6, 1.5)});
             return minus(
                 cylinder({}, 10, 10),
                 {minus(drilled, {minus(box({-9, -9, 0}, {18, 18, 20}), {prism(ring({}, 6, 6), {0, 0, 20})})})});
         },
         "Cylinder Ø10 × 10 {Hexagon pocket 5.2 × 4.5}"},
        {"angle with a post",
         [] {
             return plus(minus(box({}, {40, 60, 30}), {box({4, -1, 4}, {40, 70, 30})}),
                         {box({30, 0, 4}, {10, 10, 26})});
         },
         "Extruded outline 40 × 30 × 60 {Rectangular boss 10 × 10 × 26}"},
    };
}

} // namespace

std::vector<Case> purposeCases()
{
    std::vector<Case> all = printedCases();
    append(all, standardCases());
    return all;
}

} // namespace cognate::cases
