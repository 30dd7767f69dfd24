#include "core/io/model_reader.h"
#include "core/model/face_graph_builder.h"
#include "core/worker/adaptation_tasks.h"
#include "core/worker/worker.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {

/// Documents with patterns, holes and chamfers, and documents as queries.
class FreeCadPatternsTest : public QObject {
    Q_OBJECT

    /// 100 × 40 × 10, with a hole Ø6 at (10, 12) that is as deep as the plate is thick.
    static inline const QByteArray drilledBox = R"(
def axis(letter):
    return [line for line in body.Origin.OriginFeatures if line.Role == letter + "_Axis"][0], [""]
block = body.newObject("PartDesign::AdditiveBox", "Box")
block.Length, block.Width, block.Height = 100, 40, 10
hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
hole.Radius, hole.Height, hole.Placement.Base = 3, 10, Vector(10, 12, 0)
document.recompute()
)";

    static Shape plateWithHoles(const Vec3& size, double diameter, const std::vector<double>& xs,
                                const std::vector<double>& ys)
    {
        Shapes holes;
        for (const double x : xs)
            for (const double y : ys)
                holes.push_back(cylinder({x, y, 0}, diameter, size.z));
        return minus(box({}, size), holes);
    }

    [[nodiscard]] AdaptationOutcome written(const AdaptationRequest& request) const
    {
        return Worker({.program = cliProgram()})
            .run(Adapt{.request = request, .output = m_scratch / "out.FCStd", .acceptsDifference = true});
    }

    /// The document must meet all of the query, as its preview did.
    void verifyBecomes(const QString& document, const Shape& query) const
    {
        const AdaptationOutcome outcome =
            written({.query = putStep(m_scratch / "query.step", query), .candidate = document});
        for (const Change& change : outcome.report.changes)
            QVERIFY2(change.state == Change::State::Made,
                     qPrintable(change.target.dimension.label + ": " + change.reason));
        QCOMPARE(outcome.difference, QString());
        const Shape built = readModel(m_scratch / "out.FCStd").shape;
        COMPARE_NEAR(volumeWithin(built), volumeWithin(query), 1e-3);
        COMPARE_NEAR(summarise({built}).area, summarise({query}).area, 1e-3);
    }

    Scratch m_scratch;

