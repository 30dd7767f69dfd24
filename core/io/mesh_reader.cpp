#include "core/io/mesh_reader.h"

#include "core/base/error.h"
#include "core/io/mesh_format.h"
#include "core/io/mesh_welding.h"

#include <QCoreApplication>
#include <QFile>

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <map>
#include <span>

namespace cognate {
namespace {

struct MeshReaderText {
    Q_DECLARE_TR_FUNCTIONS(MeshReader)
};

/// Only glTF has a unit. The other formats are taken to be in millimetres, as printers take them.
float millimetresPerUnit(FileFormat format)
{
    return format == FileFormat::Gltf || format == FileFormat::Glb ? 1000 : 1;
}

const aiScene* sceneOf(Assimp::Importer& importer, const FileContent& content, const QString& path)
{
    constexpr unsigned steps = aiProcess_ValidateDataStructure | aiProcess_Triangulate;
    if (content.format == FileFormat::Gltf)
        return importer.ReadFile(QFile::encodeName(path).constData(), steps);
    static const std::map<FileFormat, const char*> suffixes{{FileFormat::Stl, "stl"},
                                                            {FileFormat::Obj, "obj"},
                                                            {FileFormat::Ply, "ply"},
                                                            {FileFormat::Off, "off"},
                                                            {FileFormat::Glb, "glb"}};
    return importer.ReadFileFromMemory(content.bytes.constData(), content.bytes.size(), steps,
                                       suffixes.at(content.format));
}

/// Adds the corners of all triangles at and under a node, three by three.
void collectCorners(const aiScene& scene, const aiNode& node, const aiMatrix4x4& above,
                    std::vector<Mesh::Point>& corners)
{
    const aiMatrix4x4 placement = above * node.mTransformation;
    const auto order = placement.Determinant() < 0 ? std::array{0, 2, 1} : std::array{0, 1, 2};
    for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) {
        const aiMesh& mesh = *scene.mMeshes[index];
        for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces))
            if (face.mNumIndices == 3)
                for (const int corner : order) {
                    const aiVector3D point = placement * mesh.mVertices[face.mIndices[corner]];
                    corners.push_back({point.x, point.y, point.z});
                }
    }
    for (const aiNode* child : std::span(node.mChildren, node.mNumChildren))
        collectCorners(scene, *child, placement, corners);
}

Error noTriangles()
{
    return Error(
        MeshReaderText::tr("The file has no triangles. Export the model as a surface, not as points or lines."));
}

std::vector<Mesh::Point> cornersIn(const FileContent& content, const QString& path)
{
    Assimp::Importer importer;
    const aiScene* scene = sceneOf(importer, content, path);
    if (!scene || !scene->mRootNode) {
        const QString cause = QString::fromUtf8(importer.GetErrorString()).simplified();
        // Assimp has no error codes, and counts a file without triangles as a broken one.
        if (anyOf(std::array{"no faces", "no vertices", "no facets", "no data", "no meshes", "too small"},
                  [&](const char* words) { return cause.contains(words, Qt::CaseInsensitive); }))
            throw noTriangles();
        throw Error(MeshReaderText::tr("The file cannot be read as a mesh (%1). Export it again.").arg(cause));
    }
    std::vector<Mesh::Point> corners;
    aiMatrix4x4 toMillimetres;
    aiMatrix4x4::Scaling(aiVector3D(millimetresPerUnit(content.format)), toMillimetres);
    collectCorners(*scene, *scene->mRootNode, toMillimetres, corners);
    return corners;
}

} // namespace

Mesh readMesh(const FileContent& content, const QString& path)
{
    requireWholeMesh(content);
    return meshOfTriangles(cornersIn(content, path));
}

Mesh meshOfTriangles(const std::vector<Mesh::Point>& corners)
{
    if (!allOf(corners, [](const Mesh::Point& corner) { return std::isfinite(norm(toVec3(corner))); }))
        throw Error(MeshReaderText::tr("Some coordinates in the file are not finite numbers. Export it again."));
    Mesh mesh = weldedMesh(corners);
    if (mesh.faces.front().triangles.empty())
        throw noTriangles();
    return mesh;
}

} // namespace cognate
