#include "core/analysis/component_analysis.h"
#include "core/assembly/assembly_graph.h"
#include "core/assembly/bill_of_materials.h"
#include "core/assembly/breakdown.h"
#include "core/assembly/vocabulary.h"
#include "core/features/recognition.h"
#include "core/io/model_reader.h"
#include "core/model/face_graph_builder.h"
#include "core/shape/comparison/mesh_measures.h"
#include "core/shape/fingerprint.h"
#include "core/worker/worker.h"
#include "tests/assembly/mechanisms.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <gp_Ax2.hxx>

namespace cognate::tests {
namespace {

QString repeatsIn(const Shapes& parts)
{
    QStringList found;
    for (const Arrangement& pattern : analysed(parts).arrangements)
        found << QString("%1 %2").arg(keyword(pattern.type)).arg(pattern.components.size());
    return found.join(", ");
}

QString classesIn(const Shapes& parts, const Indices& some = {})
{
    const Assembly assembly = analysed(parts);
    QStringList found;
    for (const int component : some.empty() ? indicesOf(parts) : some)
        found << keyword(assembly.components.at(component).kind);
    return found.join(' ');
}

/// It has no symmetry at all.
Shape handedBlock()
{
    return minus(box({20, 0, 0}, {9, 7, 5}), {box({20, 0, 0}, {2, 3, 4})});
}

gp_Trsf mirrorAcrossX()
{
    gp_Trsf mirror;
    mirror.SetMirror(gp_Ax2({0, 0, 0}, {1, 0, 0}));
    return mirror;
}

} // namespace

class AssemblyAnalysisTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void repeatedPartsAreStoredOnceAndComeBackInPlace()
    {
        const Mesh whole = analyse(assemblyModel(boltedFlange(6))).mesh;
        const Mesh stored = withoutCopies(whole);
        QCOMPARE(countOf(stored.parts,
                         [&](const Mesh::Part& part) { return !stored.faces[part.faces[0]].vertices.empty(); }),
                 4);
        const Mesh restored = withCopies(stored);
        for (const int face : indicesOf(whole.faces)) {
            QVERIFY(std::ranges::equal(restored.faces[face].triangles, whole.faces[face].triangles));
            COMPARE_NEAR(restored.faces[face].vertices.back().point(), whole.faces[face].vertices.back().point(), 1e-4);
        }
        COMPARE_NEAR(toVec3(restored.edges.back().back()), toVec3(whole.edges.back().back()), 1e-4);
        for (const Mesh* mesh : {&whole, &restored})
            for (const Mesh::Part& part : mesh->parts)
                QVERIFY(mesh->faces[part.faces[0]].vertices.sharesItemsWith(
                    mesh->faces[mesh->parts[part.original].faces[0]].vertices));
    }

    void eachSolidIsSentAheadWithItsPlaces()
    {
        const Scratch scratch;
        const QString file = putAssembly(scratch / "tiles.step", screwedTiles(9));
        std::vector<ReadyPart> parts;
        std::vector<qint64> percentages;
        const Progress progress([&](const Progress::Step& step) {
            percentages.push_back(step.done);
            if (!step.preview.isEmpty())
                parts.push_back(archive::unpack<ReadyPart>(step.preview));
        });
        Worker({.previewsParts = true}).analyse(file, Detail::Everything, progress);
        QVERIFY(std::ranges::is_sorted(percentages));
        QCOMPARE(mapped(parts, [](const ReadyPart& part) { return sizeOf(part.poses); }), Indices(4, 9));
        // Three rows of tiles, each 30 wide, begin at -15.
        double furthest = 0;
        for (const ReadyPart& part : parts)
            for (const Placement& pose : part.poses)
                furthest = std::max(furthest, placed(part.mesh, pose).extent(alongY).high);
        COMPARE_NEAR(furthest, 75.0, 1e-4);
    }

    void findsTheFourTypesOfPattern()
    {
        const Shape block = handedBlock();
        QCOMPARE(repeatsIn(mapped(std::array{0.0, 12.0, 24.0, 36.0},
                                  [&](double y) {
                                      return instanceOf(block, {0, y, 0});
                                  })),
                 "linear 4");
        QCOMPARE(repeatsIn(around(block, 5)), "circular-rotation 5");
        QCOMPARE(repeatsIn(mapped(ring({}, 60, 5), [&](const Vec3& at) { return instanceOf(block, at); })),
                 "circular-translation 5");
        QCOMPARE(repeatsIn({block, BRepBuilderAPI_Transform(block, mirrorAcrossX(), true).Shape()}), "reflection 2");
    }

    void measuresACircle()
    {
        const Arrangement circle = analysed(ballBearing(6)).arrangements.at(0);
        QVERIFY(coaxial(circle.axis, {{}, alongZ}));
        COMPARE_NEAR(circle.axis.origin, Vec3{}, 1e-6);
        COMPARE_NEAR(circle.radius, 16, 1e-6);
        COMPARE_NEAR(circle.step, 16, 1e-6);
        COMPARE_NEAR(circle.angle, degrees(60), 1e-6);
    }

