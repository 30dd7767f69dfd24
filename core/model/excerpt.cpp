#include "core/model/excerpt.h"

#include "core/base/error.h"
#include "core/base/grouping.h"

#include <QCoreApplication>

#include <BRepCheck_Analyzer.hxx>
#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Shell.hxx>

#include <set>

namespace cognate {
namespace {

void requireValid(const TopoDS_Shape& shape)
{
    if (!BRepCheck_Analyzer(shape).IsValid())
        throw Error(QCoreApplication::translate(
            "Excerpt", "These faces are not valid geometry in their file. Repair the model in its CAD system."));
}

} // namespace

Model excerptOf(const Model& model, const Indices& fileFaces, const QString& name)
{
    const TopTools_IndexedMapOfShape faces = fileFacesOf(model.shape);
    for (const int face : fileFaces)
        if (face < 0 || face >= faces.Extent())
            throw Error(QCoreApplication::translate("Excerpt", "The model has no face %1.").arg(face + 1));
    if (sizeOf(fileFaces) == faces.Extent()) {
        requireValid(model.shape);
        return model;
    }

    const BRep_Builder builder;
    TopoDS_Compound bodies;
    builder.MakeCompound(bodies);
    std::set<int> loose(fileFaces.begin(), fileFaces.end());
    for (TopExp_Explorer solid(model.shape, TopAbs_SOLID); solid.More(); solid.Next()) {
        Indices own;
        for (TopExp_Explorer face(solid.Current(), TopAbs_FACE); face.More(); face.Next())
            own.push_back(faces.FindIndex(face.Current()) - 1);
        if (!allOf(own, [&](int face) { return loose.contains(face); }))
            continue;
        builder.Add(bodies, solid.Current());
        for (const int face : own)
            loose.erase(face);
    }

    TopTools_DataMapOfShapeInteger firstFaceAt;
    Pairs touching;
    for (const int face : loose) {
        for (TopExp_Explorer edge(faces(face + 1), TopAbs_EDGE); edge.More(); edge.Next())
            if (const int* other = firstFaceAt.Seek(edge.Current()))
                touching.emplace_back(face, *other);
            else
                firstFaceAt.Bind(edge.Current(), face);
    }

    for (const Indices& piece : connectedGroups(Indices(loose.begin(), loose.end()), touching)) {
        TopoDS_Shell shell;
        builder.MakeShell(shell);
        for (const int face : piece)
            builder.Add(shell, faces(face + 1));
        builder.Add(bodies, shell);
    }
    requireValid(bodies);
    return {.shape = bodies, .name = name};
}

} // namespace cognate
