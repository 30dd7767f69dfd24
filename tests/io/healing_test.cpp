#include "core/io/healing/sound_faces.h"
#include "core/io/model_reader.h"
#include "core/model/occ.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRep_Builder.hxx>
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

private:
    TopoDS_Shape m_square = polygonWire({{0, 0, 0}, {20, 0, 0}, {20, 20, 0}, {0, 20, 0}});
};

COGNATE_TEST(HealingTest)

} // namespace cognate::tests

#include "healing_test.moc"
