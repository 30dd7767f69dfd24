#include "core/analysis/analysis.h"
#include "core/model/model.h"
#include "core/shape/harmonics.h"
#include "core/shape/similarity.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>

#include <random>

namespace cognate::tests {
namespace {

ShapeDescriptor descriptorOf(const Shape& shape)
{
    return analyse(Model{shape}).descriptor;
}

Shape enlarged(const Shape& shape, double factor)
{
    gp_Trsf scaling;
    scaling.SetScaleFactor(factor);
    return BRepBuilderAPI_Transform(shape, scaling, true).Shape();
}

} // namespace

class DescriptorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void splitsAFunctionIntoItsDegrees()
    {
        // Over the sphere the mean square of (u·d) is 1/3, and that of the Legendre polynomial P2(u·d) is 1/5.
        const Vec3 u = unit({1, 2, 3});
        const auto norms = sphere::normsByDegree(mapped(
            sphere::directions(), [&](const Vec3& d) { return 2 + dot(u, d) + (3 * dot(u, d) * dot(u, d) - 1) / 2; }));
        COMPARE_NEAR(norms[0], 2, 1e-9);
        COMPARE_NEAR(norms[1], std::sqrt(1 / 3.0), 1e-9);
        COMPARE_NEAR(norms[2], std::sqrt(1 / 5.0), 1e-9);
        COMPARE_NEAR(std::accumulate(norms.begin() + 3, norms.end(), 0.0), 0, 1e-9);
    }

    void aBallHasOnlyDegreeZeroAndPeaksAtItsRadius()
    {
        const auto values =
            sphericalHarmonics(centredTriangles(analyse(Model{BRepPrimAPI_MakeSphere(7).Shape()}).mesh));
        QCOMPARE(sizeOf(values), 544);
        const Indices constants = filtered(indicesOf(values), [](int i) { return i % sphere::degreeCount == 0; });
        COMPARE_NEAR(sumOf(constants, [&](int i) { return values.at(i) * values.at(i); }), 1, 5e-3);
        // A ball's radius is its radius of gyration, and the 32 shells span 1.9 of those.
        const int peakShell = maxBy(constants, [&](int i) { return values.at(i); }) / sphere::degreeCount;
        COMPARE_NEAR(peakShell + 0.5, 32 / 1.9, 1);
    }

    void poseAndScaleChangeNothingButTheSize()
    {
        const ShapeDescriptor original = descriptorOf(bossPlate(80));
        std::mt19937 random(3);
        std::uniform_real_distribution<double> any(-1, 1);
        for (const double factor : {1.0, 0.1, 25.4}) {
            const Vec3 axis{any(random), any(random), any(random)};
            const ShapeDescriptor copy =
                descriptorOf(moved(enlarged(bossPlate(80), factor), axis * 200, axis, 3 * any(random)));
            QVERIFY(shapeSimilarity(original, copy, Preset::Shape) > 0.97);
            QVERIFY(shapeSimilarity(original, copy, Preset::Rough) > 0.97);
            QCOMPARE(shapeSimilarity(original, copy, Preset::ShapeAndSize) > 0.97, factor == 1);
            COMPARE_NEAR((Vec3{copy.size[0], copy.size[1], copy.size[2]} / factor), (Vec3{80, 60, 18}), 0.01);
        }
    }

    void eachPresetWeighsWhatItSays()
    {
        const ShapeDescriptor query = descriptorOf(motorPlate(80));
        const ShapeDescriptor blockOut = descriptorOf(plainPlate(80));
        const ShapeDescriptor sameHoles = descriptorOf(motorPlate(300));
        for (const Preset preset : allPresets)
            QCOMPARE(shapeSimilarity(query, query, preset), 1.0);
        QVERIFY(shapeSimilarity(query, blockOut, Preset::Rough) > shapeSimilarity(query, sameHoles, Preset::Rough));
        QVERIFY(shapeSimilarity(query, blockOut, Preset::SameFeatures) <
                shapeSimilarity(query, sameHoles, Preset::SameFeatures));
    }

    void aMeshIsComparedByItsShapeAloneEvenIfOpenOrInsideOut()
    {
        const Analysis part = analyse(Model{bossPlate(80)});
        const ShapeDescriptor other = descriptorOf(motorPlate(80));
        Mesh insideOut = part.mesh;
        for (Mesh::Patch& patch : insideOut.faces)
            patch.triangles = mapped(patch.triangles, [](const Mesh::Corners& old) {
                return Mesh::Corners{old[1], old[0], old[2]};
            });
        Mesh open = part.mesh;
        open.faces[maxBy(indicesOf(open.faces), [&](int face) { return -part.graph.fileFaces[face].area; })]
            .triangles = {};

        for (const Mesh& mesh : {insideOut, open}) {
            const ShapeDescriptor scan = analyse(mesh).descriptor;
            QVERIFY(shapeSimilarity(scan, part.descriptor, Preset::Shape) >
                    std::max(0.9, shapeSimilarity(scan, other, Preset::Shape)));
            QVERIFY(!reasonsFor(scan, part.descriptor, Preset::Shape).empty());
            QVERIFY(!contains(mapped(reasonsFor(scan, part.descriptor, Preset::Shape), &Reason::aspect),
                              Aspect::FeatureCounts));
        }
    }
};

COGNATE_TEST(DescriptorTest)

} // namespace cognate::tests

#include "descriptor_test.moc"
