#include "core/io/fcstd/document_model.h"

#include "core/base/file_path.h"
#include "core/base/language.h"
#include "core/base/logging.h"
#include "core/base/tolerances.h"
#include "core/io/brep_reader.h"
#include "core/io/faceted_shape.h"
#include "core/io/fcstd/external_links.h"
#include "core/io/fcstd/scene.h"
#include "core/io/fcstd/stored_arrays.h"
#include "core/io/input_file.h"
#include "core/io/limits.h"
#include "core/io/mesh_reader.h"
#include "core/io/sewing.h"
#include "core/model/occ.h"

#include <QCoreApplication>

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <gp_Ax2.hxx>
#include <gp_Quaternion.hxx>

namespace cognate {
namespace {

/// Beside exact shapes, a mesh becomes a body with a flat face for each triangle. A mesh with more triangles than this
/// would take longer to analyse than most whole assemblies, so it is listed as left out.
constexpr size_t mostTrianglesAsFaces = 5000;

/// An affine map, split into a placement and the stretch that comes before it. OpenCASCADE can place a shape without
/// copying it, so all occurrences with the same stretch share one shape.
struct SplitPose {
    gp_Trsf placement;
    gp_Mat stretch; ///< It is upper triangular, and its last entry is negative if it mirrors.
};

/// This is the QR decomposition by Gram and Schmidt, with Q kept a rotation.
SplitPose splitPose(const AffineMap& pose)
{
    const gp_XYZ x = pose.linear.Column(1).Normalized();
    const gp_XYZ z = x.Crossed(pose.linear.Column(2)).Normalized();
    const gp_Mat rotation(x, z.Crossed(x), z);
    SplitPose split{.stretch = rotation.Transposed() * pose.linear};
    split.placement.SetRotation(gp_Quaternion(rotation).Normalized());
    split.placement.SetTranslationPart(pose.offset);
    return split;
}

bool isSameStretch(const gp_Mat& first, const gp_Mat& second)
{
    return allOf(Indices{1, 2, 3},
                 [&](int column) { return first.Column(column).IsEqual(second.Column(column), tolerance::roundoff); });
}

/// A uniform scale and a mirror keep planes and cylinders as they are. Any other stretch turns them into B-splines.
TopoDS_Shape stretchedShape(const TopoDS_Shape& shape, const gp_Mat& stretch)
{
    const double scale = stretch(1, 1);
    gp_Trsf similarity;
    similarity.SetScale({}, scale);
    if (stretch(3, 3) < 0) {
        gp_Trsf mirror;
        mirror.SetMirror(gp_Ax2());
        similarity.Multiply(mirror);
    }
    if (isSameStretch(stretch, similarity.VectorialPart()))
        return BRepBuilderAPI_Transform(shape, similarity, true).Shape();
    return facingOutward(BRepBuilderAPI_GTransform(shape, gp_GTrsf(stretch, {}), true).Shape());
}

bool showsFaces(const TopoDS_Shape& shape)
{
    return !shape.IsNull() && TopExp_Explorer(shape, TopAbs_FACE).More();
}

/// Makes a product of a shape that is in the model.
void addProduct(Model& model, const TopTools_IndexedMapOfShape& faces, const TopoDS_Shape& shape, const QString& label)
{
    model.productOfFace.resize(faces.Extent(), -1);
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        model.productOfFace[faces.FindIndex(face.Current()) - 1] = sizeOf(model.products);
    model.products.push_back({label});
}

class DocumentReader {
public:
    std::variant<Model, Mesh> read(const QString& path)
    {
        const DocumentFile& file = open(path);
        qCDebug(logging::files) << "FreeCAD" << file.document.release.toString() << "saved it"
                                << (file.document.hasViews ? "with" : "without") << "a window";
        Scene scene = sceneOf(file, [this](const DocumentFile& from, const QString& name) -> const DocumentFile& {
            const QString linked = QDir::cleanPath(from.folder.absoluteFilePath(name));
            if (!isFreeCadFile(linked))
                throw missingLinkedDocument(name);
            return open(linked);
        });
        std::erase_if(scene.occurrences, [this](const Occurrence& one) {
            return isMesh(one) ? trianglesOf(one).empty() : !showsFaces(shapeOf(one));
        });
        if (scene.occurrences.empty() && !scene.unread.empty())
            throw Error(
                QCoreApplication::translate(
                    "FreeCad", "The document shows only objects that Cognate cannot read: %1. Export it as STEP.")
                    .arg(listOfAll({scene.unread.begin(), scene.unread.end()})));
        if (!scene.occurrences.empty() && allOf(scene.occurrences, isMesh))
            return meshIn(scene);
        Model model = modelIn(scene);
        model.name = file.document.label;
        return model;
    }

private:
    static bool isMesh(const Occurrence& one) { return one.object->role == ObjectRole::Mesh; }

    const DocumentFile& open(const QString& path)
    {
        const QFileInfo info(path);
        if (!m_files.contains(canonicalPath(path))) {
            const ZipArchive archive(readFile(path));
            m_files.emplace(canonicalPath(path), DocumentFile{info.dir(), archive, parseDocument(archive)});
        }
        return m_files.at(canonicalPath(path));
    }