    void refusesARowWhoseCentroidsAloneLineUp()
    {
        const Shape bar = box({-4, -2, -1}, {8, 4, 2});
        QCOMPARE(repeatsIn({bar, instanceOf(bar, {20, 0, 0}, 0.5), instanceOf(bar, {40, 0, 0}, 1.2)}), "");
    }

    void letsScrewsBeSpunAnyWay()
    {
        const Shape screw = hexScrew(6, 12);
        QCOMPARE(repeatsIn({screw, instanceOf(screw, {20, 0, 0}, 0.3), instanceOf(screw, {40, 0, 0}, 0.8)}),
                 "linear 3");
    }

    void prefersTheLargestPatterns()
    {
        const Shapes row = around(ball({20, 0, 0}, 3), 9);
        Shapes twoRows = row;
        append(twoRows, mapped(row, [](const Shape& one) { return instanceOf(one, {0, 0, 4}, pi / 9); }));
        QCOMPARE(repeatsIn(twoRows), "circular-rotation 9, circular-rotation 9");

        Shapes grid;
        for (const double x : {0, 10, 20})
            for (const double y : {0, 10})
                grid.push_back(instanceOf(row[0], {x, y, 0}));
        QCOMPARE(repeatsIn(grid), "linear 3, linear 3");
    }

    void classesPartsByShape()
    {
        const Shape link = minus(obround({}, {40, 0, 0}, 10, 3), {cylinder({}, 4, 3), cylinder({40, 0, 0}, 4, 3)});
        const Shape circlip = minus(tube(18, 23, 0, 1.2), {box({0, -1, -1}, {20, 2, 3})});
        const Shapes parts{hexScrew(6, 20),
                           hexNut(6),
                           tube(6.4, 12, 0, 1.6),
                           ball({}, 5),
                           torus(20, 2),
                           box({}, {20, 18, 15}),
                           cylinder({}, 5, 20),
                           link,
                           circlip,
                           obround({}, {20, 0, 0}, 6, 6),
                           tube(8, 22, 0, 7),
                           plus(box({}, {40, 30, 3}), {box({}, {3, 30, 25})})};
        QCOMPARE(classesIn(mapped(indicesOf(parts),
                                  [&](int i) {
                                      return instanceOf(parts[i], {100.0 * i, 0, 0}, i, {1, 2, 3});
                                  })),
                 "screw nut spacer sphere-like torus-like cube-like cylinder-like linkage-arm c-clip key bearing "
                 "miscellaneous");
    }

    void givesPartsAFinerKind()
    {
        const Shape hexKey = prism(ring({0, 0, 3}, 2.9, 6), {0, 0, 3});
        const Shape tNut =
            minus(plus(box({-5, -5, 0}, {10, 10, 3}), {box({-3, -5, 3}, {6, 10, 1.5})}), {cylinder({}, 4.2, 5)});
        const Shape pulley = revolved(
            {{2.5, 0, 0}, {9, 0, 0}, {9, 0, 1}, {6, 0, 1}, {6, 0, 7.5}, {9, 0, 7.5}, {9, 0, 8.5}, {2.5, 0, 8.5}});
        for (const auto& [shape, kind] : std::vector<std::pair<Shape, QString>>{
                 {tube(5.3, 10, 0, 1), "Washer"},
                 {tube(5, 10, 0, 4), "Ball bearing"},
                 {tube(8, 15, 0, 24), "Linear bearing"},
                 {minus(tube(5.1, 9.2, 0, 1.2), {box({0, -0.2, 0}, {6, 0.4, 2})}), "Spring washer"},
                 {minus(cylinder({}, 5, 6), {hexKey}), "Set screw"},
                 {cylinder({}, 4, 16), "Pin"},
                 {tNut, "T-nut"},
                 {pulley, "Pulley"},
                 {minus(box({}, {20, 20, 300}), {box({2, 2, 0}, {16, 16, 300})}), "Structural profile"},
                 {hexScrew(6, 20), "Screw"}})
            QCOMPARE(kindNameOf(analysed({shape, box({500, 0, 0}, {5, 5, 5})}).components[0]), kind);
    }

    void takesNoSquareHousingForANut()
    {
        const Shape housing = minus(box({-30, -30, 0}, {60, 60, 70}), {cylinder({}, 44, 70)});
        QCOMPARE(classesIn({housing, ball({}, 1)}, {0}), "miscellaneous");
    }

    void classesPartsByWhatTheyTouch()
    {
        QCOMPARE(classesIn(spindle(), {0, 1, 2, 3, 4, 5}), "shaft key gear bearing-part bearing-part sphere-like");
        QCOMPARE(classesIn(planetarySet(false)), "gear gear gear gear gear shaft");
        QCOMPARE(classesIn({cylinder({}, 9, 50), tube(9, 25, 0, 6), tube(25, 60, -2, 20)}, {0, 1}), "shaft bearing");
    }

