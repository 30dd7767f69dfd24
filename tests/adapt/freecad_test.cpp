#include "core/io/input_file.h"
#include "core/io/model_reader.h"
#include "core/reuse/adapt/solid/resizable_solid.h"
#include "core/worker/adaptation_tasks.h"
#include "core/worker/worker.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QScopeGuard>

namespace cognate::tests {

class FreeCadTest : public QObject {
    Q_OBJECT

    static std::map<QString, Dimension> dimensionsIn(const QString& path)
    {
        std::map<QString, Dimension> byId;
        for (const Dimension& dimension : dimensioned(readModel(path), path).dimensions)
            byId[dimension.id] = dimension;
        return byId;
    }

    AdaptationOutcome adaptTo(const Shape& query, const QString& document, const QString& output,
                              AdaptationRequest request = {}) const
    {
        request.query = putStep(m_scratch / "query.step", query);
        request.candidate = document;
        return Worker({.program = cliProgram()})
            .run(Adapt{.request = request,
                       .output = output.isEmpty() ? output : m_scratch / output,
                       .freeCad = {.seconds = m_seconds}});
    }

    Scratch m_scratch;
    QString m_notched;
    int m_seconds = 120;

private Q_SLOTS:
    void initTestCase() { m_notched = putDocument(m_scratch / "notched.FCStd", notchedPlateScript); }

    void theBodyIsReadAndNotItsFeatures()
    {
        const ModelInfo info = summarise(readModel(m_notched));
        QCOMPARE(info.solids, 1);
        COMPARE_NEAR(info.volume, (100 * 50 - 20 * 8) * 20, 1e-6);
    }

    void linksAreFollowedAlsoIntoOtherFiles()
    {
        const QString path = putDocument(m_scratch / "linking.FCStd", R"(
other = FreeCAD.openDocument(os.path.join(os.path.dirname(os.environ["DOCUMENT"]), "notched.FCStd"))
link = document.addObject("App::Link", "Link")
link.LinkedObject = other.Body
link.Placement.Base = Vector(0, 0, 100)
link.ShowElement = False
link.ElementCount = 2
link.PlacementList = [FreeCAD.Placement(), FreeCAD.Placement(Vector(200, 0, 0), FreeCAD.Rotation())]
document.addObject("Part::Box", "Box"))");
        const Model model = readModel(path);
        QCOMPARE(model.kind, ModelKind::Assembly);
        QCOMPARE(summarise(model).solids, 3);
        COMPARE_NEAR(exactSizesOf(model.shape), (Vec3{300, 50, 120}), 1e-4);
        VERIFY_MENTIONS(refusalOf([&] { readModel(putFile(m_scratch / "alone/linking.FCStd", contentOf(path))); }),
                        "notched.FCStd");
    }

    void dimensionsArePromotedToFacesAxesAndEdges()
    {
        const QString path = putDocument(m_scratch / "wedge.FCStd", R"(
sketch = outline([(0, 0), (80, 0), (60, 20), (0, 20)])
name(sketch, "top", "Distance", 2, 60)
name(sketch, "tall", "Distance", 3, 20)
name(sketch, "slope", "Angle", 0, 1, 1, 1, 2.356194490192345)
hole = sketch.addGeometry(Part.Circle(Vector(15, 10, 0), Vector(0, 0, 1), 3))
name(sketch, "x", "DistanceX", hole, 3, 15)
name(sketch, "bore", "Diameter", hole, 6)
pad(sketch, 30)
body.Placement = FreeCAD.Placement(Vector(5, 6, 7), FreeCAD.Rotation(Vector(1, 2, 3), 50)))");
        const auto found = dimensionsIn(path);
        const auto kinds = [&](const char* id) {
            return sortedUnique(std::vector{found.at(id).from.kind, found.at(id).to.kind});
        };
        using enum DimensionEnd::Kind;
        QVERIFY(kinds("Sketch.top") == (std::vector{Face, Edge}));
        QVERIFY(kinds("Sketch.x") == (std::vector{Face, Axis}));
        QVERIFY(kinds("Sketch.slope") == std::vector{Face});
        QVERIFY(kinds("Pad.Length") == std::vector{Face});
        COMPARE_NEAR(found.at("Sketch.bore").value, 3, 1e-9);
        QCOMPARE(found.at("Sketch.bore").from.fileFaces.size(), 1);
        QCOMPARE(found.at("Pad.Length").source, DimensionSource::Feature);

        const Shape query = prism({{0, 0, 0}, {90, 0, 0}, {60, 20, 0}, {0, 20, 0}}, {0, 0, 30});

        QCOMPARE(adaptTo(query, path, "flatter.FCStd").difference, QString());
        COMPARE_NEAR(dimensionsIn(m_scratch / "flatter.FCStd").at("Sketch.slope").value,
                     180 - std::atan(2 / 3.0) / degrees(1), 1e-4);
    }

