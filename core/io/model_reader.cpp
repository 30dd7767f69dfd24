#include "core/io/model_reader.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/io/brep_reader.h"
#include "core/io/fcstd/document_model.h"
#include "core/io/iges_reader.h"
#include "core/io/mesh_reader.h"
#include "core/io/sewing.h"
#include "core/io/step/step_facets.h"
#include "core/io/step/step_links.h"
#include "core/io/step/step_reader.h"
#include "core/io/step/step_text.h"
#include "core/io/step/step_triangles.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <BRepAdaptor_Surface.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

namespace cognate {
namespace {

struct ModelReaderText {
    Q_DECLARE_TR_FUNCTIONS(ModelReader)
};

/// Returns the corners of a mesh that was saved as a solid, with a flat face for each triangle. Returns none for any
/// other shape, or for so few triangles that they may be meant as faces.
std::vector<Mesh::Point> cornersOfFacets(const TopoDS_Shape& shape)
{
    constexpr size_t fewestFacets = 200; // A polyhedron that was designed as one seldom has more.
    std::vector<Mesh::Point> corners;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        const size_t before = corners.size();
        for (TopExp_Explorer wire(face.Current(), TopAbs_WIRE); wire.More(); wire.Next())
            for (BRepTools_WireExplorer edge(TopoDS::Wire(wire.Current())); edge.More(); edge.Next()) {
                const gp_Pnt point = BRep_Tool::Pnt(edge.CurrentVertex());
                corners.push_back(
                    {static_cast<float>(point.X()), static_cast<float>(point.Y()), static_cast<float>(point.Z())});
            }
        if (corners.size() != before + 3 ||
            BRepAdaptor_Surface(TopoDS::Face(face.Current()), false).GetType() != GeomAbs_Plane)
            return {};
    }
    return corners.size() >= 3 * fewestFacets ? corners : std::vector<Mesh::Point>();
}

bool hasLinkedParts(QByteArrayView plainStep, const QString& path)
{
    return anyOf(stepFilesLinkedFrom(plainStep, path), [&](const QString& linked) {
        return QFileInfo(linked).isFile() && QFileInfo(linked) != QFileInfo(path);
    });
}

} // namespace

std::variant<Model, Mesh> readShape(const QString& path, const Progress& progress)
{
    silenceOpenCascade();
    FileContent content = openModelFile(path);
    qCDebug(logging::files) << "Reading" << path << "as" << keyword(content.format);
    Model model;
    switch (content.format) {
    case FileFormat::Step:
        content.bytes = plainStepText(content.bytes, encodingOfFile(path));
        if (holdsOnlyTriangles(content.bytes) && !hasLinkedParts(content.bytes, path)) {
            qCDebug(logging::files) << "It has only tessellated faces, and is read as a mesh";
            return meshOfTriangles(trianglesInStep(content.bytes));
        }
        model = readStep(content.bytes, path, progress);
        break;
    case FileFormat::Iges: model = readIges(content.bytes); break;
    case FileFormat::Brep: model.shape = readBrep(content.bytes); break;
    case FileFormat::FreeCad: {
        std::variant<Model, Mesh> shown = readFreeCad(path);
        if (std::holds_alternative<Mesh>(shown))
            return shown;
        model = std::get<Model>(std::move(shown));
        break;
    }
    default: return readMesh(content, path);
    }
    if (model.shape.IsNull() || !TopExp_Explorer(model.shape, TopAbs_FACE).More())
        throw Error(
            ModelReaderText::tr("The file has no geometry: no solid or surface. Export it again with its bodies."));
    if (std::vector<Mesh::Point> corners = cornersOfFacets(model.shape); !corners.empty()) {
        qCDebug(logging::files) << "All its" << corners.size() / 3 << "faces are triangles, so it is read as a mesh";
        if (content.format == FileFormat::Step)
            append(corners, placedCorners(shapesWithoutExactFaces(content.bytes)));
        Mesh mesh = meshOfTriangles(corners);
        mesh.unreadObjects = model.unreadObjects;
        return mesh;
    }
    if (model.facetedFaces == 0) // Otherwise the exact faces are closed already, and sewing would mix the two kinds.
        model = withSolidsClosed(std::move(model));
    if (content.format == FileFormat::Step)
        model = withTessellatedProducts(std::move(model), content.bytes);
    qCDebug(logging::files) << "Left out:" << model.droppedFaces << "faces," << model.omittedBodies
                            << "tessellated bodies, and the files" << model.missingFiles;
    return model;
}

Model readModel(const QString& path)
{
    std::variant<Model, Mesh> shape = readShape(path);
    if (Model* model = std::get_if<Model>(&shape))
        return std::move(*model);
    throw Error(
        ModelReaderText::tr("The file is a mesh: it holds only triangles, and this needs exact faces. Export the "
                            "model from its CAD system as STEP."));
}

} // namespace cognate
