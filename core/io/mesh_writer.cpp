#include "core/io/mesh_writer.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/io/output_file.h"

#include <QCoreApplication>

#include <assimp/Exporter.hpp>
#include <assimp/scene.h>
#include <bit>
#include <map>

namespace cognate {
namespace {

struct MeshWriterText {
    Q_DECLARE_TR_FUNCTIONS(MeshWriter)
};

// Assimp's scene owns, and deletes, all that is put into it.

aiMesh* joinedPatches(const Mesh& mesh, const Indices& faces, bool isGltf)
{
    // glTF is in metres and has +Y up, where the model has +Z.
    const float scale = isGltf ? 0.001F : 1;
    const auto upright = [&](const Vec3& v) { return isGltf ? aiVector3D(v.x, v.z, -v.y) : aiVector3D(v.x, v.y, v.z); };
    auto* joined = new aiMesh;
    joined->mPrimitiveTypes = aiPrimitiveType_TRIANGLE;
    for (const int face : faces) {
        joined->mNumVertices += mesh.faces[face].vertices.size();
        joined->mNumFaces += mesh.faces[face].triangles.size();
    }
    joined->mVertices = new aiVector3D[joined->mNumVertices];
    joined->mNormals = new aiVector3D[joined->mNumVertices];
    joined->mFaces = new aiFace[joined->mNumFaces];
    unsigned vertices = 0;
    aiFace* triangle = joined->mFaces;
    for (const int face : faces) {
        for (const auto& [a, b, c] : mesh.faces[face].triangles) {
            triangle->mNumIndices = 3;
            (triangle++)->mIndices = new unsigned[3]{vertices + a, vertices + b, vertices + c};
        }
        for (const Mesh::Vertex& vertex : mesh.faces[face].vertices) {
            joined->mVertices[vertices] = upright(vertex.point()) * scale;
            joined->mNormals[vertices++] = upright(vertex.normal());
        }
    }
    return joined;
}

aiMaterial* materialOf(Colour colour)
{
    constexpr float displayGamma = 2.2F; // Colours in glTF are linear.
    constexpr float plainGrey = 0.6F;
    const auto linear = [&](std::uint8_t value) {
        return colour.isSet() ? std::pow(value / 255.0F, displayGamma) : plainGrey;
    };
    const aiColor4D diffuse(linear(colour.red), linear(colour.green), linear(colour.blue), 1);
    const float metallic = 0;
    auto* material = new aiMaterial;
    material->AddProperty(&diffuse, 1, AI_MATKEY_COLOR_DIFFUSE);
    material->AddProperty(&metallic, 1, AI_MATKEY_METALLIC_FACTOR);
    return material;
}

} // namespace

QByteArray encodeMesh(const Mesh& mesh, const Indices& faces, FileFormat format)
{
    std::map<std::uint32_t, Indices> facesByColour;
    for (const int face : faces)
        if (!mesh.faces[face].triangles.empty())
            facesByColour[std::bit_cast<std::uint32_t>(mesh.faces[face].colour)].push_back(face);
    if (facesByColour.empty())
        throw Error(MeshWriterText::tr("These faces have no triangles. Export them as STEP."));

    const bool isStl = format == FileFormat::Stl;
    aiScene scene;
    scene.mRootNode = new aiNode;
    scene.mRootNode->mMeshes = new unsigned[facesByColour.size()];
    scene.mMeshes = new aiMesh*[facesByColour.size()];
    scene.mMaterials = new aiMaterial*[facesByColour.size()];
    for (const auto& [colour, some] : facesByColour) {
        const unsigned index = scene.mNumMeshes++;
        scene.mMeshes[index] = joinedPatches(mesh, some, !isStl);
        scene.mMeshes[index]->mMaterialIndex = index;
        scene.mMaterials[scene.mNumMaterials++] = materialOf(std::bit_cast<Colour>(colour));
        scene.mRootNode->mMeshes[scene.mRootNode->mNumMeshes++] = index;
    }
    Assimp::Exporter exporter;
    const aiExportDataBlob* blob = exporter.ExportToBlob(&scene, isStl ? "stlb" : "glb2");
    if (blob == nullptr) {
        qCDebug(logging::files) << "Assimp cannot write the mesh:" << exporter.GetErrorString();
        throw Error(MeshWriterText::tr("The mesh cannot be written. Choose another format."));
    }
    return {static_cast<const char*>(blob->data), static_cast<qsizetype>(blob->size)};
}

void writeStl(const Mesh& mesh, const QString& path)
{
    writeWholeFile(path, encodeMesh(mesh, indicesOf(mesh.faces), FileFormat::Stl));
}

} // namespace cognate
