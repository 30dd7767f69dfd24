// Makes solids of the loose faces that IGES and many STEP exporters write.
//
// The faces are sewn, product by product where that is possible, and each shell that closes becomes a solid or the
// cavity of one. Every face keeps its product and its colour. Missing faces are never made up, so a shell with a hole,
// or with a gap beyond the sewing tolerance, stays open.

#include "core/io/sewing.h"

#include "core/base/collections.h"
#include "core/base/logging.h"

#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepTools_ReShape.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_ShapeTolerance.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <map>

namespace cognate {
namespace {

/// Faces are sewn across twice their own tolerance, but within these bounds in millimetres. Exporters understate their
/// gaps, and a wider reach would swallow small faces.
constexpr double leastSewingTolerance = 1e-3;
constexpr double mostSewingTolerance = 0.1;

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

/// Returns the solids among sewn faces, with each shell that lies within another as its cavity, and then what stays
/// open.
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

bool isInsideOut(const TopoDS_Shape& solid)
{
    BRepClass3d_SolidClassifier classifier(solid);
    classifier.PerformInfinitePoint(Precision::Confusion());
    return classifier.State() == TopAbs_IN;
}

/// Moves what is known by file face to where `became` finds each face in the new shape.
template <class T>
std::vector<T> renumbered(const std::vector<T>& values, const Indices& became, int faceCount, const T& unknown)
{
    std::vector<T> moved(values.empty() ? 0 : faceCount, unknown);
    for (const int face : indicesOf(values))
        if (became[face] >= 0)
            moved[became[face]] = values[face];
    return moved;
}

} // namespace

TopoDS_Shape facingOutward(const TopoDS_Shape& shape)
{
    BRepTools_ReShape turning;
    for (const TopoDS_Shape& solid : partsOf(shape, TopAbs_SOLID))
        if (isInsideOut(solid)) {
            qCDebug(logging::files) << "A solid was inside out, and is turned";
            TopoDS_Shape turned = solid.EmptyCopied();
            for (TopoDS_Iterator shell(solid); shell.More(); shell.Next())
                BRep_Builder().Add(turned, shell.Value().Reversed());
            turning.Replace(solid, turned);
        }
    return turning.Apply(shape, TopAbs_SOLID);
}

Model withSolidsClosed(Model model)
{
    const std::vector<TopoDS_Shape> loose = partsOf(model.shape, TopAbs_FACE, TopAbs_SOLID);
    if (loose.empty())
        return model;
    const TopTools_IndexedMapOfShape before = fileFacesOf(model.shape);
    // Parts that touch must not be sewn to each other, but some exporters make a product of each face.
    std::map<int, std::vector<TopoDS_Shape>> looseOfProduct;
    for (const TopoDS_Shape& face : loose)
        looseOfProduct[model.productOfFace.empty() ? -1 : model.productOfFace[before.FindIndex(face) - 1]].push_back(
            face);
    const bool isFaceByFace = looseOfProduct.size() == loose.size() && loose.size() > 1;
    if (isFaceByFace)
        looseOfProduct = {{-1, loose}};

    std::vector<TopoDS_Shape> bodies = partsOf(model.shape, TopAbs_SOLID);
    const size_t givenSolids = bodies.size();
    std::vector<TopoDS_Shape> faces(before.cbegin(), before.cend());
    for (const auto& [product, ofProduct] : looseOfProduct) {
        const TopoDS_Compound all = compoundOf(ofProduct);
        BRepBuilderAPI_Sewing sewing(std::clamp(2 * ShapeAnalysis_ShapeTolerance().Tolerance(all, 1),
                                                leastSewingTolerance, mostSewingTolerance));
        sewing.Load(all);
        sewing.Perform();
        append(bodies, closed(sewing.SewedShape()));
        for (const TopoDS_Shape& face : ofProduct)
            faces[before.FindIndex(face) - 1] = sewing.ModifiedSubShape(face);
    }

    qCDebug(logging::files) << "Sewed" << loose.size() << "loose faces into" << bodies.size() - givenSolids << "bodies";
    model.shape = compoundOf(bodies);
    const TopTools_IndexedMapOfShape after = fileFacesOf(model.shape);
    const Indices became = mapped(faces, [&](const TopoDS_Shape& face) { return after.FindIndex(face) - 1; });
    model.faceColours = renumbered(model.faceColours, became, after.Extent(), {});
    model.productOfFace = renumbered(model.productOfFace, became, after.Extent(), -1);
    if (isFaceByFace && givenSolids == 0 && bodies.size() == 1) {
        model.kind = ModelKind::Part;
        model.products.clear();
        model.productOfFace.clear();
    }
    return model;
}

} // namespace cognate
