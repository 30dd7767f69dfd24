#include "core/io/mesh_welding.h"
#include "core/reuse/freeform/mesh_pasting.h"
#include "core/reuse/freeform/pasting.h"
#include "core/reuse/verification.h"
#include "core/shape/triangles.h"
#include "resources/samples/freeform_features.h"
#include "tests/pieces/piece_parts.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

using namespace pieces;

/// 24 wide and 2 high.
HeightField smallBell()
{
    return gridOver(24, 24, 33).with(bellAt(0, 0, 2, 2.5));
}

constexpr double smallBellVolume = 2 * pi * 2 * 6.25;

Reshaped pastedOn(const Shape& shape, const HeightField& relief, const Site& site, double gain = 1)
{
    const AnalysedModel target({shape});
    return pasteOnSolid(relief, target, meshOfCopy(target.model), placementAt(target, site), site.scale, gain);
}

/// The largest angle between the patch and the target's surface, along the patch's border.
double kinkOf(const Reshaped& result, const Shape& target, const Site& site)
{
    const TargetFace targetFace = placementAt(AnalysedModel({target}), site).targetFace;
    const Sample worst = maxBy(
        borderSamples(AnalysedModel(result.model).face(newFacesAmong(result.origins).at(0))),
        [&](const Sample& sample) { return angleBetween(sample.normal, targetFace.footOf(sample.point).normal); });
    return angleBetween(worst.normal, targetFace.footOf(worst.point).normal);
}

/// As a mesh file would give it.
Mesh trianglesOf(const Shape& shape)
{
    std::vector<Mesh::Point> corners;
    for (const Mesh::Patch& patch : meshOfCopy({shape}).faces)
        for (const std::array<int, 3>& triangle : patch.triangles)
            append(corners, mapped(triangle, [&](int vertex) { return patch.vertices[vertex].position; }));
    return weldedMesh(corners);
}

double enclosedBy(const Mesh& mesh)
{
    return sumOf(centredTriangles(mesh), [](const Triangle& t) { return t.area * dot(t.corners[0], t.normal) / 3; });
}

bool isClosed(const Mesh& mesh)
{
    std::map<std::pair<Mesh::Point, Mesh::Point>, int> balance;
    const Mesh::Patch& patch = mesh.faces.front();
    for (const std::array<int, 3>& triangle : patch.triangles)
        for (int i = 0; i < 3; ++i) {
            const Mesh::Point& from = patch.vertices[triangle.at(i)].position;
            const Mesh::Point& to = patch.vertices[triangle.at((i + 1) % 3)].position;
            balance[std::minmax(from, to)] += from < to ? 1 : -1;
        }
    return allOf(balance, [](const auto& edge) { return edge.second == 0; });
}

} // namespace

class PastingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void addsItsVolumeTimesTheGainAndTheCubeOfTheScale()
    {
        for (const auto& [gain, scale] : {std::pair(1.0, 1.0), std::pair(-0.5, 2.0)}) {
            const Reshaped result =
                pastedOn(plainPlate(80), smallBell(), {.point = {40, 30, 8}, .turn = 0.3, .scale = scale}, gain);
            const double expected = smallBellVolume * gain * std::pow(scale, 3);
            COMPARE_NEAR(exactVolume(result.model.shape) - 80 * 60 * 8, expected, 0.005 * std::abs(expected));
            COMPARE_NEAR(result.volumeChange, expected, 0.005 * std::abs(expected));
            QCOMPARE(faultOfSolid(result.model.shape), "");
            QCOMPARE(result.origins.size(), 7);
        }
    }

    void runsAcrossAFilletOntoTheNextFlat()
    {
        const auto alongTheTop = [](const Vec3& middle, const Vec3&) { return distance(middle, {30, 0, 40}) < 1e-6; };
        const Shape block = filleted(box({}, {60, 40, 40}), 8, alongTheTop);
        for (const double turn : {0.0, 0.5}) {
            const Vec3 crest{30, 8 - 8 * std::sqrt(0.5), 32 + 8 * std::sqrt(0.5)};
            const Reshaped result = pastedOn(block, smallBell(), {.point = crest, .turn = turn});
            QCOMPARE(faultOfSolid(result.model.shape), "");
            QVERIFY(result.warnings.empty());
            // Over a radius R, a height h takes h + h² / 2R. The fillet covers 2.5 of the bell's widths either way.
            const double expected = smallBellVolume + pi * 4 * 6.25 / 16;
            COMPARE_NEAR(exactVolume(result.model.shape) - exactVolume(block), expected, 0.01 * expected);
            const AnalysedModel pasted(result.model);
            const Vec3 peak = crest + unit({0, -1, 1}) * 2;
            COMPARE_NEAR(TargetFace(pasted, newFacesAmong(result.origins).at(0)).footOf(peak).point, peak, 0.01);
        }
    }

    void restoresTheSourceOnItsOwnBase()
    {
        const Heights base = [](double x, double y) { return (x * x - y * y) / 500 + x / 20; };
        const Heights top = [&](double x, double y) {
            return base(x, y) + bellAt(8, -4, 3, 5)(x, y) - bellAt(-4, 3, 1, 4)(x, y);
        };
        const Separation separation = separate(scanOfFace(AnalysedModel({slabUnder(top)}), 0));
        const Reshaped result = pastedOn(slabUnder(base), separation.relief, {separation.home.origin});

        const AnalysedModel restored(result.model);
        const TargetFace patch(restored, newFacesAmong(result.origins).at(0));
        for (int x = -10; x <= 18; x += 2)
            for (int y = -12; y <= 10; y += 2) {
                const Vec3 wanted{1.0 * x, 1.0 * y, top(x, y)};
                COMPARE_NEAR(patch.footOf(wanted).point, wanted, 0.03);
            }
    }

    void meetsItsSurroundingsWithinADegree()
    {
        // Waves right up to the border, which only the fading can calm.
        const HeightField waves =
            gridOver(20, 16, 41).with([](double x, double y) { return 0.5 * std::sin(1.5 * x + y); });
        const Shape rod = cylinder({-30, 0, -10}, 20, 60, alongX);
        const Shape saddle = slabUnder([](double x, double y) { return (x * x - y * y) / 300; });
        for (const Shape& target : {box({-30, -30, -5}, {60, 60, 5}), rod, saddle}) {
            const Site site{.turn = 0.5};
            const Reshaped result = pastedOn(target, waves, site);
            QCOMPARE(invalidityOf(result.model.shape), "");
            QVERIFY(kinkOf(result, target, site) < degrees(1));
        }
    }

    void liesAcrossTheSeamOfACylinder()
    {
        const Shape rod = cylinder({}, 60, 50);
        for (const Vec3& point : {Vec3{30, 0, 25}, Vec3{-30, 0, 25}}) {
            const Reshaped result = pastedOn(rod, smallBell(), {point});
            // A layer on a cylinder is wider at its top: the mean height of a bell is a quarter of its peak.
            COMPARE_NEAR(exactVolume(result.model.shape) - exactVolume(rod), smallBellVolume * (1 + 0.5 / 30), 0.5);
            QCOMPARE(newFacesAmong(result.origins).size(), 1);
        }
    }

    void turnsTheFeature()
    {
        const HeightField grip = freeformFeatures().at(1).relief;
        const Shape turned = pastedOn(plainPlate(80), grip, {.point = {40, 30, 8}, .turn = degrees(90)}).model.shape;
        QVERIFY(isInside(turned, {40, 38, 8.5}) && !isInside(turned, {48, 30, 8.1}));
    }

    void trimsARimThatDoesNotFit()
    {
        const Reshaped result = pastedOn(plainPlate(80), smallBell(), {{10, 30, 8}});
        VERIFY_MENTIONS(result.warnings.at(0), "trimmed");
        COMPARE_NEAR(result.volumeChange, smallBellVolume, 0.02 * smallBellVolume);
    }

    void refusesWithTheCause()
    {
        const auto refusal = [](const Shape& target, const Vec3& point, double gain) {
            return refusalOf([&] { pastedOn(target, smallBell(), {point}, gain); });
        };
        VERIFY_MENTIONS(refusal(plainPlate(80), {40, 30, 8}, -4.1),
                        "breaks through the wall. Keep the gain between 0 and -3.8");
        QCOMPARE(refusal(plainPlate(80), {40, 30, 8}, -3.8), "");
        const Shape tube = minus(cylinder({}, 60, 50), {cylinder({}, 58, 50)});
        VERIFY_MENTIONS(refusal(tube, {0, 30, 25}, -0.51), "breaks through");
        QCOMPARE(refusal(tube, {0, 30, 25}, -0.45), "");
        const Shape clamp = minus(box({}, {60, 60, 20}), {box({5, 0, 8}, {55, 60, 3})});
        VERIFY_MENTIONS(refusal(clamp, {30, 30, 8}, 2), "runs into another face");
        VERIFY_MENTIONS(refusal(plainPlate(80), {3, 30, 8}, 1), "runs over an edge");
        VERIFY_MENTIONS(refusal(cylinder({}, 3, 50), {0, 1.5, 25}, 1), "runs over an edge");
        VERIFY_MENTIONS(refusal(cylinder({}, 12, 50), {0, 6, 25}, -3.2), "fold over");
        VERIFY_MENTIONS(refusal(plainPlate(80), {40, 30, 8}, 0), "too shallow");
    }

    void neverSwallowsASmallHole()
    {
        const Shape pricked = minus(plainPlate(80), {cylinder({40.21, 30.23, 0}, 0.05, 8)});
        VERIFY_MENTIONS(refusalOf([&] { pastedOn(pricked, smallBell(), {{40, 30, 8}}); }), "hole");
    }

    void keepsAMeshClosed()
    {
        for (const auto& [shape, point] :
             {std::pair(box({}, {80, 60, 0.6}), Vec3{40, 30, 0.6}), std::pair(cylinder({}, 60, 50), Vec3{0, 30, 25})}) {
            const Mesh target = trianglesOf(shape);
            const ReshapedMesh result = pasteOnMesh(smallBell(), target, {point}, 1);
            QVERIFY(isClosed(result.mesh));
            COMPARE_NEAR(enclosedBy(result.mesh) - enclosedBy(target), smallBellVolume, 0.04 * smallBellVolume);
            COMPARE_NEAR(result.volumeChange, smallBellVolume, 0.04 * smallBellVolume);
        }
        VERIFY_MENTIONS(refusalOf([] {
                            pasteOnMesh(smallBell(), trianglesOf(plainPlate(80)), {{40, 30, 8}}, -5);
                        }),
                        "breaks through");
    }
};

COGNATE_TEST(PastingTest)

} // namespace cognate::tests

#include "pasting_test.moc"
