#include "tests/features/cases.h"

#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <TopoDS_Wire.hxx>

namespace cognate::cases {
namespace {

bool upright(const Vec3& /*middle*/, const Vec3& direction)
{
    return parallel(direction, alongZ);
}

/// A rectangle about (40, 25) that is smaller by `inset` all round at its upper end.
Shape tapered(double length, double width, double bottom, double top, double inset)
{
    BRepOffsetAPI_ThruSections loft(true, true);
    for (const auto& [z, less] : {std::pair{bottom, 0.0}, {top, inset}}) {
        const double x = length / 2 - less;
        const double y = width / 2 - less;
        loft.AddWire(BRepBuilderAPI_MakePolygon({40 - x, 25 - y, z}, {40 + x, 25 - y, z}, {40 + x, 25 + y, z},
                                                {40 - x, 25 + y, z}, true)
                         .Wire());
    }
    return loft.Shape();
}

Shape standoffs()
{
    const std::vector<Vec3> corners{{10, 10, 8}, {70, 10, 8}, {70, 40, 8}, {10, 40, 8}};
    return minus(plus(plate(), mapped(corners, [](const Vec3& at) { return cylinder(at, 9, 6); })), drills(corners, 3));
}

/// "LET", half a millimetre deep.
Shape engravedPlate()
{
    const auto stroke = [](double x, double y, double width, double height) {
        return box({x, y, 7.5}, {width, height, 1});
    };
    return minus(plate(), {stroke(10, 20, 2, 10), stroke(10, 20, 6, 2), stroke(20, 20, 2, 10), stroke(20, 20, 6, 2),
                           stroke(20, 24, 5, 2), stroke(20, 28, 6, 2), stroke(32, 20, 2, 10), stroke(29, 28, 8, 2)});
}

std::vector<Case> blendCases()
{
    return {
        {"block rounded all over",
         [] {
             return filleted(box({}, {60, 40, 30}), 3, [](const Vec3&, const Vec3&) { return true; });
         },
         "Block 60 × 40 × 30 {Fillet R3}"},
        {"block chamfered all over",
         [] {
             return chamfered(box({}, {60, 40, 30}), 2, [](const Vec3&, const Vec3&) { return true; });
         },
         "Block 60 × 40 × 30 {Chamfer 2}"},
        {"pocket with a chain of fillets",
         [] {
             const Shape tool = filleted(box({20, 10, 3}, {40, 30, 10}), 5, upright);
             return minus(plate(), {filleted(tool, 1, [](const Vec3& middle, const Vec3&) { return middle.z < 3.1; })});
         },
         "Plate 80 × 50 × 8 {Rectangular pocket 40 × 30 × 5 {Fillet R1, Fillet R5}}"},
        {"boss with a root fillet",
         [] {
             return filleted(plus(plate(), {cylinder({40, 25, 8}, 16, 12)}), 2, [](const Vec3& middle, const Vec3&) {
                 return distance(middle, {40, 25, 8}) < 8.1;
             });
         },
         "Plate 80 × 50 × 8 {Round boss Ø16 × 12 {Fillet R2}}"},
        {"drafted pocket", [] { return minus(plate(), {tapered(29, 19, 2, 8, -0.5)}); },
         "Plate 80 × 50 × 8 {Rectangular pocket 30 × 20 × 6}"},
        {"drafted boss", [] { return plus(plate(), {tapered(30, 20, 8, 18, 0.5)}); },
         "Plate 80 × 50 × 8 {Rectangular boss 30 × 20 × 10}"},
        {"funnel", [] { return minus(plate(), {tapered(30, 20, 0, 8, 5)}); }, "Plate 80 × 50 × 8 {Opening 30 × 20}"},
    };
}

std::vector<Case> bossCases()
{
    return {
        {"rib",
         [] {
             return plus(plate(), {box({10, 24, 8}, {60, 2, 10})});
         },
         "Plate 80 × 50 × 8 {Rib 60 × 2 × 10}"},
        {"gusset",
         [] {
             const Shape angle = minus(box({}, {40, 60, 40}), {box({4, -1, 4}, {40, 70, 40})});
             return plus(angle, {prism({{4, 28, 4}, {24, 28, 4}, {4, 28, 24}}, {0, 4, 0})});
         },
         "Extruded outline 40 × 40 × 60 {Gusset 20 × 4 × 20}"},
        {"boss on a cylinder",
         [] {
             return minus(plus(cylinder({}, 40, 50), {cylinder({0, 0, 25}, 12, 26, alongX)}),
                          {cylinder({10, 0, 25}, 5, 20, alongX)});
         },
         "Cylinder Ø40 × 50 {Round boss Ø12 × 6.92 {Blind hole Ø5 × 16}}"},
        {"cross-shaped flange on a post",
         [] {
             return plus(plate(), {cylinder({40, 25, 8}, 6, 10), box({25, 20, 18}, {30, 10, 3}),
                                   box({35, 13, 18}, {10, 24, 3})});
         },
         "Plate 80 × 50 × 8 {Round boss Ø6 × 10 {Boss 30 × 24 × 3}}"},
        {"bore through a pad into a housing",
         [] {
             const Shape housing = plus(minus(box({}, {60, 40, 30}), {box({2, 2, 2}, {56, 36, 30})}),
                                        {cylinder({60, 20, 15}, 16, 4, alongX)});
             return minus(housing, {cylinder({50, 20, 15}, 8, 20, alongX)});
         },
         "Block 60 × 40 × 30 {Rectangular pocket 56 × 36 × 28, Round boss Ø16 × 4 {Through hole Ø8}}"},
        {"lettering", engravedPlate, "Plate 80 × 50 × 8 {Engraved lettering}"},
    };
}

std::vector<Case> arrayCases()
{
    return {
        {"line",
         [] {
             return minus(plate(), drills({{10, 10, 0}, {22, 10, 0}, {34, 10, 0}}, 5));
         },
         "Plate 80 × 50 × 8 {3 × through hole Ø5}"},
        {"scattered",
         [] {
             return minus(plate(), drills({{10, 10, 0}, {29, 13, 0}, {61, 37, 0}}, 5));
         },
         "Plate 80 × 50 × 8 {Through hole Ø5, Through hole Ø5, Through hole Ø5}"},
        {"mirror",
         [] {
             return minus(plate(), drills({{10, 10, 0}, {70, 10, 0}, {25, 40, 0}, {55, 40, 0}}, 5));
         },
         "Plate 80 × 50 × 8 {4 × through hole Ø5}"},
        {"radial holes",
         [] {
             return minus(cylinder({}, 40, 20), mapped(ring({0, 0, 10}, 20, 5), [](const Vec3& at) {
                              return cylinder(at, 4, 20, unit({at.x, at.y, 0}));
                          }));
         },
         "Cylinder Ø40 × 20 {5 × blind hole Ø4 × 10}"},
        {"standoffs", standoffs, "Plate 80 × 50 × 8 {4 × screw boss Ø9 × 6 {4 × through hole Ø3}}"},
        {"motor mount among equal holes",
         [] {
             Shapes holes = drills(ring({30, 25, 0}, 30, 6), 3);
             append(holes, drills({{70, 8, 0}, {70, 42, 0}}, 3));
             append(holes, drills({{30, 25, 0}}, 20));
             return minus(plate(), holes);
         },
         "Plate 80 × 50 × 8 {2 × through hole Ø3, 6 × through hole Ø3, Through hole Ø20}"},
        {"comb is no knurl",
         [] {
             return minus(box({}, {130, 40, 3}), mapped(indicesOf(std::array<int, 12>{}), [](int i) {
                              return box({6.0 + 10 * i, -1, -1}, {5, 9, 5});
                          }));
         },
         "Plate 130 × 40 × 3 {12 × slot 5 × 3 × 8}"},
    };
}

} // namespace

std::vector<Case> mouldedCases()
{
    std::vector<Case> all = blendCases();
    append(all, bossCases());
    append(all, arrayCases());
    return all;
}

} // namespace cognate::cases