    void aChainGrowsInProportionAndTheDocumentOpensVisible()
    {
        const QByteArray before = contentOf(m_notched);
        const AdaptationOutcome outcome = adaptTo(box({}, {130, 60, 24}), m_notched, "longer.FCStd");
        QCOMPARE(outcome.difference, QString());
        const auto found = dimensionsIn(m_scratch / "longer.FCStd");
        for (const auto& [id, value] : {std::pair{"Sketch.left", 39},
                                        {"Sketch.gap", 26},
                                        {"Sketch.right", 65},
                                        {"Sketch.tall", 60},
                                        {"Sketch.drop", 8},
                                        {"Pad.Length", 24}})
            COMPARE_NEAR(found.at(id).value, value, 1e-6);
        const FreeCadDocument written = parseDocument(ZipArchive(readFile(m_scratch / "longer.FCStd")));
        QVERIFY(written.hasViews && written.find("Body")->visible && written.find("Pad")->visible &&
                !written.find("Sketch")->visible);
        QCOMPARE(contentOf(m_notched), before);
    }

    void aSkippedLinkLeavesTheChangeToTheOthers()
    {
        QVERIFY(adaptTo(box({}, {140, 50, 20}), m_notched, "skipped.FCStd", {.skipped = {"Sketch.gap"}}).written);
        const auto found = dimensionsIn(m_scratch / "skipped.FCStd");
        COMPARE_NEAR(found.at("Sketch.gap").value, 20, 1e-6);
        COMPARE_NEAR(found.at("Sketch.left").value, 45, 1e-6);
    }

    /// The length is 120 - 20 here. The paper's plain sum would make both links longer.
    void linksOfAChainHaveSigns()
    {
        const QString path = putDocument(m_scratch / "signs.FCStd", R"(
sketch = outline([(0, 0), (100, 0), (100, 50), (0, 50)])
beyond = sketch.addGeometry(Part.Point(Vector(120, 0, 0)), True)
name(sketch, "far", "DistanceX", beyond, 1, 120)
name(sketch, "back", "DistanceX", 1, 1, beyond, 1, 20)
name(sketch, "tall", "Distance", 1, 50)
pad(sketch, 20))");
        QVERIFY(adaptTo(box({}, {114, 50, 20}), path, "signed.FCStd").written);
        const auto found = dimensionsIn(m_scratch / "signed.FCStd");
        COMPARE_NEAR(found.at("Sketch.far").value, 132, 1e-6);
        COMPARE_NEAR(found.at("Sketch.back").value, 18, 1e-6);
    }

