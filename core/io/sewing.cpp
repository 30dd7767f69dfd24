#include "core/io/sewing.h"

#include "core/base/collections.h"

#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_ShapeTolerance.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

namespace cognate {
namespace {

TopoDS_Compound compoundOf(const std::vector<TopoDS_Shape>& shapes)
{
    TopoDS_Compound all;
    const BRep_Builder builder;
    builder.MakeCompound(all);
    for (const TopoDS_Shape& shape : shapes)
        builder.Add(all, shape);
    return all;
}

std::vector<TopoDS_Shape> partsOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum type,
                                  TopAbs_ShapeEnum outside = TopAbs_SHAPE)
{
    std::vector<TopoDS_Shape> found;
    for (TopExp_Explorer part(shape, type, outside); part.More(); part.Next())
        found.push_back(part.Current());
    return found;
}

/// The solids among sewn faces, with each shell that lies within another as its cavity, and then what stays open.
std::vector<TopoDS_Shape> closed(const TopoDS_Shape& sewn)
{
    std::vector<TopoDS_Shape> bodies;
    TopoDS_Solid shells;
    const BRep_Builder builder;
    builder.MakeSolid(shells);
    for (const TopoDS_Shape& shell : partsOf(sewn, TopAbs_SHELL))
        if (BRep_Tool::IsClosed(shell))
            builder.Add(shells, shell);
        else
            bodies.push_back(shell);
    append(bodies, partsOf(sewn, TopAbs_FACE, TopAbs_SHELL));
    if (shells.NbChildren() == 0)
        return bodies;
    ShapeFix_Solid nesting(shells);
    nesting.FixShellMode() = 0;
    nesting.Perform();
    std::vector<TopoDS_Shape> solids = partsOf(nesting.Shape(), TopAbs_SOLID);
    append(solids, bodies);
    return solids;
}

} // namespace

Model withSolidsClosed(Model model)
{
    const std::vector<TopoDS_Shape> loose = partsOf(model.shape, TopAbs_FACE, TopAbs_SOLID);
    if (loose.empty())
        return model;
    const double gap = std::clamp(2 * ShapeAnalysis_ShapeTolerance().Tolerance(compoundOf(loose), 1), 1e-3, 0.1);
    BRepBuilderAPI_Sewing sewing(gap);
    sewing.Load(compoundOf(loose));
    sewing.Perform();
    std::vector<TopoDS_Shape> bodies = partsOf(model.shape, TopAbs_SOLID);
    append(bodies, closed(sewing.SewedShape()));

    const TopTools_IndexedMapOfShape before = fileFacesOf(model.shape);
    model.shape = compoundOf(bodies);
    const TopTools_IndexedMapOfShape after = fileFacesOf(model.shape);
    std::vector<Colour> colours(model.faceColours.empty() ? 0 : after.Extent());
    for (const int face : indicesOf(model.faceColours))
        if (const int now = after.FindIndex(sewing.ModifiedSubShape(before(face + 1))); now > 0)
            colours[now - 1] = model.faceColours[face];
    model.faceColours = std::move(colours);
    return model;
}

} // namespace cognate
