#include "resources/samples/mechanisms.h"

#include "core/base/collections.h"
#include "core/model/occ.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>

namespace cognate::samples {
namespace {

/// Booleans wrap their result in a compound.
Shape solidIn(const Shape& shape)
{
    return TopExp_Explorer(shape, TopAbs_SOLID).Current();
}

/// Its tips reach a little beyond the pitch circle.
Shape toothedDisc(double pitchDiameter, int teeth, double from, double to)
{
    std::vector<Vec3> outline = ring({0, 0, from}, pitchDiameter + 2, 4 * teeth);
    const std::vector<Vec3> roots = ring({0, 0, from}, pitchDiameter - 2, 4 * teeth);
    for (const int corner : indicesOf(outline))
        if (corner % 4 >= 2)
            outline[corner] = roots[corner];
    return prism(outline, {0, 0, to - from});
}

} // namespace

Shape instanceOf(const Shape& shape, const Vec3& shift, double angle, const Vec3& axis)
{
    gp_Trsf map;
    map.SetRotation(gp_Ax1({}, toVector(axis)), angle);
    map.SetTranslationPart(toVector(shift));
    return shape.Moved(map);
}

Shapes around(const Shape& shape, int count)
{
    return mapped(indicesOf(Indices(count)), [&](int place) { return instanceOf(shape, {}, 2 * pi * place / count); });
}

Shape together(const Shapes& shapes)
{
    TopoDS_Compound all;
    const BRep_Builder builder;
    builder.MakeCompound(all);
    for (const Shape& shape : shapes)
        builder.Add(all, shape);
    return all;
}

Shape tube(double bore, double diameter, double from, double to)
{
    return solidIn(revolved({{bore / 2, 0, from}, {diameter / 2, 0, from}, {diameter / 2, 0, to}, {bore / 2, 0, to}}));
}

Shape ball(const Vec3& centre, double diameter)
{
    return BRepPrimAPI_MakeSphere(toPoint(centre), diameter / 2).Shape();
}

Shape torus(double diameter, double thickness)
{
    return BRepPrimAPI_MakeTorus(diameter / 2, thickness / 2).Shape();
}

Shape grooved(const Shape& shape, double diameter, double thickness)
{
    return solidIn(BRepAlgoAPI_Cut(shape, torus(diameter, thickness)).Shape());
}

Shape hexScrew(double diameter, double length)
{
    return solidIn(plus(prism(ring({}, 1.9 * diameter, 6), {0, 0, 0.7 * diameter}),
                        {cylinder({0, 0, -length}, diameter, length)}));
}

Shape hexNut(double diameter)
{
    return solidIn(minus(prism(ring({}, 1.9 * diameter, 6), {0, 0, -0.8 * diameter}),
                         {cylinder({0, 0, -diameter}, diameter, 2 * diameter)}));
}

Shapes ballBearing(int balls)
{
    Shapes parts{grooved(tube(20, 28, -5, 5), 32, 6), grooved(tube(36, 44, -5, 5), 32, 6)};
    append(parts, around(ball({16, 0, 0}, 6), balls));
    return parts;
}

Shapes boltedFlange(int screws, double diameter)
{
    const Shapes holes = around(cylinder({30, 0, -20}, 6, 40), screws);
    Shapes parts{solidIn(minus(tube(20, diameter, -8, 0), holes)), solidIn(minus(tube(36, diameter, -13, -8), holes))};
    append(parts, around(instanceOf(hexScrew(6, 20), {30, 0, 0}), screws));
    append(parts, around(instanceOf(hexNut(6), {30, 0, -13}), screws));
    return parts;
}

Shapes spindle()
{
    const Shape key = box({7, -3, 84}, {6, 6, 12});
    Shapes parts{
        solidIn(
            minus(plus(cylinder({0, 0, -10}, 20, 115), {cylinder({0, 0, 5}, 25, 50)}), {box({7, -3, 80}, {6, 6, 20})})),
        key, solidIn(minus(toothedDisc(60, 12, 84, 96), {cylinder({0, 0, 80}, 20, 20), box({7, -3, 80}, {6, 6, 20})}))};
    const Shapes bearing = ballBearing(7);
    for (const double height : {0, 60})
        append(parts, mapped(bearing, [&](const Shape& part) { return instanceOf(part, {0, 0, height}); }));
    return parts;
}

Shapes planetarySet(bool withTeeth)
{
    const auto wheel = [&](double diameter, double from, double to) {
        return withTeeth ? toothedDisc(diameter, static_cast<int>(diameter / 3), from, to)
                         : cylinder({0, 0, from}, diameter, to - from);
    };
    const Shape shaft = cylinder({0, 0, -20}, 8, 50);
    Shapes parts{solidIn(minus(wheel(24, 0, 10), {shaft})), solidIn(minus(cylinder({}, 90, 10), {wheel(78, -1, 11)}))};
    // Toothed planets are a little too large, so that each touches the sun whatever its turn.
    append(parts, around(instanceOf(solidIn(minus(wheel(withTeeth ? 28 : 27, 0, 10), {shaft})), {25.5, 0, 0}), 3));
    parts.push_back(shaft);
    return parts;
}

Shapes screwedTiles(int tiles)
{
    const Shapes stack{solidIn(minus(box({-15, -15, -6}, {30, 30, 5}), {cylinder({0, 0, -10}, 6, 20)})),
                       tube(6, 13, -1, 0), hexScrew(6, 14), instanceOf(hexNut(6), {0, 0, -6})};
    const auto side = static_cast<int>(std::ceil(std::sqrt(tiles)));
    Shapes parts;
    for (int tile = 0; tile < tiles; ++tile) {
        const auto [row, column] = std::div(tile, side);
        for (const Shape& part : stack)
            parts.push_back(instanceOf(part, {30.0 * column, 30.0 * row, 0}));
    }
    return parts;
}

} // namespace cognate::samples
