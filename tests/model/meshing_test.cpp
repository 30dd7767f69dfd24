#include "core/model/face_graph_builder.h"
#include "core/model/meshing.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

Mesh meshOfShape(const Shape& shape)
{
    return buildMesh({shape}, buildFaceGraph(shape));
}

/// By the divergence theorem, so it is right only if the triangles close and all face outward.
double enclosedVolume(const Mesh& mesh)
{
    double volume = 0;
    for (const Mesh::Patch& patch : mesh.faces)
        for (const auto& [a, b, c] : patch.triangles)
            volume += dot(patch.vertices[a].point(), cross(patch.vertices[b].point(), patch.vertices[c].point())) / 6;
    return volume;
}

} // namespace

class MeshingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void enclosesTheVolumeOfTheSolid()
    {
        COMPARE_NEAR(enclosedVolume(meshOfShape(pocketPlate(80))), 80 * 60 * 8 - 20 * 10 * 3, 0.01);
        const double holes = pi * (10 * 10 + 4 * 2 * 2) * 8;
        COMPARE_NEAR(enclosedVolume(meshOfShape(motorPlate(80))), 80 * 60 * 8 - holes, 0.02 * holes);
    }

    void pointsNormalsOutOfTheMaterial()
    {
        const Mesh mesh = meshOfShape(minus(cylinder({}, 30, 10), {cylinder({}, 20, 10)}));
        QCOMPARE(sizeOf(mesh.faces), 4);
        QVERIFY(allOf(mesh.faces, [](const Mesh::Patch& patch) { return !patch.vertices.empty(); }));
        for (const Mesh::Patch& patch : mesh.faces)
            for (const Mesh::Vertex& vertex : patch.vertices) {
                const Vec3 middleOfWall = unit(across(vertex.point(), alongZ)) * 12.5 + alongZ * 5;
                QVERIFY(dot(vertex.normal(), vertex.point() - middleOfWall) > 2);
            }
    }

    void staysCloseToACylinderWithAWindow()
    {
        const Shape tube = minus(cylinder({}, 40, 60), {cylinder({}, 30, 60), cylinder({0, 0, 25}, 18, 30, {1, 1, 0})});
        const FaceGraph graph = buildFaceGraph(tube);
        constexpr double deflection = 0.02;
        const std::vector<Mesh::Patch> patches = patchesOf(tube, deflection);
        for (const int face : indicesOf(patches)) {
            const Surface& surface = graph.faces[graph.fileFaces[face].merged].surface;
            const Mesh::Vertices& vertices = patches[face].vertices;
            double area = 0;
            for (const auto& [a, b, c] : patches[face].triangles) {
                const std::array corners{vertices[a].point(), vertices[b].point(), vertices[c].point()};
                area += dot(cross(corners[1] - corners[0], corners[2] - corners[0]), vertices[a].normal()) / 2;
                if (surface.isCylinder())
                    COMPARE_NEAR(surface.axis.distanceTo((corners[0] + corners[1] + corners[2]) / 3), surface.radius,
                                 2 * deflection);
            }
            COMPARE_NEAR(area, graph.fileFaces[face].area, 0.01 * area);
        }
    }

    void leavesSeamsOutOfTheEdges() { QCOMPARE(sizeOf(meshOfShape(cylinder({}, 10, 10)).edges), 2); }
};

COGNATE_TEST(MeshingTest)

} // namespace cognate::tests

#include "meshing_test.moc"
