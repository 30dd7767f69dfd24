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

namespace cognate {

Model excerptOf(const Model& model, const Indices& fileFaces, const QString& name)
{
    const TopTools_IndexedMapOfShape faces = fileFacesOf(model.shape);
    TopTools_DataMapOfShapeInteger firstFaceAt;
    Pairs touching;
    for (const int face : fileFaces) {
        if (face < 0 || face >= faces.Extent())
            throw Error(QCoreApplication::translate("Excerpt", "The model has no face %1.").arg(face + 1));
        for (TopExp_Explorer edge(faces(face + 1), TopAbs_EDGE); edge.More(); edge.Next())
            if (const int* other = firstFaceAt.Seek(edge.Current()))
                touching.emplace_back(face, *other);
            else
                firstFaceAt.Bind(edge.Current(), face);
    }

    const BRep_Builder builder;
    TopoDS_Compound shells;
    builder.MakeCompound(shells);
    for (const Indices& piece : connectedGroups(fileFaces, touching)) {
        TopoDS_Shell shell;
        builder.MakeShell(shell);
        for (const int face : piece)
            builder.Add(shell, faces(face + 1));
        builder.Add(shells, shell);
    }
    if (!BRepCheck_Analyzer(shells).IsValid())
        throw Error(QCoreApplication::translate(
            "Excerpt", "These faces are not valid geometry in their file. Repair the model in its CAD system."));
    return {.shape = shells, .name = name};
}

} // namespace cognate
