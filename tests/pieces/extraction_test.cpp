#include "core/reuse/freeform/face_sampling.h"
#include "core/reuse/freeform/freeform_feature.h"
#include "core/reuse/freeform/mesh_sampling.h"
#include "core/reuse/freeform/point_cloud.h"
#include "resources/samples/freeform_features.h"
#include "tests/pieces/piece_parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {
namespace {

using namespace pieces;

constexpr double bellVolume = 2 * pi * 3 * 36;

double domeAt(double x, double y)
{
    return -(x * x + 2 * y * y) / 900;
}

double bellOnDome(double x, double y)
{
    return domeAt(x, y) + bellAt(0, 0, 3, 6)(x, y);
}

Scan scanOfHeights(const Heights& heights, int grid = automaticGrid)
{
    return scanOf({.heights = gridOver(80, 80, finestGrid).with(heights), .exact = true}, grid);
}

} // namespace

class ExtractionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void filtersWavesByTheirLength()
    {
        const auto wave = [](double position, double length) { return std::cos(2 * pi * (position + 30) / length); };
        const HeightField field =
            gridOver(60, 60, 64).with([&](double x, double y) { return 2 * wave(x, 60) + wave(y, 5); });
        const HeightField swell = field.with([&](double x, double) { return 2 * wave(x, 60); });
        COMPARE_NEAR((lowPass(field, 17) - swell).peak(), 0.0, 0.005);
        COMPARE_NEAR((lowPass(swell, 60) + lowPass(swell, 60) - swell).peak(), 0.0, 1e-9);

        std::vector<Band> bands = spectrumOf(field);
        sortBy(bands, [](const Band& band) { return -band.amplitude; });
        COMPARE_NEAR(bands[0].wavelength, 60.0, 1e-9);
        COMPARE_NEAR(bands[0].amplitude, std::sqrt(2), 1e-9);
        COMPARE_NEAR(bands[1].wavelength, 5.0, 1e-9);
    }

    void liftsABumpOffACurvedFaceInAnyPose()
    {
        const Shape slab = slabUnder(bellOnDome);
        const Separation upright = separate(scanOfFace(AnalysedModel({slab}), 0));
        COMPARE_NEAR(upright.relief.volume(), bellVolume, 0.02 * bellVolume);
        COMPARE_NEAR(upright.relief.peak(), 3.0, 0.01);
        QVERIFY(upright.relief.size() < 55);

        const Separation posed = separate(scanOfFace(AnalysedModel({moved(slab, {7, -90, 4}, unit({1, 2, 3}), 2)}), 0));
        COMPARE_NEAR(posed.relief.volume(), upright.relief.volume(), 1);
        QVERIFY(similarityOf(signatureOf(posed.relief), signatureOf(upright.relief)) > 0.995);
    }

    void measuresAlongTheNormalsOfTheUnrolledBase()
    {
        // A bell 24 along a cylinder of radius 70, where that slopes by 20°.
        const Separation separation = separate(scanOfHeights([](double x, double y) {
            double z = 70;
            for (int step = 0; step < 12; ++step)
                z = std::sqrt(std::pow(70 + bellAt(24, 0, 1, 3)(70 * std::atan2(x, z), y), 2) - x * x);
            return z;
        }));
        COMPARE_NEAR(separation.relief.peak(), 1.0, 0.02);
        COMPARE_NEAR(separation.relief.volume(), 18 * pi, 0.05 * 18 * pi);
    }

    void findsABaseThatItsBorderDoesNotGiveAway()
    {
        const auto cushion = [](double x, double y) {
            return 2 * std::cos(x * pi / 80) * std::cos(y * pi / 80) + bellAt(0, 0, 3, 6)(x, y);
        };
        COMPARE_NEAR(separate(scanOfHeights(cushion)).relief.volume(), bellVolume, 0.05 * bellVolume);
    }

    void isNotMisledByAFeatureAtTheBorder()
    {
        const Scan scan = scanOfHeights([](double x, double y) { return domeAt(x, y) + bellAt(0, 36, 3, 3)(x, y); });
        COMPARE_NEAR((scan.base - scan.base.with(domeAt)).peak(), 0.0, 0.01);
    }

    void leavesNoMoatUnderALowPass()
    {
        const HeightField relief = separate(scanOfHeights(bellOnDome), 100).relief;
        COMPARE_NEAR(relief.volume(), bellVolume, 0.1 * bellVolume);
        QVERIFY(*std::min_element(relief.heights.begin(), relief.heights.end()) > -0.03);
    }

    void partsATextureFromTheSwellUnderIt()
    {
        const Scan scan =
            scanOfHeights([](double x, double y) { return bellOnDome(x, y) + 0.2 * std::cos(2 * pi * x / 4); });
        COMPARE_NEAR(std::abs(separate(scan, 9).relief.peak()), 0.2, 0.04);
        QVERIFY(separate(scan).relief.peak() > 3);
    }

    void samplesAsFinelyAsTheDetailNeeds()
    {
        const Scan wide = scanOfHeights(bellAt(0, 0, 3, 10));
        QCOMPARE(wide.surface.columns, 33);
        QVERIFY(wide.warnings.empty());
        QVERIFY(scanOfHeights(bellAt(0, 0, 1, 2)).surface.columns > 100);
        const Scan coarse = scanOfHeights(bellAt(0, 0, 1, 2), 20);
        QCOMPARE(coarse.surface.columns, 20);
        VERIFY_MENTIONS(coarse.warnings.at(0), "misses detail");
    }

    void takesWhatStandsInAFaceAndWarnsOfSharpEdges()
    {
        const AnalysedModel plate({pocketPlate(80)});
        const Scan scan = scanOfFace(plate, faceNear(plate, {41, 30, 8}));
        VERIFY_MENTIONS(scan.warnings.at(0), "Sharp edges");
        COMPARE_NEAR(separate(scan).relief.volume(), -600.0, 30);
    }

    void liftsARectangleOffAMesh()
    {
        const Mesh mesh = meshOf(gridOver(80, 80, 81).with(bellOnDome));
        const Separation separation = separate(scanOf(sampleWindow(mesh, {{2, 1, 3}, alongX, 56, 50}).heightSamples));
        COMPARE_NEAR(separation.relief.volume(), bellVolume, 0.05 * bellVolume);
        COMPARE_NEAR(separation.home.origin, Vec3(), 1);
    }

    void liftsARectangleOffTheNearSideOfAPointCloud()
    {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> any(-40, 40);
        QByteArray text = "x;y;z\r\n";
        for (int point = 0; point < 12'000; ++point) {
            const double x = any(random);
            const double y = any(random);
            text += QString("%1;%2;%3\r\n")
                        .arg(x)
                        .arg(y)
                        .arg(point % 3 == 0 ? -20 : bellOnDome(x, y))
                        .replace('.', ',')
                        .toLatin1();
        }
        const PointCloud cloud = readPointCloud(putFile(m_scratch / "scan.xyz", text));
        QCOMPARE(cloud.size(), 12'000);
        COMPARE_NEAR(separate(scanOf(sampleCloud(cloud, {{0, 0, 3}, alongX, 54, 54}))).relief.volume(), bellVolume,
                     0.05 * bellVolume);
        VERIFY_MENTIONS(refusalOf([&] { sampleCloud(cloud, {}); }), "folds over");
        VERIFY_MENTIONS(refusalOf([&] { readPointCloud(putFile(m_scratch / "cut.xyz", text + "1;2")); }), "Line 12002");
    }

    void readsThePointsOfAPlyFileWithoutFaces()
    {
        QByteArray text = "ply\nformat ascii 1.0\nelement vertex 64\nproperty float x\nproperty float y\nproperty "
                          "float z\nend_header\n";
        for (int point = 0; point < 64; ++point)
            text += QString("%1 %2 0.5\n").arg(point % 8).arg(point / 8).toLatin1();
        COMPARE_NEAR(readPointCloud(putFile(m_scratch / "points.ply", text)).at(63), (Vec3{7, 7, 0.5}), 1e-9);
    }

    void refusesASurfaceThatFoldsOrIsPlain()
    {
        const AnalysedModel rod({cylinder({}, 20, 30)});
        VERIFY_MENTIONS(refusalOf([&] { scanOfFace(rod, faceNear(rod, {0, 0, 15})); }), "folds over");
        const AnalysedModel mushroom(
            {plus(plainPlate(60), {cylinder({30, 30, 8}, 8, 4), cylinder({30, 30, 12}, 20, 2)})});
        VERIFY_MENTIONS(refusalOf([&] {
                            sampleModel(mushroom, meshOfCopy(mushroom.model), {}, {{20, 18, 8}, alongX, 36, 34});
                        }),
                        "folds over");
        VERIFY_MENTIONS(refusalOf([&] { requireFeature(separate(scanOfHeights(domeAt))); }), "Nothing stands out");
    }

    void signsAFeatureWhateverItsPoseAndScale()
    {
        std::mt19937 random(11);
        const auto any = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        const std::vector<FreeformFeature> known = freeformFeatures();
        QCOMPARE(sizeOf(known), 3);
        for (const FreeformFeature& feature : known)
            for (int round = 0; round < 3; ++round) {
                const PlacementFrame pose = PlacementFrame{{any(-8, 8), any(-8, 8)}}.turned(any(0, 6));
                const double scale = any(0.3, 5);
                const double gain = any(0.5, 2);
                const Signature signature =
                    signatureOf(gridOver(64 * scale, 60 * scale, 161).with([&](double x, double y) {
                        const Vec3 local = pose.local(Vec3{x, y} / scale);
                        return gain * feature.relief.heightAt(local.x, local.y);
                    }));
                for (const FreeformFeature& other : known) {
                    const double similarity = similarityOf(signature, other.signature);
                    QVERIFY2(&other == &feature ? similarity > 0.97 : similarity < 0.8,
                             qPrintable(feature.name + other.name + shown(similarity)));
                }
            }
    }

private:
    Scratch m_scratch;
};

COGNATE_TEST(ExtractionTest)

} // namespace cognate::tests

#include "extraction_test.moc"
