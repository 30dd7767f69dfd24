#include "core/shape/measure/on_shape.h"

#include "core/base/error.h"
#include "core/model/model.h"
#include "core/model/occ.h"

#include <QCoreApplication>

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepGProp_Face.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <IntCurvesFace_ShapeIntersector.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <gp_Lin.hxx>

namespace cognate {
namespace {

/// Lengths are integrated, and points are projected, to this many millimetres.
constexpr double measuringPrecision = 1e-7;

Error notOnShape()
{
    return Error(QCoreApplication::translate(
        "Measurement", "This cannot be measured on the file's geometry. If the file has changed, open it again."));
}

/// The samples of an edge include the middle of each of its pieces, by which the pieces are found.
bool isPieceOf(const TopoDS_Edge& piece, const ModelEdge& edge)
{
    if (BRep_Tool::Degenerated(piece) || !BRep_Tool::IsGeometric(piece))
        return false;
    const BRepAdaptor_Curve curve(piece);
    const Vec3 middle = toVec3(curve.Value((curve.FirstParameter() + curve.LastParameter()) / 2));
    return anyOf(edge.points, [&](const Vec3& point) { return distance(point, middle) <= tolerance::length; });
}

TopoDS_Shape shapeOfItem(const TopoDS_Shape& whole, const ItemOnShape& wanted)
{
    const auto& [item, fileFaces] = wanted;
    if (item.kind != MeasuredItem::Kind::Face && item.kind != MeasuredItem::Kind::Edge)
        return BRepBuilderAPI_MakeVertex(toPoint(item.point));
    const TopTools_IndexedMapOfShape faces = fileFacesOf(whole);
    TopTools_IndexedMapOfShape candidates;
    for (const int face : fileFaces)
        if (face < faces.Extent())
            TopExp::MapShapes(faces(face + 1), item.kind == MeasuredItem::Kind::Face ? TopAbs_FACE : TopAbs_EDGE,
                              candidates);
    TopoDS_Compound pieces;
    BRep_Builder().MakeCompound(pieces);
    for (int index = 1; index <= candidates.Extent(); ++index)
        if (item.kind == MeasuredItem::Kind::Face || isPieceOf(TopoDS::Edge(candidates(index)), item.edge))
            BRep_Builder().Add(pieces, candidates(index));
    if (pieces.NbChildren() == 0)
        throw notOnShape();
    return pieces;
}

} // namespace

Measurement lengthOnShape(const TopoDS_Shape& shape, const ItemOnShape& edge)
{
    Measurement length{Measurement::Kind::Length, 0, edge.item.edge.points};
    for (TopExp_Explorer piece(shapeOfItem(shape, edge), TopAbs_EDGE); piece.More(); piece.Next())
        length.value +=
            GCPnts_AbscissaPoint::Length(BRepAdaptor_Curve(TopoDS::Edge(piece.Current())), measuringPrecision);
    return length;
}

Measurement leastDistanceOnShape(const TopoDS_Shape& shape, const ItemOnShape& first, const ItemOnShape& second)
{
    const BRepExtrema_DistShapeShape nearest(shapeOfItem(shape, first), shapeOfItem(shape, second));
    if (!nearest.IsDone() || nearest.NbSolution() == 0)
        throw notOnShape();
    return distanceFromTo(Measurement::Kind::LeastDistance, toVec3(nearest.PointOnShape1(1)),
                          toVec3(nearest.PointOnShape2(1)));
}

std::optional<Measurement> wallOnShape(const TopoDS_Shape& shape, const ItemOnShape& near, const ItemOnShape& far)
{
    const TopoDS_Face face =
        TopoDS::Face(TopExp_Explorer(shapeOfItem(shape, {near.item, {near.item.fileFace}}), TopAbs_FACE).Current());
    const gp_Pnt2d uv =
        ShapeAnalysis_Surface(BRep_Tool::Surface(face)).ValueOfUV(toPoint(near.item.point), measuringPrecision);
    gp_Pnt start;
    gp_Vec normal;
    BRepGProp_Face(face).Normal(uv.X(), uv.Y(), start, normal);
    if (normal.Magnitude() < tolerance::degenerate)
        return std::nullopt;

    const bool isMirrored = face.Location().Transformation().IsNegative();
    IntCurvesFace_ShapeIntersector exits;
    exits.Load(shapeOfItem(shape, far), measuringPrecision);
    exits.Perform(gp_Lin(start, isMirrored ? normal : -normal), tolerance::length, Precision::Infinite());
    if (!exits.IsDone() || exits.NbPnt() == 0)
        return std::nullopt;
    return distanceFromTo(Measurement::Kind::Wall, toVec3(start), toVec3(exits.Pnt(1)));
}

} // namespace cognate
