#include "core/io/healing/long_splines.h"
#include "core/io/healing/sound_faces.h"
#include "core/io/healing/sound_solids.h"
#include "core/io/model_reader.h"
#include "core/model/occ.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRep_Builder.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <GeomFill.hxx>
#include <Geom_Surface.hxx>
#include <ShapeFix_Edge.hxx>
#include <TopExp_Explorer.hxx>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>

namespace cognate::tests {
namespace {

TopoDS_Shape polygonWire(const std::vector<Vec3>& corners)
{
    BRepBuilderAPI_MakePolygon polygon;
    for (const Vec3& corner : corners)
        polygon.Add(toPoint(corner));
    polygon.Close();
    return polygon.Wire();
}

/// It runs clockwise, as a hole should.
TopoDS_Shape holeWire(const Vec3& centre, double radius)
{
    return BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(gp_Circ({toPoint(centre), gp::DZ()}, radius)))
        .Wire()
        .Reversed();
}

bool isSound(const Shapes& wires)
{
    TopoDS_Face face = BRepBuilderAPI_MakeFace(gp_Pln());
    for (const TopoDS_Shape& wire : wires)
        BRep_Builder().Add(face, wire);
    return isSoundFlatFace(face, 1e-4);
}

TopoDS_Shape solidOf(const Shapes& shells)
{
    TopoDS_Solid solid;
    BRep_Builder().MakeSolid(solid);
    for (const TopoDS_Shape& shell : shells)
        BRep_Builder().Add(solid, shell);
    return solid;
}

std::vector<Vec3> starOutline(int corners)
{
    return mapped(indicesOf(Indices(corners)), [&](int corner) {
        const double angle = 2 * pi * corner / corners;
        return Vec3{std::cos(angle), std::sin(angle), 0} * (50 + corner % 2);
    });
}

} // namespace

class HealingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void passesFacesThatNeedNoHealing()
    {
        QVERIFY(isSound({m_square}));
        QVERIFY(isSound({holeWire({5, 5, 0}, 2), m_square, holeWire({14, 14, 0}, 5)}));
        QVERIFY(isSound({holeWire({}, 9).Reversed(), holeWire({}, 8)}));
        QVERIFY(isSound({polygonWire(starOutline(2000))}));
    }

    void leavesEveryFaultToHealing()
    {
        QVERIFY(!isSound({}));
        QVERIFY(!isSound({m_square.Reversed()}));
        QVERIFY(!isSound({polygonWire({{0, 0, 0}, {30, 0, 0}, {0, 10, 0}, {10, 10, 0}})})); // It crosses itself.
        QVERIFY(!isSound({polygonWire({{0, 0, 0}, {20, 0, 0}, {20, 20, 0.01}})}));          // It leaves the plane.
        QVERIFY(!isSound({polygonWire({{0, 0, 0}, {20, 0, 0}, {20, 1, 0}})}));              // It doubles back.
        QVERIFY(!isSound({m_square, holeWire({5, 5, 0}, 2).Reversed()}));
        QVERIFY(!isSound({m_square, holeWire({1, 5, 0}, 2)}));
        QVERIFY(!isSound({m_square, holeWire({5, 2, 0}, 2)})); // It touches the border.
        QVERIFY(!isSound({m_square, holeWire({30, 5, 0}, 2)}));
        QVERIFY(!isSound({m_square, holeWire({10, 10, 0}, 6), holeWire({10, 10, 0}, 2)}));
    }

    void aLongOutlineIsReadExactly()
    {
        constexpr int corners = 600;
        const Scratch scratch;
        const Model star = readModel(putStep(scratch / "star.step", prism(starOutline(corners), {0, 0, 5})));
        COMPARE_NEAR(summarise(star).volume, corners * 50 * 51 * std::sin(2 * pi / corners) / 2 * 5, 1e-5);
        QCOMPARE(summarise(star).faces, corners + 2);
    }

    void aHoleThatRunsTheWrongWayIsStillMended()
    {
        const Scratch scratch;
        QByteArray text =
            contentOf(putStep(scratch / "ring.step", minus(box({}, {20, 20, 5}), {box({5, 5, 0}, {4, 4, 5})})));
        // Each wire of each face is turned round.
        for (qsizetype at = 0; (at = text.indexOf("FACE_BOUND(", at + 1)) > 0;) {
            char& sense = text[text.indexOf(",.", at) + 2];
            sense = sense == 'T' ? 'F' : 'T';
        }
        const Model mended = readModel(putFile(scratch / "turned.step", text));
        QVERIFY(BRepCheck_Analyzer(mended.shape).IsValid());
        COMPARE_NEAR(summarise(mended).volume, (400 - 16) * 5, 1e-6);
    }

    void passesOnlyAWholeSolidThatFacesOutward()
    {
        const TopoDS_Shape shell = TopExp_Explorer(motorPlate(80), TopAbs_SHELL).Current();
        QVERIFY(isSoundSolid(solidOf({shell}), 1e-4));
        QVERIFY(!isSoundSolid(solidOf({shell.Reversed()}), 1e-4));
        for (const bool lacksAFace : {false, true}) {
            TopoDS_Shell faulty;
            BRep_Builder().MakeShell(faulty);
            TopExp_Explorer face(shell, TopAbs_FACE);
            if (!lacksAFace)
                BRep_Builder().Add(faulty, face.Current().Reversed());
            for (face.Next(); face.More(); face.Next())
                BRep_Builder().Add(faulty, face.Current());
            QVERIFY(!isSoundSolid(solidOf({faulty}), 1e-4));
        }
    }

    void followsAnEdgeThatRunsJustOutsideALongSpline()
    {
        // A ramp winds five times about Z, between the radii 4 and 5. The edge is a helix a hair beyond its rim.
        constexpr int steps = 120;
        const auto onHelix = [](double radius, int step) {
            const double angle = 10 * pi * step / steps;
            return gp_Pnt(radius * std::cos(angle), radius * std::sin(angle), angle / 4);
        };
        const auto helix = [&](double radius) {
            const Handle(TColgp_HArray1OfPnt) points = new TColgp_HArray1OfPnt(1, steps + 1);
            for (int step = 0; step <= steps; ++step)
                points->SetValue(step + 1, onHelix(radius, step));
            GeomAPI_Interpolate through(points, false, 1e-7);
            through.Perform();
            return through.Curve();
        };
        const Handle(Geom_Surface) ramp = GeomFill::Surface(helix(4), helix(5));
        const TopoDS_Face face = BRepBuilderAPI_MakeFace(ramp, 1e-7);
        const Handle(Geom_Curve) rim = helix(5.001);
        const TopoDS_Edge edge = BRepBuilderAPI_MakeEdge(rim);
        ShapeFix_Edge tool;
        followLongSplines(tool);
        QVERIFY(tool.FixAddPCurve(edge, face, false, 1e-5));

        const BRepAdaptor_Curve onRamp(edge, face);
        for (int step = 0; step <= 50; ++step) {
            const double parameter = std::lerp(rim->FirstParameter(), rim->LastParameter(), step / 50.0);
            COMPARE_NEAR(onRamp.Value(parameter).Distance(rim->Value(parameter)), 0.001, 1e-4);
        }
    }

private:
    TopoDS_Shape m_square = polygonWire({{0, 0, 0}, {20, 0, 0}, {20, 20, 0}, {0, 20, 0}});
};

COGNATE_TEST(HealingTest)

} // namespace cognate::tests

#include "healing_test.moc"