    void aCellIsChangedAndAFormulaIsUnmet()
    {
        const QString path = putDocument(m_scratch / "sheet.FCStd", notchedPlateScript + R"(
sheet = document.addObject("Spreadsheet::Sheet", "Sizes")
sheet.set("B1", "40")
sheet.setAlias("B1", "twice")
document.recompute()
feature.setExpression("Length", "Sizes.twice / 2")
sketch.setExpression("Constraints.tall", "7 * 7 + 1"))");
        const AdaptationOutcome outcome = adaptTo(box({}, {100, 56, 23}), path, "cell.FCStd");
        COMPARE_NEAR(exactSizesOf(readModel(m_scratch / "cell.FCStd").shape), (Vec3{100, 50, 23}), 1e-4);
        QCOMPARE(parseDocument(ZipArchive(readFile(m_scratch / "cell.FCStd")))
                     .find("Sizes")
                     ->value("cells")["Cell"]
                     .text("content"),
                 "46");
        VERIFY_MENTIONS(outcome.report.changes.back().reason, "7 * 7 + 1");

        QVERIFY(adaptTo(box({}, {100, 56, 23}), path, "plain.step").written);
    }

    void aCellIsFoundByTheBareLabelOfItsSheet()
    {
        const ZipArchive saved(readFile(putDocument(m_scratch / "labelled.FCStd", notchedPlateScript + R"(
sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
sheet.Label = "sizes"
sheet.set("B1", "20")
document.recompute()
feature.setExpression("Length", "<<sizes>>.B1"))")));
        const ZipMembers members = mapped(saved.names(), [&](const QString& name) {
            // The release that the document names becomes 0.18, and the true one is left as a suffix.
            return std::pair(name, saved.read(name)
                                       .replace("&lt;&lt;sizes&gt;&gt;", "sizes")
                                       .replace("ProgramVersion=\"", "ProgramVersion=\"0.18R"));
        });
        QVERIFY(members.front().second.contains(R"(expression="sizes.B1")"));
        adaptTo(box({}, {100, 50, 23}), putFile(m_scratch / "bare.FCStd", zipped(members)), "bare-out.FCStd");
        COMPARE_NEAR(exactSizesOf(readModel(m_scratch / "bare-out.FCStd").shape), (Vec3{100, 50, 23}), 1e-4);
    }

    void whatDiffersFromThePreviewIsNotWrittenUnasked()
    {
        const QString path =
            putDocument(m_scratch / "tied.FCStd",
                        notchedPlateScript + "feature.setExpression('Length', 'Sketch.Constraints.tall * 0.4 + 0 mm')");
        const Adapt task{.request = {.candidate = path, .settings = {{"Sketch.tall", 60}}},
                         .output = m_scratch / "tied-out.FCStd"};
        const AdaptationOutcome outcome = Worker({.program = cliProgram()}).run(task);
        VERIFY_MENTIONS(outcome.difference, "100 × 60 × 24");
        QVERIFY(!outcome.written && !QFile::exists(task.output));
    }

    void withoutFreeCadThePlainSolidIsOffered()
    {
        const auto restore = qScopeGuard([this] {
            qunsetenv("COGNATE_FREECAD");
            m_seconds = 120;
        });
        qputenv("COGNATE_FREECAD", "no-such-program");
        QCOMPARE(adaptTo(box({}, {130, 60, 24}), m_notched, {}).report.changes.size(), 5);
        const QString refusal = refusalOf([&] { adaptTo(box({}, {130, 60, 24}), m_notched, "never.FCStd"); });
        VERIFY_MENTIONS(refusal, "FreeCAD is not installed");
        VERIFY_MENTIONS(refusal, "plain solid as STEP");

        qputenv("COGNATE_FREECAD", putScript(m_scratch / "hanging", "exec sleep 600").toUtf8());
        m_seconds = 1;
        VERIFY_MENTIONS(refusalOf([&] { adaptTo(box({}, {130, 60, 24}), m_notched, "never.FCStd"); }), "time limit");
        QVERIFY(!QFile::exists(m_scratch / "never.FCStd"));
    }
};

COGNATE_TEST(FreeCadTest)

} // namespace cognate::tests

#include "freecad_test.moc"