    void findsBearingsWithoutASubAssembly()
    {
        const Assembly assembly = analysed(spindle());
        QCOMPARE(mapped(assembly.bearings, sizeOf<Indices>), (Indices{9, 9}));
        QCOMPARE(assembly.bearings[0].front(), 3);

        Shapes rollers{tube(20, 28, 0, 9), tube(36, 44, 0, 9)};
        append(rollers, around(cylinder({16, 0, 1}, 4, 7), 8));
        QCOMPARE(classesIn(rollers, {0, 1, 2}), "bearing-part bearing-part cylinder-like");
        QCOMPARE(classesIn({tube(9, 12, 0, 7), tube(12, 20, 0, 7), tube(20, 23, 0, 7)}),
                 "bearing-part bearing-part bearing-part");
    }

    void readsNestedAndRepeatedSubAssemblies()
    {
        const Scratch scratch;
        const Shape bearing = together(ballBearing(5));
        const Shape pair = together({bearing, instanceOf(bearing, {0, 0, 30})});
        const Model model = readModel(putAssembly(scratch / "a.step", {cylinder({0, 0, -9}, 20, 60), pair}));
        QCOMPARE(sizeOf(breakDown(model).solids), 4); // The shaft, two rings and one ball are all that is analysed.

        const Assembly assembly = analyse(model).assembly;
        const AssemblyGraph graph(assembly);
        QCOMPARE(mapped(assembly.groups, &ComponentGroup::parent), (Indices{noGroup, 0, 0}));
        QCOMPARE(mapped(assembly.groups, &ComponentGroup::isBearing), (std::vector{false, true, true}));
        QCOMPARE(mapped(Indices{noGroup, 0, 1, 2}, [&](int group) { return sizeOf(graph.componentsIn(group)); }),
                 (Indices{15, 14, 7, 7}));
        QCOMPARE(graph.neighboursOf(0), (Indices{1, 8}));
        COMPARE_NEAR(assembly.components[8].centroid, (Vec3{0, 0, 30}), 1e-3);
    }

    void countsEqualPartsAsOneAndMirroredOnesApart()
    {
        const Shape block = handedBlock();
        const Shape plain = box({5, 40, 0}, {1, 2, 3});
        const Analysis analysis =
            analyse(assemblyModel({block, moved(block, {0, 0, 20}, alongY, 1), block.Moved(mirrorAcrossX(), false),
                                   plain, plain.Moved(mirrorAcrossX(), false)}));
        const std::vector<BillLine> bill = billOfMaterials(analysis.assembly);
        QCOMPARE(mapped(bill, &BillLine::components), (std::vector<Indices>{{0, 1}, {2}, {3, 4}}));
        QCOMPARE(mapped(bill, &BillLine::mirrored), (std::vector{false, true, false}));
        COMPARE_NEAR(volumeOf(analysis.mesh).value(), 3 * (315 - 24) + 2 * 6, 1e-2); // No mesh is inside out.
        QCOMPARE(sizeOf(analysis.tree.repeatedRoots), 3);
    }

    void composesWhatAnAnalysisOfTheWholeGives()
    {
        const Shape plate = motorPlate(90);
        const Model model =
            assemblyModel({plate, instanceOf(bossPlate(80), {0, 0, 50}), instanceOf(plate, {9, 99, 0}, 1, alongX)});
        const Analysis composed = analyse(model);
        const FaceGraph graph = buildFaceGraph(model.shape);
        QCOMPARE(sizeOf(composed.graph.faces), 11 + 12 + 11);
        QCOMPARE(graph.faces.size(), composed.graph.faces.size());
        QCOMPARE(composed.geometry, fingerprintOf(graph));
        QCOMPARE(composed.tree.ownerOfFileFaces(), recogniseFeatures(graph).ownerOfFileFaces());
        for (const int face : indicesOf(graph.faces)) {
            QVERIFY(sameSurface(composed.graph.faces[face].surface, graph.faces[face].surface));
            COMPARE_NEAR(composed.graph.faces[face].centroid, graph.faces[face].centroid, 1e-6);
        }

        const Analysis alone = analyse(Model{plate});
        const Analysis part = partOf(composed, 2);
        QCOMPARE(part.geometry, alone.geometry);
        QCOMPARE(part.tree.ownerOfFileFaces(), alone.tree.ownerOfFileFaces());
        QCOMPARE(part.mesh.edges.size(), alone.mesh.edges.size());
    }

    void takesTheBodiesOfAPartForComponents()
    {
        const Scratch scratch;
        const Analysis analysis =
            analyse(readModel(putStep(scratch / "hinge.step", together({tube(6, 12, 0, 9), cylinder({}, 6, 30)}))));
        QCOMPARE(analysis.info.kind, ModelKind::Part);
        QCOMPARE(mapped(analysis.assembly.components, &Component::name),
                 (std::vector<QString>{"hinge, body 1", "hinge, body 2"}));
        QCOMPARE(nameOf(analysis.assembly.joints.at(0)), "Turns and slides");
    }
};

COGNATE_TEST(AssemblyAnalysisTest)

} // namespace cognate::tests

#include "assembly_analysis_test.moc"
