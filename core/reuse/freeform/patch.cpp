#include "core/reuse/freeform/patch.h"

#include "core/base/fault.h"
#include "core/model/occ.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BSplCLib.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TColStd_Array1OfInteger.hxx>

namespace cognate::pieces {
namespace {

constexpr int splineDegree = 3;

/// The not-a-knot end condition: there is a knot at each node but the second and the last but one, so a spline has as
/// many poles as there are nodes.
struct Knots {
    Knots(int nodes, double step)
        : parameters(1, nodes), values(1, nodes - 2), multiplicities(1, nodes - 2), flat(1, nodes + splineDegree + 1)
    {
        for (int node = 1; node <= nodes; ++node)
            parameters(node) = (node - 1) * step;
        for (int knot = 1; knot <= nodes - 2; ++knot) {
            const bool atEnd = knot == 1 || knot == nodes - 2;
            values(knot) = parameters(knot == 1 ? 1 : knot + (atEnd ? 2 : 1));
            multiplicities(knot) = atEnd ? splineDegree + 1 : 1;
        }
        BSplCLib::KnotSequence(values, multiplicities, flat);
    }

    /// Replaces every `stride`th point from `first` on by the poles of the spline through them.
    void interpolate(std::vector<Vec3>& points, int first, int stride) const
    {
        TColgp_Array1OfPnt line(1, parameters.Size());
        TColStd_Array1OfInteger derivatives(1, parameters.Size());
        derivatives.Init(0);
        for (int i = 0; i < line.Size(); ++i)
            line(i + 1) = toPoint(points[first + i * stride]);
        int singular = 0;
        BSplCLib::Interpolate(splineDegree, flat, parameters, derivatives, line, singular);
        for (int i = 0; i < line.Size(); ++i)
            points[first + i * stride] = toVec3(line(i + 1));
    }

    TColStd_Array1OfReal parameters;
    TColStd_Array1OfReal values;
    TColStd_Array1OfInteger multiplicities;
    TColStd_Array1OfReal flat;
};

} // namespace

TopoDS_Face patchOf(const Drape& laid)
{
    const int columns = laid.heights.columns;
    const int rows = laid.heights.rows;
    COGNATE_REQUIRE(columns > splineDegree && rows > splineDegree && sizeOf(laid.nodes) == columns * rows);
    const Knots across(columns, laid.heights.stepX());
    const Knots along(rows, laid.heights.stepY());
    const auto polesThrough = [&](std::vector<Vec3> points) {
        for (int row = 0; row < rows; ++row)
            across.interpolate(points, row * columns, 1);
        for (int column = 0; column < columns; ++column)
            along.interpolate(points, column, columns);
        return points;
    };
    const std::vector<Vec3> base = polesThrough(mapped(laid.nodes, &Sample::point));
    const std::vector<Vec3> raised =
        polesThrough(mapped(indicesOf(laid.nodes), [&](int node) { return laid.raised(node); }));

    // The outer two rings of poles alone decide position and slope at the border.
    TColgp_Array2OfPnt poles(1, columns, 1, rows);
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column) {
            const bool outer = std::min({row, column, rows - 1 - row, columns - 1 - column}) < 2;
            poles(column + 1, row + 1) = toPoint((outer ? base : raised)[row * columns + column]);
        }
    const Handle(Geom_Surface) surface = new Geom_BSplineSurface(
        poles, across.values, along.values, across.multiplicities, along.multiplicities, splineDegree, splineDegree);
    return BRepBuilderAPI_MakeFace(surface, Precision::Confusion());
}

} // namespace cognate::pieces
