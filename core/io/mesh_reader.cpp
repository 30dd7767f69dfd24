#include "core/io/mesh_reader.h"

#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/io/input_file.h"
#include "core/io/mesh_format.h"
#include "core/io/mesh_welding.h"
#include "core/io/plain_gltf.h"
#include "core/io/plain_mesh.h"

#include <QCoreApplication>
#include <QDir>

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <span>

namespace cognate {
namespace {

struct MeshReaderText {
    Q_DECLARE_TR_FUNCTIONS(MeshReader)
};

bool isGltf(FileFormat format)
{
    return format == FileFormat::Gltf || format == FileFormat::Glb;
}

/// The companions of a file in an archive are looked for in it first.
CompanionFiles companionsOf(const FileContent& content, const QString& path)
{
    return [&](const QString& name) -> std::optional<QByteArray> {
        if (const QString member = QDir::cleanPath(QFileInfo(content.member).path() + '/' + name);
            content.archive && content.archive->has(member))
            return content.archive->read(member);
        const QString file = QFileInfo(path).dir().filePath(name);
        return statusOfFile(file).isFile ? std::optional(readFile(file)) : std::nullopt;
    };
}

const aiScene* sceneOf(Assimp::Importer& importer, const FileContent& content, const QString& path, unsigned steps)
{
    const auto readAs = [&](const QByteArray& bytes, FileFormat format) {
        return importer.ReadFileFromMemory(bytes.constData(), bytes.size(), steps,
                                           QByteArray(keyword(format)).toLower());
    };
    if (!isGltf(content.format))
        return readAs(plainMesh(content), content.format);
    if (const std::optional<QByteArray> plain = plainGltf(content.bytes, companionsOf(content, path)))
        return readAs(*plain, FileFormat::Glb);
    return content.format == FileFormat::Glb ? readAs(content.bytes, content.format)
                                             : importer.ReadFile(bytesOfPath(path).constData(), steps);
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
    const aiScene* scene = sceneOf(importer, content, path, aiProcess_ValidateDataStructure | aiProcess_Triangulate);
    if (!scene || !scene->mRootNode) {
        const QString cause = QString::fromUtf8(importer.GetErrorString()).simplified();
        // Assimp has no error codes, and counts a file without triangles as a broken one.
        if (anyOf(std::array{"no faces", "no vertices", "no facets", "no data", "no meshes", "too small"},
                  [&](const char* words) { return cause.contains(words, Qt::CaseInsensitive); }))
            throw noTriangles();
        throw damagedMesh(cause);
    }
    std::vector<Mesh::Point> corners;
    // Only glTF has a unit, the metre. The other formats are taken to be in millimetres, as printers take them.
    aiMatrix4x4 toMillimetres;
    aiMatrix4x4::Scaling(aiVector3D(isGltf(content.format) ? 1000 : 1), toMillimetres);
    collectCorners(*scene, *scene->mRootNode, toMillimetres, corners);
    return corners;
}

} // namespace

Mesh readMesh(const FileContent& content, const QString& path)
{
    Mesh mesh = meshOfTriangles(cornersIn(content, path));
    // In glTF +Y is up, and here +Z. The mesh is turned after welding, so that the turn cannot change its fingerprint.
    return isGltf(content.format) ? placed(std::move(mesh), {.axes = {{{1, 0, 0}, {0, 0, 1}, {0, -1, 0}}}}) : mesh;
}

std::vector<Vec3> readMeshVertices(const FileContent& content, const QString& path)
{
    Assimp::Importer importer;
    std::vector<Vec3> vertices;
    if (const aiScene* scene = sceneOf(importer, content, path, 0))
        for (const aiMesh* mesh : std::span(scene->mMeshes, scene->mNumMeshes))
            for (const aiVector3D& vertex : std::span(mesh->mVertices, mesh->mNumVertices))
                vertices.push_back({vertex.x, vertex.y, vertex.z});
    return vertices;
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
