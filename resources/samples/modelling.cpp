#include "resources/samples/modelling.h"

#include "core/base/error.h"
#include "core/model/occ.h"

#include <QCoreApplication>

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>

namespace cognate::samples {
namespace {

Shape validResultOf(BRepBuilderAPI_MakeShape& maker)
{
    if (!maker.IsDone() || !BRepCheck_Analyzer(maker.Shape()).IsValid())
        throw Error(QCoreApplication::translate("Samples", "A sample part could not be modelled."));
    return maker.Shape();
}

Shape polygon(const std::vector<Vec3>& outline)
{
    BRepBuilderAPI_MakePolygon wire;
    for (const Vec3& corner : outline)
        wire.Add(toPoint(corner));
    wire.Close();
    return BRepBuilderAPI_MakeFace(wire.Wire());
}

template <class Operation>
Shape combined(const Shape& shape, const Shapes& tools)
{
    TopTools_ListOfShape arguments;
    arguments.Append(shape);
    TopTools_ListOfShape toolList;
    for (const Shape& tool : tools)
        toolList.Append(tool);
    Operation operation;
    operation.SetArguments(arguments);
    operation.SetTools(toolList);
    operation.Build();
    operation.SimplifyResult();
    return validResultOf(operation);
}

template <class Maker>
Shape blended(const Shape& shape, double size, const EdgeChoice& chosen)
{
    Maker maker(shape);
    TopTools_IndexedMapOfShape edges;
    TopExp::MapShapes(shape, TopAbs_EDGE, edges);
    for (int index = 1; index <= edges.Extent(); ++index) {
        const TopoDS_Edge& edge = TopoDS::Edge(edges(index));
        if (BRep_Tool::Degenerated(edge))
            continue;
        const BRepAdaptor_Curve curve(edge);
        const double middle = (curve.FirstParameter() + curve.LastParameter()) / 2;
        if (chosen(toVec3(curve.Value(middle)), unit(toVec3(curve.DN(middle, 1)))))
            maker.Add(size, edge);
    }
    maker.Build();
    return validResultOf(maker);
}

} // namespace

Shape box(const Vec3& corner, const Vec3& size)
{
    return BRepPrimAPI_MakeBox(toPoint(corner), toPoint(corner + size)).Solid();
}

Shape cylinder(const Vec3& base, double diameter, double height, const Vec3& direction)
{
    return BRepPrimAPI_MakeCylinder(gp_Ax2(toPoint(base), toVector(direction)), diameter / 2, height).Solid();
}

Shape cone(const Vec3& base, double baseDiameter, double topDiameter, double height, const Vec3& direction)
{
    return BRepPrimAPI_MakeCone(gp_Ax2(toPoint(base), toVector(direction)), baseDiameter / 2, topDiameter / 2, height)
        .Solid();
}

Shape prism(const std::vector<Vec3>& outline, const Vec3& sweep)
{
    BRepPrimAPI_MakePrism maker(polygon(outline), toVector(sweep));
    return validResultOf(maker);
}

Shape revolved(const std::vector<Vec3>& outline)
{
    BRepPrimAPI_MakeRevol maker(polygon(outline), gp::OZ());
    return validResultOf(maker);
}

std::vector<Vec3> ring(const Vec3& centre, double diameter, int count)
{
    std::vector<Vec3> points;
    points.reserve(count);
    for (int i = 0; i < count; ++i)
        points.push_back(centre + Vec3{std::cos(2 * pi * i / count), std::sin(2 * pi * i / count), 0} * (diameter / 2));
    return points;
}

Shape obround(const Vec3& from, const Vec3& to, double width, double height)
{
    const Vec3 side = unit(cross(alongZ, to - from)) * (width / 2);
    return plus(prism({from - side, to - side, to + side, from + side}, alongZ * height),
                {cylinder(from, width, height), cylinder(to, width, height)});
}

Shape plus(const Shape& shape, const Shapes& additions)
{
    return combined<BRepAlgoAPI_Fuse>(shape, additions);
}

Shape minus(const Shape& shape, const Shapes& tools)
{
    return combined<BRepAlgoAPI_Cut>(shape, tools);
}

EdgeChoice running(const Vec3& direction)
{
    return [direction](const Vec3&, const Vec3& tangent) { return parallel(tangent, direction); };
}

EdgeChoice levelAt(double height)
{
    return [height](const Vec3& middle, const Vec3& tangent) {
        return std::abs(middle.z - height) < tolerance::length && perpendicular(tangent, alongZ);
    };
}

Shape filleted(const Shape& shape, double radius, const EdgeChoice& edges)
{
    return blended<BRepFilletAPI_MakeFillet>(shape, radius, edges);
}

Shape chamfered(const Shape& shape, double leg, const EdgeChoice& edges)
{
    return blended<BRepFilletAPI_MakeChamfer>(shape, leg, edges);
}

Shape moved(const Shape& shape, const Vec3& shift, const Vec3& axis, double angle)
{
    gp_Trsf motion;
    motion.SetRotation(gp_Ax1(gp::Origin(), toVector(axis)), angle);
    motion.SetTranslationPart(toVector(shift));
    return BRepBuilderAPI_Transform(shape, motion, true).Shape();
}

} // namespace cognate::samples
