#include "core/analysis/analysis.h"
#include "core/model/model.h"
#include "core/picture/renderer.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

#include <BRepPrimAPI_MakeSphere.hxx>

#include <png.h>

namespace cognate::tests {
namespace {

/// Shows 100 × 100 mm around the middle of a plate that is 80 long.
const Camera fromAbove{.towardEye = alongZ, .up = alongY, .centre = {40, 30, 0}, .width = 100, .height = 100};

/// The file faces of all features but the primary shape.
Indices featureFacesOf(const Analysis& part)
{
    const Features& features = part.tree.features;
    return part.tree.fileFacesOf(filtered(indicesOf(features), [&](int f) { return features[f].parent != noFeature; }));
}

bool isOrange(const Colour& colour)
{
    return colour.red > colour.blue + 60;
}

} // namespace

class RendererTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void coversTheAreaOfTheShape()
    {
        const Mesh mesh = analyse({motorPlate(80)}).mesh;
        const Image holed = render(mesh, ownColours(mesh), fromAbove, 300, 200);
        const Mesh plainMesh = analyse({plainPlate(80)}).mesh;
        const Image plain = render(plainMesh, ownColours(plainMesh), fromAbove, 300, 200);
        QCOMPARE(sizeOf(holed.pixels), 300 * 200);
        QCOMPARE(holed.at(0, 0).alpha, 0);
        COMPARE_NEAR(sumOf(holed.pixels, &Colour::alpha) / sumOf(plain.pixels, &Colour::alpha),
                     1 - pi * (10 * 10 + 4 * 2 * 2) / (80 * 60), 0.01);
    }

    void drawsFacesWhereTheyAre()
    {
        const Analysis part = analyse({minus(plainPlate(80), {box({5, 35, 5}, {20, 20, 3})})});
        const Image image = render(part.mesh, highlighting(part.mesh, featureFacesOf(part)), fromAbove, 100, 100);
        QVERIFY(isOrange(image.at(27, 36)));
        for (const Colour& mirrored : {image.at(73, 36), image.at(27, 64)})
            QVERIFY(mirrored.alpha == 255 && !isOrange(mirrored));
    }

    void hidesWhatIsBehind()
    {
        const Analysis part = analyse({pocketPlate(80)});
        Camera fromBelow = fromAbove;
        fromBelow.towardEye = -alongZ;
        const Indices seen = sortedUnique(visibleFaces(part.mesh, fromBelow, 64));
        QCOMPARE(sizeOf(seen), 1);
        COMPARE_NEAR(part.graph.fileFaces[seen[0]].centroid, (Vec3{40, 30, 0}), 1e-6);
    }

    void showsTheWholePartFromItsDetailedSideInAnyPose()
    {
        for (const double angle : {0.0, 1.1, pi}) {
            const Analysis part = analyse({moved(pocketPlate(80), {500, 0, -90}, {1, 0.3, 0}, angle)});
            const Image image =
                render(part.mesh, highlighting(part.mesh, featureFacesOf(part)), overviewCamera(part.mesh), 100, 100);
            QVERIFY(countOf(image.pixels, isOrange) > 30);
            for (int i = 0; i < 100; ++i)
                QCOMPARE(image.at(i, 0).alpha + image.at(i, 99).alpha + image.at(0, i).alpha + image.at(99, i).alpha,
                         0);
        }
    }

    void closesInOnASmallRegion()
    {
        const Analysis part = analyse({moved(pocketPlate(400), {}, alongX, pi)});
        const Indices pocket = featureFacesOf(part);
        const Image image =
            render(part.mesh, highlighting(part.mesh, pocket), closeUpCamera(part.mesh, pocket, {}), 100, 100);
        QVERIFY(countOf(image.pixels, isOrange) > 500);
    }

    void showsASealedCavityThroughThePart()
    {
        const Analysis part = analyse({minus(plainPlate(80), {box({30, 20, 2}, {10, 10, 3})})});
        QVERIFY(countOf(renderCloseUp(part.mesh, featureFacesOf(part), {}, 1, 100, 100).pixels, isOrange) > 300);
    }

    void closesInOnOneOfSeveralRepeats()
    {
        const Analysis part =
            analyse({plus(plainPlate(400), {cylinder({20, 30, 8}, 6, 5), cylinder({380, 30, 8}, 6, 5)})});
        QVERIFY(countOf(renderCloseUp(part.mesh, featureFacesOf(part), alongZ, 2, 100, 100).pixels, isOrange) > 500);
    }

    void drawsAPartWithoutFlatFaces()
    {
        const Mesh mesh = analyse({BRepPrimAPI_MakeSphere(7)}).mesh;
        const Image image = render(mesh, ownColours(mesh), overviewCamera(mesh), 100, 100);
        QCOMPARE(image.at(50, 50).alpha, 255);
        QCOMPARE(image.at(8, 8).alpha, 0);
    }

    void encodesPixelsWithoutLoss()
    {
        const Image image{
            3, 2, {{1, 2, 3, 255}, {}, {200, 100, 50, 127}, {9, 9, 9, 9}, {0, 0, 0, 255}, {255, 0, 7, 255}}};
        const QByteArray bytes = encodePng(image);
        png_image png{.version = PNG_IMAGE_VERSION};
        QVERIFY(png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()));
        QCOMPARE(QSize(png.width, png.height), QSize(3, 2));
        png.format = PNG_FORMAT_RGBA;
        std::vector<Colour> pixels(6);
        QVERIFY(png_image_finish_read(&png, nullptr, pixels.data(), 0, nullptr));
        QCOMPARE(pixels, image.pixels);
    }
};

COGNATE_TEST(RendererTest)

} // namespace cognate::tests

#include "renderer_test.moc"