private Q_SLOTS:
    void aLinearPatternSpreadsWithItsPlate()
    {
        const QString path = putDocument(m_scratch / "row.FCStd", drilledBox + R"(
row = body.newObject("PartDesign::LinearPattern", "Row")
row.Originals, row.Direction, row.Length, row.Occurrences = [hole], axis("X"), 80, 5
body.Tip = row)");
        verifyBecomes(path, plateWithHoles({132, 40, 14}, 8, {10, 38, 66, 94, 122}, {12}));

        const AdaptationOutcome more = written({.candidate = path, .settings = {{"Row.Occurrences", 9}}});
        QCOMPARE(more.difference, QString());
        VERIFY_MENTIONS(more.report.features.at(0).text, "count 5 → 9; pitch 20 → 10");
    }

    void aMultiplePatternSpreadsBothWays()
    {
        const QString path = putDocument(m_scratch / "grid.FCStd", drilledBox + R"(
grid = body.newObject("PartDesign::MultiTransform", "Grid")
along, across = (document.addObject("PartDesign::LinearPattern", text) for text in ("Along", "Across"))
along.Direction, along.Length, along.Occurrences = axis("X"), 80, 3
across.Direction, across.Length, across.Occurrences = axis("Y"), 16, 2
grid.Originals, grid.Transformations = [hole], [along, across]
body.addObjects([along, across])
body.Tip = grid)");
        verifyBecomes(path, plateWithHoles({120, 52, 10}, 7, {10, 60, 110}, {12, 40}));
    }

    void aPolarPatternFollowsItsCircle()
    {
        const QString path = putDocument(m_scratch / "flange.FCStd", R"(
disc = body.newObject("PartDesign::AdditiveCylinder", "Disc")
disc.Radius, disc.Height = 45, 8
sketch = body.newObject("Sketcher::SketchObject", "Sketch")
sketch.addGeometry(Part.Circle(Vector(34, 0, 0), Vector(0, 0, 1), 3.5))
sketch.addConstraint(Constraint("PointOnObject", 0, 3, -1))
name(sketch, "circle", "DistanceX", 0, 3, 34)
name(sketch, "hole", "Diameter", 0, 7)
pocket = body.newObject("PartDesign::Pocket", "Pocket")
pocket.Profile, pocket.Type, pocket.Reversed = sketch, "ThroughAll", True
document.recompute()
ring = body.newObject("PartDesign::PolarPattern", "Ring")
ring.Originals, ring.Axis, ring.Occurrences = [pocket], (sketch, ["N_Axis"]), 6
body.Tip = ring)");
        verifyBecomes(path, minus(cylinder({}, 110, 10),
                                  mapped(ring({}, 86, 6), [](const Vec3& centre) { return cylinder(centre, 9, 10); })));
    }

    void aChamferAndACounterboreTakeTheirSizes()
    {
        const QString path = putDocument(m_scratch / "block.FCStd", R"(
block = body.newObject("PartDesign::AdditiveBox", "Box")
block.Length, block.Width, block.Height = 60, 40, 20
sketch = body.newObject("Sketcher::SketchObject", "Sketch")
sketch.Placement.Base = Vector(0, 0, 20)
sketch.addGeometry(Part.Circle(Vector(20, 15, 0), Vector(0, 0, 1), 2))
document.recompute()
hole = body.newObject("PartDesign::Hole", "Hole")
hole.Profile, hole.Diameter, hole.Depth, hole.DrillPoint = sketch, 6, 12, "Flat"
hole.HoleCutType = "Counterbore"
hole.HoleCutDiameter, hole.HoleCutDepth = 11, 4
document.recompute()
edge = [n for n, e in enumerate(hole.Shape.Edges, 1) if e.CenterOfMass.isEqual(Vector(60, 20, 20), 1e-6)][0]
chamfer = body.newObject("PartDesign::Chamfer", "Chamfer")
chamfer.Base, chamfer.Size = (hole, [f"Edge{edge}"]), 2)");
        const Shape bevelled = prism({{0, 0, 0}, {60, 0, 0}, {60, 0, 15}, {55, 0, 20}, {0, 0, 20}}, {0, 40, 0});
        verifyBecomes(path, minus(bevelled, {cylinder({20, 15, 5}, 8, 15), cylinder({20, 15, 14}, 14, 6)}));
    }

    /// The hole is placed by numbers that are no dimension, so it cannot follow the far edge.
    void aSizeThatTheDocumentWillNotMeetIsUnmet()
    {
        const QString path = putDocument(m_scratch / "fixed.FCStd",
                                         drilledBox + "hole.Placement.Base = Vector(90, 12, 0)\nhole.touch()");
        const AdaptationRequest request{
            .query = putStep(m_scratch / "query.step", plateWithHoles({130, 40, 10}, 6, {120}, {12})),
            .candidate = path};
        for (const AdaptationOutcome& outcome :
             {Worker({.program = cliProgram()}).run(Adapt{.request = request}), written(request)}) {
            const auto unmet = filtered(outcome.report.changes,
                                        [](const Change& change) { return change.state == Change::State::Unmet; });
            QCOMPARE(unmet.size(), 1);
            QCOMPARE(unmet[0].target.dimension.label, "Through hole from the +X side");
            QCOMPARE(outcome.difference, QString());
        }
        COMPARE_NEAR(cylindersOfRadius(buildFaceGraph(readModel(m_scratch / "out.FCStd").shape), 3).at(0),
                     (Vec3{90, 12, 5}), 1e-6);
    }

    void aQueryThatIsADocumentBringsItsOwnDimensions()
    {
        const QString query = putDocument(m_scratch / "query.FCStd", R"(
sketch = outline([(0, 0), (120, 0), (120, 70), (0, 70)])
name(sketch, "span", "Distance", 0, 120)
pad(sketch, 12))");
        const AdaptationOutcome outcome =
            Worker({.program = cliProgram()})
                .run(Adapt{.request = {.query = query,
                                       .candidate = putStep(m_scratch / "plate.step", drilledPlate(100, 60, 10))}});
        const auto labels =
            mapped(outcome.report.changes, [](const Change& change) { return change.target.dimension.label; });
        QCOMPARE(labels.size(), 3 + 2); // The holes' two pitches follow.
        QCOMPARE(labels[0], "Sketch: span");
        QCOMPARE(labels[1], "Pad: Length");
        QCOMPARE(outcome.report.changes[2].target.value, 70);
    }
};

COGNATE_TEST(FreeCadPatternsTest)

} // namespace cognate::tests

#include "freecad_patterns_test.moc"
