#include "core/reuse/history/document/dimensioning.h"
#include "core/reuse/history/document/relations.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class SketchTest : public QObject {
    Q_OBJECT

    /// Constrains a sketch, and counts its constraints by type. The sizes that it names are added to m_sizes.
    std::map<QString, int> constrain(history::Sketch& sketch, bool adds, bool isRigid = false)
    {
        const history::SketchSetting setting{.adds = adds,
                                             .isRigid = isRigid,
                                             .part = {Interval{-1e3, 1e3}, Interval{-1e3, 1e3}},
                                             .makesFaceAt = [](const Vec3&) { return true; },
                                             .name =
                                                 [this](history::NamedSize::Kind, double value, const Vec3&) {
                                                     m_sizes.push_back(value);
                                                     return history::Linear{value, {{sizeOf(m_sizes) - 1, 1}}};
                                                 }};
        relate(sketch);
        dimension(sketch, setting, m_stations);
        std::map<QString, int> counts;
        for (const history::SketchConstraint& constraint : sketch.constraints())
            ++counts[constraint.type];
        return counts;
    }

    static bool isFixed(const history::Sketch& sketch)
    {
        return allOf(sketch.elements(), [&](const history::Sketch::Element& one) {
            return !anyOf(std::array{one.from.x, one.from.y, one.centre.x, one.centre.y, one.radius},
                          [&](const history::Linear& unknown) { return sketch.leavesFree({unknown}); });
        });
    }

    /// How fast the centres of some holes in a plate of 100 × 60 move along x as its length grows.
    std::vector<double> driftOf(const std::vector<history::Vec2>& centres, bool isRigid)
    {
        history::Sketch plate({history::polygonThrough({{0, 0}, {100, 0}, {100, 60}, {0, 60}})});
        constrain(plate, true);
        history::Sketch holes(mapped(centres, [](const history::Vec2& centre) { return circleAbout(centre, 2); }));
        constrain(holes, false, isRigid);
        return mapped(holes.elements(), [&](const history::Sketch::Element& hole) {
            return holes.expressionFor(hole.centre.x).rates[0];
        });
    }

    std::vector<double> m_sizes;
    history::Stations m_stations;

private Q_SLOTS:
    void init()
    {
        m_sizes.clear();
        m_stations = {};
    }

    void aCentredRectangleIsSymmetricAndHasTwoSizes()
    {
        history::Sketch sketch({history::polygonThrough({{-40, -25}, {40, -25}, {40, 25}, {-40, 25}})});
        const std::map<QString, int> expected{{"Coincident", 4}, {"Horizontal", 2}, {"Vertical", 2},
                                              {"Symmetric", 1},  {"DistanceX", 1},  {"DistanceY", 1}};
        QVERIFY(constrain(sketch, true) == expected);
        QVERIFY(isFixed(sketch));
        QCOMPARE(m_sizes, (std::vector<double>{80, 50}));
    }

    void aSlotIsTangentAndMeasuredOverItsEnds()
    {
        history::Sketch sketch({{{{5, 2}, {25, 2}},
                                 {{25, 2}, {25, 8}, {25, 5}, 3, pi},
                                 {{25, 8}, {5, 8}},
                                 {{5, 8}, {5, 2}, {5, 5}, 3, pi}}});
        std::map<QString, int> counts = constrain(sketch, false);
        QCOMPARE(counts["Tangent"], 4);
        QCOMPARE(counts["Radius"], 1);
        QVERIFY(isFixed(sketch));
        QCOMPARE(m_sizes, std::vector<double>{26});
    }

    void aHexagonStaysRegular()
    {
        history::Sketch sketch({history::polygonThrough(mapped(Indices{0, 1, 2, 3, 4, 5}, [](int corner) {
            return history::Vec2{30, 20} + history::headingOf(corner * pi / 3) * 6;
        }))});
        constrain(sketch, false);
        QVERIFY(isFixed(sketch));
        QCOMPARE(sizeOf(m_sizes), 1);
        for (const history::Sketch::Element& side : sketch.elements())
            COMPARE_NEAR(sketch.expressionFor(side.length()).rates[0], 6 / m_sizes[0], 1e-6);
    }

    void holesGoWithTheNearerEdgeOrStayCentred()
    {
        const std::vector<double> drift = driftOf({{8, 10}, {50, 10}, {92, 10}}, false);
        COMPARE_NEAR(drift[0], 0.0, 1e-6);
        COMPARE_NEAR(drift[1], 0.5, 1e-6);
        COMPARE_NEAR(drift[2], 1.0, 1e-6);
    }

    void theHolesOfAnInterfaceMoveAsOne()
    {
        for (const double drift : driftOf({{10, 10}, {90, 10}, {90, 50}, {10, 50}}, true))
            COMPARE_NEAR(drift, 0.5, 1e-6);
    }
};

COGNATE_TEST(SketchTest)

} // namespace cognate::tests

#include "sketch_test.moc"