    const std::vector<gp_XYZ>& trianglesOf(const Occurrence& one)
    {
        const auto [known, isNew] = m_triangles.try_emplace(one.object);
        if (isNew)
            known->second = storedTriangles(one.file->archive.read(one.object->value("Mesh").text("file")));
        return known->second;
    }

    /// A stored shape has its object's placement as its location, which is taken off here.
    const TopoDS_Shape& shapeOf(const Occurrence& one)
    {
        const auto [known, isNew] = m_shapes.try_emplace(one.object);
        if (isNew)
            known->second =
                isMesh(one)
                    ? facetedShapeOf(mapped(trianglesOf(one), [](const gp_XYZ& corner) { return toVec3(corner); }))
                    : readBrep(one.file->archive.read(one.object->value("Shape").text("file"))).Located({});
        return known->second;
    }

    TopoDS_Shape placedShapeOf(const Occurrence& one)
    {
        const SplitPose pose = splitPose(one.pose);
        if (isSameStretch(pose.stretch, AffineMap().linear))
            return shapeOf(one).Moved(pose.placement);
        std::vector<std::pair<gp_Mat, TopoDS_Shape>>& copies = m_stretched[one.object];
        for (const auto& [stretch, copy] : copies)
            if (isSameStretch(stretch, pose.stretch))
                return copy.Moved(pose.placement);
        copies.emplace_back(pose.stretch, stretchedShape(shapeOf(one), pose.stretch));
        return copies.back().second.Moved(pose.placement);
    }

    Model modelIn(const Scene& scene)
    {
        TopoDS_Compound exact;
        const BRep_Builder builder;
        builder.MakeCompound(exact);
        std::vector<std::pair<TopoDS_Shape, QString>> labelled;
        for (const Occurrence& one : scene.occurrences)
            if (!isMesh(one))
                builder.Add(exact, labelled.emplace_back(placedShapeOf(one), one.object->label()).first);
        Model model{.shape = exact,
                    .kind = exact.NbChildren() > 1 ? ModelKind::Assembly : ModelKind::Part,
                    .units = "millimetre",
                    .unreadObjects = scene.unread};
        // Sewing goes by product, and loose faces of a document have always been sewn together. Doing otherwise would
        // renumber the faces that users' corrections refer to.
        if (TopExp_Explorer(exact, TopAbs_FACE, TopAbs_SOLID).More())
            return anyOf(scene.occurrences, isMesh) ? withMeshes(withSolidsClosed(model), scene) : model;
        const TopTools_IndexedMapOfShape faces = fileFacesOf(exact);
        for (const auto& [shape, label] : model.kind == ModelKind::Assembly ? labelled : decltype(labelled)())
            addProduct(model, faces, shape, label);
        return anyOf(scene.occurrences, isMesh) ? withMeshes(model, scene) : model;
    }

    /// The meshes come last, so that the exact faces keep the numbers that users' corrections refer to.
    Model withMeshes(Model model, const Scene& scene)
    {
        TopoDS_Compound all;
        const BRep_Builder builder;
        builder.MakeCompound(all);
        builder.Add(all, model.shape);
        for (const Occurrence& one : filtered(scene.occurrences, isMesh))
            if (trianglesOf(one).size() <= 3 * mostTrianglesAsFaces && showsFaces(shapeOf(one))) {
                builder.Add(all, placedShapeOf(one));
                model.kind = ModelKind::Assembly;
            } else if (!contains(model.unreadObjects, one.object->label())) {
                qCDebug(logging::files) << "The mesh" << one.object->label() << "is too fine or has no area";
                model.unreadObjects.push_back(one.object->label());
            }
        model.facetedFaces = fileFacesOf(all).Extent() - fileFacesOf(model.shape).Extent();
        model.shape = all;
        if (!model.products.empty())
            model.productOfFace.resize(model.productOfFace.size() + model.facetedFaces, -1);
        return model;
    }

    Mesh meshIn(const Scene& scene)
    {
        std::vector<Mesh::Point> corners;
        for (const Occurrence& one : scene.occurrences) {
            const std::vector<gp_XYZ>& own = trianglesOf(one);
            requireUnpackedSize((std::ssize(corners) + std::ssize(own)) * qint64{sizeof(Mesh::Point)});
            for (const gp_XYZ& corner : own) {
                const gp_XYZ at = one.pose(corner);
                corners.push_back({static_cast<float>(at.X()), static_cast<float>(at.Y()), static_cast<float>(at.Z())});
            }
            if (one.pose.linear.Determinant() < 0) // A mirror turns the triangles inside out.
                std::reverse(corners.end() - sizeOf(own), corners.end());
        }
        Mesh mesh = meshOfTriangles(corners);
        mesh.unreadObjects = scene.unread;
        return mesh;
    }

    std::map<QString, DocumentFile> m_files;
    std::map<const DocumentObject*, std::vector<gp_XYZ>> m_triangles;
    std::map<const DocumentObject*, TopoDS_Shape> m_shapes;
    std::map<const DocumentObject*, std::vector<std::pair<gp_Mat, TopoDS_Shape>>> m_stretched;
};

} // namespace

std::variant<Model, Mesh> readFreeCad(const QString& path)
{
    return DocumentReader().read(path);
}

} // namespace cognate
