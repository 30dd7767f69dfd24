#include "core/worker/measuring.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <ShapeUpgrade_ShapeDivideClosed.hxx>

#include <random>

namespace cognate::tests {

class MeasuringTest : public QObject {
    Q_OBJECT

    using Kind = Measurement::Kind;
    using Item = MeasuredItem::Kind;

    /// 42 × 30 × 10, with holes Ø6 at (10, 10) and Ø8 at (22, 15), and one corner rounded with R5.
    static Shape block()
    {
        const Shape rounded = filleted(box({}, {42, 30, 10}), 5, [](const Vec3& middle, const Vec3&) {
            return distance(middle, {42, 30, 5}) < 1e-6;
        });
        return minus(rounded, {cylinder({10, 10, 0}, 6, 10), cylinder({22, 15, 0}, 8, 10)});
    }

private Q_SLOTS:
    void closedFormsHoldInAnyPose()
    {
        std::mt19937 random(20);
        std::uniform_real_distribution<double> any(-1, 1);
        for (int trial = 0; trial < 4; ++trial) {
            const Vec3 axis = unit({any(random), any(random), any(random)});
            const double angle = 3 * any(random);
            m_pose = turnAbout({{}, axis}, angle);
            m_pose.shift = Vec3{any(random), any(random), any(random)} * 500;
            open(moved(block(), m_pose.shift, axis, angle));

            COMPARE_NEAR(value({edgeAt({20, 0, 10})}, Kind::Length), 42, 1e-6);
            COMPARE_NEAR(value({edgeAt({13, 10, 10})}, Kind::Diameter), 6, 1e-6);
            COMPARE_NEAR(value({edgeAt({40.5, 28.5, 10})}, Kind::Length), 2.5 * pi, 1e-6);
            COMPARE_NEAR(value({edgeAt({13, 10, 10}), edgeAt({26, 15, 10})}, Kind::AxisDistance), 13, 1e-6);
            COMPARE_NEAR(value({edgeAt({20, 0, 10}), edgeAt({20, 30, 0})}, Kind::Distance), std::sqrt(1000), 1e-6);
            COMPARE_NEAR(value({edgeAt({20, 0, 10}), edgeAt({0, 15, 0})}, Kind::Angle), 90, 1e-6);
            COMPARE_NEAR(value({edgeAt({20, 0, 10}), edgeAt({0, 15, 0})}, Kind::Distance), 10, 1e-6);
            COMPARE_NEAR(value({corner({0, 0, 0}), faceAt({42, 10, 5})}, Kind::Distance), 42, 1e-6);
            COMPARE_NEAR(value({faceAt({13, 10, 5}), faceAt({26, 15, 5})}, Kind::LeastDistance), 13 - 3 - 4, 1e-6);
            COMPARE_NEAR(value({faceAt({33, 8, 10})}, Kind::Wall), 10, 1e-6);
            // The normal at this point of the side meets the hole Ø6 1.8 beside its axis.
            COMPARE_NEAR(value({faceAt({11.8, 0, 5})}, Kind::Wall), 10 - 2.4, 1e-6);
        }
        m_pose = {};
    }

    void aDistanceHasItsXYAndZ()
    {
        open(block());
        const Measurement found = measured({corner({0, 0, 0}), corner({42, 25, 10})}).front();
        COMPARE_NEAR(*found.components(), Vec3({42, 25, 10}), 1e-9);
        QCOMPARE(describe(found), "Distance 49.89 mm (X 42, Y 25, Z 10)");
    }

    void twoEdgesOpenTowardTheirPicks()
    {
        open(prism({{0, 0, 0}, {40, 0, 0}, {40 + 10 * std::sqrt(3), 10, 0}, {0, 10, 0}}, {0, 0, 5}));
        const Measurement angle = measured({edgeAt({20, 0, 5}), edgeAt({40 + 5 * std::sqrt(3), 5, 5})}).front();
        COMPARE_NEAR(angle.value, 150, 1e-6);
        for (const Vec3& point : angle.line)
            COMPARE_NEAR(distance(point, {40, 0, 5}), 10, 1e-6);
    }

    void theHalvesOfACircleAreOneEdgeWithoutCorners()
    {
        ShapeUpgrade_ShapeDivideClosed halving(minus(cylinder({}, 20, 5), {cylinder({}, 14, 5)}));
        halving.Perform();
        for (const Shape& tube : {halving.Result(), Shape(BRepBuilderAPI_NurbsConvert(halving.Result()))}) {
            open(tube);
            QCOMPARE(m_model.graph.fileFaces.size(), 6);
            const std::vector<ModelEdge> edges = edgesOf(m_model.graph);
            QCOMPARE(edges.size(), 4);
            QVERIFY(allOf(edges, [](const ModelEdge& edge) { return edge.isClosed(); }));
            COMPARE_NEAR(value({edgeAt({0, 10, 5})}, Kind::Length), 20 * pi, 1e-5);
            COMPARE_NEAR(value({faceAt({0, 10, 2}), faceAt({0, 7, 2})}, Kind::Wall), 3, 1e-5);
        }
    }

    void whatHasNoClosedFormIsMeasuredOnTheSolid()
    {
        // A rod Ø20 that is cut at 45° ends in an ellipse with the half axes 10 and 10√2.
        open(minus(cylinder({}, 20, 50),
                   {prism({{-20, -20, 10}, {20, -20, 50}, {20, -20, 60}, {-20, -20, 60}}, {0, 40, 0})}));
        const MeasuredItem ellipse = edgeAt({0, 10, 30});
        QCOMPARE(ellipse.edge.curve, ModelEdge::Curve::Other);
        COMPARE_NEAR(value({ellipse}, Kind::Length), 40 * std::sqrt(2) * std::comp_ellint_2(std::sqrt(0.5)), 1e-5);
        COMPARE_NEAR(value({ellipse, faceAt({0, 0, 0})}, Kind::LeastDistance), 20, 1e-5);
    }

private:
    void open(const Shape& shape)
    {
        m_file = putStep(m_scratch / QString("part-%1.step").arg(++m_files), shape);
        m_model = m_worker.analyse(m_file, Detail::Everything);
    }

    [[nodiscard]] MeasuredItem corner(const Vec3& point) const { return {Item::Corner, m_pose(point)}; }

    [[nodiscard]] MeasuredItem edgeAt(const Vec3& point) const
    {
        const Vec3 at = m_pose(point);
        const ModelEdge edge =
            maxBy(edgesOf(m_model.graph), [&](const ModelEdge& one) { return -distance(one.footOf(at), at); });
        return {.kind = Item::Edge, .point = at, .edge = edge};
    }

    [[nodiscard]] MeasuredItem faceAt(const Vec3& point) const
    {
        const FaceGraph& graph = m_model.graph;
        return {Item::Face, m_pose(point), maxBy(indicesOf(graph.fileFaces), [&](int face) {
                    return -std::abs(graph.faces[graph.fileFaces[face].merged].surface.heightOf(m_pose(point)));
                })};
    }

    Measurements measured(const std::vector<MeasuredItem>& items)
    {
        return measureItems(m_file, m_model, items, m_worker);
    }

    double value(const std::vector<MeasuredItem>& items, Kind kind)
    {
        const Measurements found = filtered(measured(items), [&](const Measurement& one) { return one.kind == kind; });
        return found.empty() ? NAN : found.front().value;
    }

    Scratch m_scratch;
    Worker m_worker;
    int m_files = 0;
    QString m_file;
    Analysis m_model;
    Placement m_pose;
};

COGNATE_TEST(MeasuringTest)

} // namespace cognate::tests

#include "measuring_test.moc"
