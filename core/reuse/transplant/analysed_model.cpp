#include "core/reuse/transplant/analysed_model.h"

#include "core/base/error.h"
#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/model/meshing.h"

#include <QCoreApplication>

#include <BRepBuilderAPI_Copy.hxx>
#include <TopoDS.hxx>

namespace cognate::pieces {

AnalysedModel::AnalysedModel(Model read)
    : model(std::move(read)), faces(fileFacesOf(model.shape)), graph(buildFaceGraph(model.shape)),
      tree(recogniseFeatures(graph))
{
}

AnalysedModel::AnalysedModel(Model read, FaceGraph itsGraph, FeatureTree itsTree)
    : model(std::move(read)), faces(fileFacesOf(model.shape)), graph(std::move(itsGraph)), tree(std::move(itsTree))
{
}

TopoDS_Face AnalysedModel::face(int fileFace) const
{
    return TopoDS::Face(faces(fileFace + 1));
}

const Surface& AnalysedModel::surfaceOf(int fileFace) const
{
    return graph.faces[graph.fileFaces[fileFace].merged].surface;
}

const Indices& AnalysedModel::piecesWith(int fileFace) const
{
    return tree.piecesOfFace[graph.fileFaces[fileFace].merged];
}

void AnalysedModel::requireFaces(const Indices& fileFaces) const
{
    for (const int fileFace : fileFaces)
        if (fileFace < 0 || fileFace >= faces.Extent())
            throw Error(QCoreApplication::translate("Pieces", "There is no face %1: the faces are 1 to %2.")
                            .arg(fileFace + 1)
                            .arg(faces.Extent()));
}

Mesh meshOfCopy(Model model)
{
    model.shape = BRepBuilderAPI_Copy(model.shape, false).Shape();
    return buildMesh(model, buildFaceGraph(model.shape));
}

} // namespace cognate::pieces
