#include "core/features/description.h"
#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/model/model.h"
#include "core/patterns/regions.h"
#include "tests/features/cases.h"

#include <QTest>

#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>

#include <random>

using namespace cognate;
using namespace cognate::cases;

namespace {

Shape inRandomPose(const Shape& shape, std::mt19937& random)
{
    std::uniform_real_distribution<double> any(-1, 1);
    const auto vector = [&] { return Vec3{any(random), any(random), any(random)}; };
    const Vec3 shift = vector() * 300;
    const Vec3 axis = vector();
    return moved(shape, shift, axis, pi * any(random));
}

Shape withFacesShuffled(const Shape& shape, std::mt19937& random)
{
    Shapes faces;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        faces.push_back(face.Current());
    std::shuffle(faces.begin(), faces.end(), random);
    const BRep_Builder builder;
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    for (const Shape& face : faces)
        builder.Add(shell, face);
    TopoDS_Solid solid;
    builder.MakeSolid(solid);
    builder.Add(solid, shell);
    return solid;
}

Feature featureLabelled(const FeatureTree& tree, const QString& start)
{
    return filtered(tree.features, [&](const Feature& feature) { return describe(feature).startsWith(start); }).at(0);
}

} // namespace

class RecognitionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void findsTheTreeThatWasModelled_data()
    {
        QTest::addColumn<QString>("outline");
        for (const Case& known : allCases())
            QTest::newRow(known.name) << known.outline;
    }

    void findsTheTreeThatWasModelled()
    {
        QFETCH(QString, outline);
        const Shape shape = buildCase(QTest::currentDataTag());
        const FeatureTree tree = treeOf(shape);
        QCOMPARE(outlineOf(tree), outline);

        const Indices claimed = tree.fileFacesOf(indicesOf(tree.features));
        QCOMPARE(sizeOf(claimed), fileFacesOf(shape).Extent());
        QCOMPARE(sumOf(tree.features, [](const Feature& feature) { return sizeOf(feature.faces); }),
                 sizeOf(tree.piecesOfFace));

        std::mt19937 random(7);
        for (int trial = 0; trial < 3; ++trial)
            QCOMPARE(outlineOf(treeOf(withFacesShuffled(inRandomPose(shape, random), random))), outline);
    }

    void tellsThroughFromBlindAndNamesProfiles_data()
    {
        QTest::addColumn<Profile>("profile");
        QTest::addColumn<bool>("through");
        QTest::newRow("corner notch") << Profile::Rectangular << false;
        QTest::newRow("triangular notch") << Profile::Triangular << false;
        QTest::newRow("round notch") << Profile::Circular << false;
        QTest::newRow("step") << Profile::Rectangular << true;
        QTest::newRow("slanted step") << Profile::Slanted << true;
        QTest::newRow("blind slot") << Profile::Rectangular << false;
        QTest::newRow("counterbore") << Profile::Circular << true;
        QTest::newRow("counterbore with bridging layers") << Profile::Circular << true;
        QTest::newRow("cross-shaped window is one opening") << Profile::Other << true;
    }

    void tellsThroughFromBlindAndNamesProfiles()
    {
        const Feature cut = treeOf(buildCase(QTest::currentDataTag())).features.at(1);
        QTEST(cut.profile, "profile");
        QTEST(cut.through, "through");
    }

    void measuresArrays_data()
    {
        QTest::addColumn<Layout>("layout");
        QTest::addColumn<double>("pitch");
        QTest::newRow("line") << Layout::Line << 12.0;
        QTest::newRow("standoffs") << Layout::Grid << 30.0;
        QTest::newRow("mirror") << Layout::Mirror << 0.0;
        QTest::newRow("motor mount among equal holes") << Layout::Circle << 15.0; // A hexagon's side is its radius.
    }

    void measuresArrays()
    {
        QFETCH(double, pitch);
        const Feature array = maxBy(treeOf(buildCase(QTest::currentDataTag())).features, &Feature::count);
        QTEST(array.layout, "layout");
        QVERIFY(sameLength(array.sizes.pitch, pitch));
    }

    void aGridHasBothPitches()
    {
        const Sizes grid = treeOf(buildCase("standoffs")).features.at(1).sizes;
        QVERIFY(sameLength(grid.pitch, 30));
        QVERIFY(sameLength(grid.pitchAcross, 60));
    }

    void measuresDraft()
    {
        // The walls lean in by 0.5 over a height of 10.
        QVERIFY(std::abs(treeOf(buildCase("drafted boss")).features.at(1).sizes.draft - std::atan(0.05)) <
                tolerance::angle);
    }

    /// The wire is a freeform face, whose radius is known only from its curvature.
    void measuresACoilSpring()
    {
        const FeatureTree tree = treeOf(coilSpring());
        QCOMPARE(sizeOf(tree.features), 1);
        const Feature& spring = tree.features.front();
        QCOMPARE(kindName(spring), "coil");
        QVERIFY(std::abs(spring.sizes.diameter - 2) < 0.02);
        QVERIFY(std::abs(spring.sizes.circleDiameter - 20) < 0.1);
        QVERIFY(std::abs(spring.sizes.depth - 22) < 0.1);
        QVERIFY(std::abs(spring.sizes.length / (4 * std::hypot(20 * pi, 5)) - 1) < 0.01);
    }

    void aStepOfNextToNoHeightIsNoFeature()
    {
        QCOMPARE(sizeOf(treeOf(minus(plate(), {box({20, 10, 7.99}, {20, 20, 1})})).features), 1);
    }

    void fourInASquareAlsoHaveABoltCircle()
    {
        const Feature holes = treeOf(minus(plate(), drills(ring({40, 25, 0}, 30, 4), 3))).features.at(1);
        QVERIFY(sameLength(holes.sizes.pitch, 30 / std::sqrt(2)));
        QVERIFY(sameLength(holes.sizes.circleDiameter, 30));
    }

    void aBoreAndItsBoltCircleAreOneRegion()
    {
        const FeatureTree tree = treeOf(buildCase("motor mount among equal holes"));
        const Feature bolts = featureLabelled(tree, "6 ×");
        QVERIFY(sameLength(bolts.sizes.circleDiameter, 30));
        QCOMPARE(sizeOf(bolts.relations), 1);
        QCOMPARE(bolts.relations.front().kind, RelationKind::Aligned);
        QCOMPARE(describe(tree.features[bolts.relations.front().feature]), "Through hole Ø20");
        QCOMPARE(sortedUnique(mapped(candidateRegions(tree), &Region::complexity)), (Indices{2, 3}));
    }

    void relatesSiblingsThatMeet()
    {
        const FeatureTree crossing = treeOf(buildCase("slot cut in two by a deeper one"));
        QCOMPARE(crossing.features[1].relations, (std::vector<Relation>{{2, RelationKind::Intersecting}}));
        const FeatureTree touching =
            treeOf(plus(plate(), {box({10, 10, 8}, {20, 20, 10}), cylinder({30, 20, 8}, 10, 5)}));
        QCOMPARE(touching.features[1].relations, (std::vector<Relation>{{2, RelationKind::Adjacent}}));
    }

    void knowsWhatAFeatureSitsOn()
    {
        QCOMPARE(treeOf(buildCase("counterbore")).features[1].context, Context::Flat);
        QCOMPARE(treeOf(buildCase("line")).features[1].context, Context::Flat);
        QCOMPARE(treeOf(buildCase("boss on a cylinder")).features[1].context, Context::Curved);
        QCOMPARE(treeOf(buildCase("gusset")).features[1].context, Context::Several);
    }

    void eachBodyHasARootAndRepeatsAreMarked()
    {
        const Shape part = buildCase("line");
        gp_Trsf aside;
        aside.SetTranslation(gp_Vec(0, 0, 50));
        const BRep_Builder builder;
        TopoDS_Compound bodies;
        builder.MakeCompound(bodies);
        for (const Shape& body : {part, part.Moved(aside), cylinder({0, 0, 100}, 10, 20)})
            builder.Add(bodies, body);

        const FeatureTree tree = treeOf(bodies);
        QCOMPARE(outlineOf(tree),
                 "Cylinder Ø10 × 20, Plate 80 × 50 × 8 {3 × through hole Ø5}, Plate 80 × 50 × 8 {3 × through hole Ø5}");
        QCOMPARE(tree.repeatedRoots, Indices{2});
    }

    void aLoneFaceIsABodyWithoutAName()
    {
        const Shape face = TopExp_Explorer(plate(), TopAbs_FACE).Current();
        const FeatureTree tree = treeOf(face);
        QCOMPARE(sizeOf(tree.features), 1);
        QCOMPARE(tree.features.front().style, Style::Plain);
    }
};

QTEST_GUILESS_MAIN(RecognitionTest)
#include "recognition_test.moc"
