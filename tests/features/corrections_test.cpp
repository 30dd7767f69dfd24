#include "core/base/error.h"
#include "core/features/corrections.h"
#include "core/features/description.h"
#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/patterns/regions.h"
#include "tests/features/cases.h"

#include <QRandomGenerator>
#include <QStringEncoder>
#include <QTest>

using namespace cognate;
using namespace cognate::cases;
using Action = Correction::Action;

namespace {

/// A part whose tree is being corrected.
struct Subject {
    explicit Subject(const Shape& shape) : graph(buildFaceGraph(shape)), tree(recogniseFeatures(graph)) {}

    [[nodiscard]] Indices facesOf(const QString& labelStart) const
    {
        return tree.fileFacesOf({filtered(indicesOf(tree.features), [&](int f) {
                                     return describe(tree.features[f]).startsWith(labelStart);
                                 }).at(0)});
    }
    [[nodiscard]] int faceOf(const QString& labelStart) const { return facesOf(labelStart).front(); }

    QString outlineAfter(const Correction& correction)
    {
        tree = corrected(tree, graph, correction);
        return outlineOf(tree);
    }

    FaceGraph graph;
    FeatureTree tree;
};

QString refusalOf(const std::function<void()>& attempt)
{
    try {
        attempt();
    } catch (const Error& error) {
        return error.message();
    }
    return "accepted";
}

/// A boss with a hole in it, and a second hole apart.
Shape bossAndHoles()
{
    return minus(plus(plate(), {cylinder({20, 25, 8}, 16, 10)}),
                 {cylinder({20, 25, 12}, 5, 7), cylinder({60, 25, -1}, 7, 10)});
}

} // namespace

class CorrectionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void definesAFeatureFromFacesOfThePrimaryShape()
    {
        Subject angle(buildCase("angle"));
        const Indices inside = filtered(indicesOf(angle.graph.fileFaces), [&](int face) {
            return sameLength(angle.graph.fileFaces[face].centroid.x, 4) ||
                   sameLength(angle.graph.fileFaces[face].centroid.z, 4);
        });
        angle.outlineAfter({Action::Define, inside, FeatureType::Notch});
        QCOMPARE(sizeOf(angle.tree.features), 2);
        QCOMPARE(angle.tree.features[1].type, FeatureType::Notch);
        QVERIFY(angle.tree.features[1].through);
        QCOMPARE(angle.tree.fileFacesOf({1}), inside);
    }

    void takingAMemberOutOfAnArrayCountsItAgain()
    {
        Subject row(buildCase("line"));
        QCOMPARE(row.outlineAfter({Action::Define, {row.faceOf("3 ×")}, FeatureType::Hole}),
                 "Plate 80 × 50 × 8 {2 × through hole Ø5, Through hole Ø5}");
    }

    void changesAType()
    {
        Subject block(buildCase("slot"));
        block.outlineAfter({Action::Retype, {block.faceOf("Slot")}, FeatureType::Pocket});
        QCOMPARE(block.tree.features[1].type, FeatureType::Pocket);
        QCOMPARE(sizeOf(block.tree.features[1].faces), 3);
    }

    void givesEveryStyleThatRecognitionCan()
    {
        for (const Case& known : allCases())
            for (const Feature& feature : treeOf(known.build()).features)
                QVERIFY2(feature.style == Style::Plain || contains(stylesOf(feature.type), feature.style), known.name);

        Subject part(buildCase("hexagon pocket"));
        QCOMPARE(part.outlineAfter({.action = Action::Retype,
                                    .faces = {part.faceOf("Hexagon")},
                                    .type = FeatureType::Pocket,
                                    .style = Style::NutTrap}),
                 "Block 60 × 40 × 30 {Nut trap 17.32 × 10}");
    }

    void renamesAndTakesTheNameBack()
    {
        Subject row(buildCase("line"));
        const Indices hole{row.faceOf("3 ×")};
        QCOMPARE(row.outlineAfter({.action = Action::Rename, .faces = hole, .name = " vent  %1 "}),
                 "Plate 80 × 50 × 8 {3 × vent %1 Ø5}");
        QCOMPARE(row.outlineAfter({Action::Rename, hole}), "Plate 80 × 50 × 8 {3 × through hole Ø5}");
    }

    /// An earlier release read the inside of this angle as a step, which its user corrected.
    void replaysCorrectionsThatWereMadeOnAnotherTree()
    {
        const Subject angle(buildCase("angle"));
        const Indices inside = filtered(indicesOf(angle.graph.fileFaces), [&](int face) {
            const Vec3& centroid = angle.graph.fileFaces[face].centroid;
            return sameLength(centroid.x, 4) || sameLength(centroid.z, 4);
        });
        for (const Action action : {Action::Delete, Action::Merge, Action::Split})
            QCOMPARE(outlineOf(replayed(angle.tree, angle.graph, {action, inside})), "Extruded outline 40 × 30 × 60");
        const FeatureTree retyped = replayed(angle.tree, angle.graph, {Action::Retype, inside, FeatureType::Slot});
        QCOMPARE(retyped.features.at(1).type, FeatureType::Slot);
        QCOMPARE(retyped.fileFacesOf({1}), inside);
    }

    void mergesEqualFeaturesIntoAnArray()
    {
        Subject part(buildCase("scattered"));
        QCOMPARE(part.outlineAfter({Action::Merge, part.tree.fileFacesOf({1, 2, 3})}),
                 "Plate 80 × 50 × 8 {3 × through hole Ø5}");
        QCOMPARE(mapped(candidateRegions(part.tree), &Region::complexity), Indices{2});
    }

    void splitsAnArrayWithItsChildren()
    {
        Subject part(buildCase("standoffs"));
        const QStringList members(4, "Screw boss Ø9 × 6 {Through hole Ø3}");
        QCOMPARE(part.outlineAfter({Action::Split, {part.faceOf("4 × screw boss")}}),
                 "Plate 80 × 50 × 8 {" + members.join(", ") + '}');
    }

    void splitsACounterboreIntoItsSteps()
    {
        Subject part(buildCase("counterbore"));
        QCOMPARE(part.outlineAfter({Action::Split, {part.faceOf("Counterbored")}}),
                 "Plate 80 × 50 × 8 {Blind hole Ø9 × 4, Through hole Ø5}");
        QCOMPARE(part.tree.features[1].relations, (std::vector<Relation>{{2, RelationKind::Intersecting}}));
    }

    void reparentsAndRegionsFollow()
    {
        Subject part(bossAndHoles());
        QCOMPARE(part.outlineAfter({.action = Action::Reparent,
                                    .faces = {part.faceOf("Through hole")},
                                    .parentFace = part.faceOf("Blind hole")}),
                 "Plate 80 × 50 × 8 {Screw boss Ø16 × 10 {Blind hole Ø5 × 6 {Through hole Ø7}}}");
        QCOMPARE(mapped(candidateRegions(part.tree), &Region::complexity), (Indices{3, 2, 1}));
    }

    void deletingGivesFacesAndChildrenToTheParent()
    {
        Subject part(bossAndHoles());
        QCOMPARE(part.outlineAfter({Action::Delete, {part.faceOf("Screw boss")}}),
                 "Plate 80 × 50 × 8 {Blind hole Ø5 × 6, Through hole Ø7}");
        QCOMPARE(sizeOf(part.tree.features[0].faces), 8);
    }

    void refusesWithTheReason()
    {
        Subject part(bossAndHoles());
        const auto refusal = [&](const Correction& correction) {
            return refusalOf([&] { part.outlineAfter(correction); });
        };
        QVERIFY(refusal({Action::Delete, {99}}).contains("no face 100"));
        QVERIFY(refusal({.action = Action::Reparent,
                         .faces = {part.faceOf("Screw boss")},
                         .parentFace = part.faceOf("Blind hole")})
                    .contains("cycle"));
        QVERIFY(refusal({Action::Delete, {part.faceOf("Plate")}}).contains("root"));
        QVERIFY(refusal({Action::Define, part.facesOf("Plate"), FeatureType::Boss}).contains("without a face"));
        QVERIFY(refusal({Action::Merge, part.facesOf("Screw boss")}).contains("one feature already"));
        QVERIFY(refusal({Action::Split, part.facesOf("Through hole")}).contains("all of a piece"));
    }

    /// Whatever the user does, each face stays in exactly one feature of one tree.
    void anyCorrectionsLeaveASoundTree()
    {
        QRandomGenerator random(11);
        for (const char* name : {"standoffs", "shaft", "pocket with a chain of fillets", "gear", "reliefs"}) {
            Subject part(buildCase(name));
            const auto anyFace = [&] { return random.bounded(sizeOf(part.graph.fileFaces)); };
            int accepted = 0;
            for (int step = 0; step < 150; ++step) {
                Correction correction{static_cast<Action>(random.bounded(7)),
                                      {anyFace(), anyFace()},
                                      static_cast<FeatureType>(random.bounded(9)),
                                      anyFace()};
                if (const auto styles = stylesOf(correction.type); !styles.empty() && step % 2 == 0)
                    correction.style = styles[random.bounded(sizeOf(styles))];
                accepted += refusalOf([&] { part.outlineAfter(correction); }) == "accepted" ? 1 : 0;
                const Features& features = part.tree.features;
                QCOMPARE(sumOf(features, [](const Feature& feature) { return sizeOf(feature.faces); }),
                         sizeOf(part.graph.faces));
                QVERIFY(!contains(part.tree.ownerOfFileFaces(), noFeature));
                QVERIFY(allOf(indicesOf(features), [&](int f) {
                    return features[f].parent < f && (f == 0) == (features[f].parent == noFeature);
                }));
                QVERIFY(allOf(features, [&](const Feature& f) {
                    return f.parent == noFeature || !features[f.parent].isBlend();
                }));
            }
            QVERIFY(accepted > 20);
        }
    }

    void readsAndWritesJson()
    {
        const QString text =
            R"([{"action":"define","faces":[3,4],"type":"slot"},{"action":"reparent","faces":[3],"parent":9}])";
        const Corrections expected{{Action::Define, {2, 3}, FeatureType::Slot},
                                   {.action = Action::Reparent, .faces = {2}, .parentFace = 8}};
        QCOMPARE(correctionsToJson(expected), text.toUtf8());
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE})
            QCOMPARE(correctionsFromJson(QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(text)),
                     expected);

        const Corrections styled{
            {.action = Action::Retype, .faces = {0}, .type = FeatureType::Boss, .style = Style::SnapHook},
            {.action = Action::Rename, .faces = {0}, .name = "Clip"}};
        QCOMPARE(
            correctionsToJson(styled),
            R"([{"action":"retype","faces":[1],"style":"snap-hook","type":"boss"},{"action":"rename","faces":[1],"name":"Clip"}])");
        QCOMPARE(correctionsFromJson(correctionsToJson(styled)), styled);
        QVERIFY(refusalOf([] {
                    correctionsFromJson(R"([{"action":"retype","faces":[1],"type":"hole","style":"rib"}])");
                }).contains("counterbore"));

        QVERIFY(refusalOf([] { correctionsFromJson("[{"); }).contains("not JSON"));
        QVERIFY(refusalOf([] {
                    correctionsFromJson(R"([{"action":"paint","faces":[1]}])");
                }).startsWith("Correction 1: \"action\""));
        QVERIFY(refusalOf([] {
                    correctionsFromJson(R"([{"action":"delete","faces":[0]}])");
                }).contains("whole numbers from 1"));
    }
};

QTEST_GUILESS_MAIN(CorrectionsTest)
#include "corrections_test.moc"
