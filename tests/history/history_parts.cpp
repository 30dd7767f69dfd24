#include "tests/history/history_parts.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Elips.hxx>

namespace cognate::tests {

using namespace samples;

Shape mountingPlate()
{
    const Shape plate = chamfered(filleted(box({}, {80, 50, 6}), 5, running(alongZ)), 1, levelAt(6));
    Shapes cuts{cylinder({40, 25, 0}, 8, 16)};
    for (const double x : {8, 72})
        for (const double y : {8, 42})
            cuts.insert(cuts.end(), {cylinder({x, y, 0}, 4.5, 6), cylinder({x, y, 3}, 8, 3)});
    return minus(plus(plate, {cylinder({40, 25, 6}, 20, 10)}), cuts);
}

Shape blockWithLoftedPocket()
{
    BRepOffsetAPI_ThruSections loft(true);
    for (const auto& [height, major, minor] : {std::array{5.0, 4.0, 4.0}, {11.0, 11.0, 6.0}})
        loft.AddWire(
            BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(gp_Elips({{42, 20, height}, gp::DZ()}, major, minor))));
    return minus(box({}, {60, 40, 10}), {cylinder({15, 20, 0}, 6, 10), loft.Shape()});
}

Shape bentTube()
{
    const auto bar = [](double diameter) {
        const Shape bend =
            BRepPrimAPI_MakeTorus(gp_Ax2({40, 20, 0}, gp::DZ(), -gp::DY()), 20, diameter / 2, pi / 2).Shape();
        return plus(cylinder({}, diameter, 40, alongX), {bend, cylinder({60, 20, 0}, diameter, 30, alongY)});
    };
    return minus(bar(10), {bar(7)});
}

} // namespace cognate::tests
