#include "core/assembly/assembly_analysis.h"
#include "core/assembly/vocabulary.h"
#include "tests/assembly/mechanisms.h"
#include "tests/support/suite.h"

#include <TopExp_Explorer.hxx>

#include <random>

namespace cognate::tests {
namespace {

/// "surface 2 1" for the contact and the freedoms, "curve" where they are unknown, and "none" for no joint.
QString jointOf(const Assembly& assembly, int a, int b)
{
    for (const Joint& joint : assembly.joints)
        if (joint.between == std::array{std::min(a, b), std::max(a, b)})
            return keyword(joint.kind) +
                   (joint.freedom.known ? QString(" %1 %2").arg(joint.freedom.translations).arg(joint.freedom.rotations)
                                        : QString());
    return "none";
}

struct Meeting {
    const char* name;
    Shape first;
    Shape second;
    QString joint;
};

std::vector<Meeting> meetings()
{
    const Shape plate = box({-20, -20, -10}, {40, 40, 10});
    const auto drilled = [&](double diameter) { return minus(plate, {cylinder({0, 0, -11}, diameter, 12)}); };
    const Shape pin = cylinder({0, 0, -15}, 10, 30);
    const Shape slotted = minus(plate, {box({-21, -4, -5}, {42, 8, 6})});
    const Shape socket = minus(plate, {ball({}, 12)});
    const Shape raceway = grooved(plate, 24, 6);
    const Shape dovetail = prism({{-30, -6, -6}, {-30, 6, -6}, {-30, 3, 0}, {-30, -3, 0}}, {60, 0, 0});
    const Shapes twoPins{cylinder({-10, 0, -5}, 4, 5), cylinder({10, 0, -5}, 4, 5)};
    return {
        {"block on a plate", plate, box({0, 0, 0}, {5, 5, 5}), "surface 2 1"},
        {"block just above a plate", plate, box({0, 0, 0.03}, {5, 5, 5}), "none"},
        {"pin in its bore", drilled(10), pin, "surface 1 1"},
        {"pin with the play of a fit", drilled(10.1), pin, "surface 1 1"},
        {"pin in a clearance hole", drilled(11), pin, "surface 1 1"},
        {"pin in a wide hole", drilled(12), pin, "none"},
        {"thin shims", tube(100, 120, 0, 0.2), tube(100, 120, 0.2, 0.4), "surface 2 1"},
        {"pin against the side of its hole", drilled(11), moved(pin, {0.5, 0, 0}), "mixed 1 1"},
        {"screw seated in its hole", drilled(6), hexScrew(6, 20), "surface 0 1"},
        {"screw in a hole of its core diameter", drilled(5), hexScrew(6, 20), "surface 0 1"},
        {"screw in a slot", minus(plate, {obround({-9, 0, -11}, {9, 0, -11}, 6, 12)}), hexScrew(6, 20), "mixed 1 1"},
        {"tongue in a groove", slotted, box({-5, -4, -5}, {10, 8, 9}), "surface 1 0"},
        {"dovetail", minus(plate, {dovetail}), dovetail, "surface 1 0"},
        {"two dowels", minus(plate, twoPins), plus(box({-15, -5, 0}, {30, 10, 3}), twoPins), "surface 0 0"},
        {"cone in its seat", minus(plate, {cone({0, 0, -10}, 6, 14, 10)}), cone({0, 0, -10}, 6, 14, 10), "surface 0 1"},
        {"ball in its socket", socket, ball({}, 12), "surface 0 3"},
        {"ring in its groove", raceway, torus(24, 6), "surface 0 1"},
        {"ball on a plate", plate, ball({3, 4, 5}, 10), "point"},
        {"ball just above a plate", plate, ball({3, 4, 5.03}, 10), "none"},
        {"roller on a plate", plate, cylinder({-5, 0, 4}, 8, 10, alongX), "curve"},
        {"ball in a raceway of its size", raceway, ball({12, 0, 0}, 6), "curve"},
        {"ball in a wider raceway", raceway, ball({12, 0, -0.5}, 5), "point"},
        {"ball sunk into its socket", socket, ball({0, 0, -0.6}, 12), "surface 0 3"},
        {"ball sunk into a raceway of its size", raceway, ball({12, 0, -0.6}, 6), "curve"},
        {"ball sunk into a wider raceway", raceway, ball({12, 0, -1.1}, 5), "point"},
        {"edge on edge", plate, box({20, -5, 0}, {5, 5, 5}), "curve"},
        {"corner on corner", plate, box({20, 20, 0}, {5, 5, 5}), "point"},
        {"disc over a hole of its size", drilled(10), cylinder({}, 10, 4), "curve"},
        {"blocks that overlap", plate, box({0, 0, -2}, {5, 5, 5}), "unsolved"},
        {"blocks that overlap at a fine angle", plate, moved(box({-9, -9, 0}, {18, 18, 5}), {}, alongX, 0.03),
         "unsolved"},
        {"bars that overlap end to end", plate, moved(plate, {30, 0, 0}), "unsolved"},
        {"block inside a plate", plate, box({0, 0, -7}, {3, 3, 3}), "unsolved"},
        {"block inside a cavity", minus(plate, {box({-5, -5, -8}, {10, 10, 6})}), box({0, 0, -7}, {3, 3, 3}), "none"},
        {"loose faces through a plate", plate, TopExp_Explorer(box({0, 0, -2}, {5, 5, 5}), TopAbs_SHELL).Current(),
         "curve"},
        {"loose faces on a plate", plate, TopExp_Explorer(box({0, 0, 0}, {5, 5, 5}), TopAbs_SHELL).Current(),
         "surface 2 1"},
    };
}

} // namespace

class JointsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tellsHowTwoPartsMeetInAnyPoseAndOrder()
    {
        std::mt19937 random(6);
        std::uniform_real_distribution<double> any(-1, 1);
        QStringList wrong;
        for (const Meeting& meeting : meetings()) {
            const Vec3 shift = Vec3{any(random), any(random), any(random)} * 300;
            const Vec3 axis{any(random), any(random), any(random)};
            const QString asBuilt = jointOf(analysed({meeting.first, meeting.second}), 0, 1);
            const QString reposed =
                jointOf(analysed({moved(meeting.second, shift, axis, 2), moved(meeting.first, shift, axis, 2)}), 0, 1);
            if (asBuilt != meeting.joint || reposed != meeting.joint)
                wrong << meeting.name + (": " + asBuilt) + ", reposed " + reposed;
        }
        QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join("; ")));
    }

    void givesTheAxesAndTheFacesOfAJoint()
    {
        const Assembly assembly = analysed(boltedFlange(4));
        const Joint joint = filtered(assembly.joints, [](const Joint& j) {
                                return j.between == std::array{0, 2};
                            }).at(0);
        QVERIFY(coaxial(joint.freedom.turns[0], {{30, 0, 0}, alongZ}));
        QCOMPARE(sortedUnique(mapped(joint.contacts, [](const Contact& c) { return nameOf(c); })),
                 (std::vector<QString>{"Fit Ø6", "Flat faces"}));
        for (const Contact& contact : joint.contacts)
            for (const int side : {0, 1}) {
                QCOMPARE(sizeOf(contact.fileFaces.at(side)), 1);
                QVERIFY(contains(assembly.components[joint.between.at(side)].fileFaces,
                                 contact.fileFaces.at(side).front()));
            }
    }

    void findsEveryJointOfAFlangeAndNoOther()
    {
        const Assembly assembly = analysed(boltedFlange(5));
        QCOMPARE(jointOf(assembly, 0, 1), "surface 2 1");
        for (int screw = 2; screw < 7; ++screw) {
            QCOMPARE(jointOf(assembly, 0, screw), "surface 0 1");
            QCOMPARE(jointOf(assembly, 1, screw), "surface 1 1");
            QCOMPARE(jointOf(assembly, screw, screw + 5), "surface 1 1");
            QCOMPARE(jointOf(assembly, 1, screw + 5), "surface 2 1");
        }
        QCOMPARE(sizeOf(assembly.joints), 1 + 4 * 5);
    }

    void matingFacesDecideBesideAnInterference()
    {
        const Shape plate = box({-20, -20, -10}, {40, 40, 10});
        const Joint joint =
            analysed({plate, plus(box({}, {15, 15, 5}), {box({4, 4, -0.5}, {6, 3, 0.5})})}).joints.at(0);
        QCOMPARE(nameOf(joint), "Face to face");
        const auto [length, width, depth] = joint.interference.size;
        COMPARE_NEAR((Vec3{length, width, depth}), (Vec3{6, 3, 0.5}), 0.1);
        COMPARE_NEAR(joint.interference.volume, 9.0, 0.5);
        COMPARE_NEAR(joint.interference.place, (Vec3{7, 5.5, -0.25}), 0.1);
        // No edge of the plate's triangles passes this peg, whichever way they are drawn.
        const Shape pegged = plus(box({}, {15, 15, 5}), {box({9, 2, -0.5}, {4, 3, 0.5})});
        COMPARE_NEAR(analysed({plate, pegged}).joints.at(0).interference.volume, 6.0, 0.5);
        QVERIFY(!analysed({tube(100, 120, 0, 0.2), tube(100, 120, 0.2, 0.4)}).joints.at(0).interference.exists());
    }

    void aPrintedHingeTurnsWithClearance()
    {
        const Shape fork = plus(cylinder({0, 0, 0}, 4, 20), {cylinder({0, 0, -5}, 10, 5), cylinder({0, 0, 20}, 10, 5)});
        const Shape leaf = minus(box({-5, -5, 0.3}, {30, 10, 19.4}), {cylinder({}, 4.6, 20)});
        QCOMPARE(nameOf(analysed({fork, leaf}).joints.at(0)), "Turns, with clearance");
        QVERIFY(analyseAssembly(breakDown(assemblyModel({fork, leaf})), {.workingGap = 0.2}).joints.empty());
    }

    void gearsMeshAcrossTheirBacklash()
    {
        // Straight flanks of module 2, a little thinner than half a pitch.
        const auto teethAlong = [](int count, const std::function<Vec3(double along, double height)>& place) {
            std::vector<Vec3> outline;
            for (int tooth = 0; tooth < count; ++tooth)
                for (const auto& [along, height] : {std::pair{-2.2, -2.5}, {-0.6, 2.0}, {0.6, 2.0}, {2.2, -2.5}})
                    outline.push_back(place(tooth * 2 * pi + along, height));
            return outline;
        };
        const auto gear = [&](int count) {
            return prism(
                teethAlong(count,
                           [&](double along, double height) {
                               return Vec3{std::cos(along / count), std::sin(along / count), 0} * (count + height);
                           }),
                {0, 0, 8});
        };
        const Joint pair = analysed({gear(20), moved(gear(35), {55, 0, 0})}).joints.at(0);
        QCOMPARE(nameOf(pair), "Gears 20 : 35, with clearance");

        std::vector<Vec3> rack = teethAlong(10, [](double along, double height) {
            return Vec3{20 - height, along - 9 * pi, 0};
        });
        append(rack, {{30, rack.back().y, 0}, {30, rack.front().y, 0}});
        const Assembly drive = analysed({gear(20), prism(rack, {0, 0, 8})});
        QCOMPARE(kindNameOf(drive.components[1]), "Rack");
        COMPARE_NEAR(drive.joints.at(0).gearing.travel, 40 * pi, 1e-3);
        QVERIFY(analysed({gear(20), moved(gear(35), {59.2, 0, 0})}).joints.empty());
    }

    void bridgesAGapWithALargerTolerance()
    {
        const Breakdown parts = breakDown(assemblyModel({box({}, {9, 9, 9}), box({2, 2, 9.2}, {5, 5, 5})}));
        QCOMPARE(jointOf(analyseAssembly(parts), 0, 1), "none");
        QCOMPARE(jointOf(analyseAssembly(parts, {.tolerance = 0.3}), 0, 1), "surface 2 1");
    }
};

COGNATE_TEST(JointsTest)

} // namespace cognate::tests

#include "joints_test.moc"
