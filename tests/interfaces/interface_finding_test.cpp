#include "core/interfaces/interface_finding.h"
#include "core/interfaces/interface_mining.h"
#include "core/model/face_graph_builder.h"
#include "tests/interfaces/mounts.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

QStringList interfacesOf(const Shape& shape)
{
    QStringList found;
    for (const Interface& interface : findInterfaces(buildFaceGraph(shape)))
        found << (interface.standard != nullptr ? keyword(*interface.standard) + ": " : QString()) +
                     describe(interface);
    found.sort();
    return found;
}

/// Each shape is a design of its own.
std::vector<SharedInterface> minedFrom(const Shapes& shapes)
{
    std::vector<InterfaceInstance> instances;
    for (const int design : indicesOf(shapes))
        for (const Interface& interface : findInterfaces(buildFaceGraph(shapes[design])))
            instances.push_back({QString::number(design), {}, design, interface});
    return mineInterfaces(instances);
}

} // namespace

class InterfaceFindingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesAMotorInAnyPoseAndAmongEqualHoles()
    {
        const Shape mount = drilled(motorMount(3.2, 22), cornersOf(90, 66), 3.2);
        const QStringList expected{"4 × Ø3.2 on 90 × 66", "NEMA 17 motor: 4 × Ø3.2 on 31 × 31 · bore Ø22"};
        QCOMPARE(interfacesOf(mount), expected);
        QCOMPARE(interfacesOf(moved(mount, {300, -20, 9}, {1, 2, 3}, 2.1)), expected);
    }

    void looksPastParentsAndCounterbores()
    {
        // Two of the holes go through a pad, and a third has a counterbore.
        const Shape padded = plus(mountingPlate(), {box({8, -25, 5}, {20, 50, 6})});
        const Shape mount = minus(drilled(padded, cornersOf(31, 31), 3.4), {cylinder({-15.5, 15.5, 2}, 6, 9)});
        QCOMPARE(interfacesOf(mount), {"NEMA 17 motor: 4 × Ø3.4 on 31 × 31"});
    }

    void aRecessAroundTheHolesIsNotTheirBore()
    {
        const Shape recessed = minus(motorMount(2.4, 10), {cylinder({0, 0, 3}, 60, 9)});
        QCOMPARE(interfacesOf(recessed), {"NEMA 17 motor: 4 × Ø2.4 on 31 × 31 · bore Ø10"});
    }

    void findsHolesInAFlange()
    {
        const Shape flange = moved(motorMount(3.2, 23), {0, 0, 40}, alongX, pi / 2);
        const Shape bracket =
            drilled(plus(flange, {box({-50, -5, 0}, {100, 70, 5})}), cornersOf(70, 30, {0, 40, 0}), 5);
        QCOMPARE(interfacesOf(bracket),
                 (QStringList{"4 × Ø5 on 70 × 30", "NEMA 17 motor: 4 × Ø3.2 on 31 × 31 · bore Ø23"}));
    }

    void adjustingSlotsAreOneMount()
    {
        const auto slots = mapped(cornersOf(31, 31, -alongZ), [](const Vec3& corner) {
            return obround(corner - alongX * 3, corner + alongX * 3, 3.2, 9);
        });
        QCOMPARE(interfacesOf(minus(mountingPlate(), slots)), {"NEMA 17 motor: 4 × Ø3.2 on 31 × 31"});
    }

    void aRoundPitchNeedsMoreEvidenceForAName()
    {
        const Shape fanHoles = drilled(mountingPlate(), cornersOf(32, 32), 3.2);
        QCOMPARE(interfacesOf(fanHoles), {"4 × Ø3.2 on 32 × 32"});
        QCOMPARE(interfacesOf(drilled(fanHoles, {Vec3()}, 38)), {"40 mm fan: 4 × Ø3.2 on 32 × 32 · bore Ø38"});

        const Shape carriage = drilled(mountingPlate(), cornersOf(20, 15), 3.2);
        QCOMPARE(interfacesOf(carriage), {"MGN12C carriage: 4 × Ø3.2 on 20 × 15"});
        QCOMPARE(interfacesOf(drilled(carriage, {{30, -7.5, 0}, {30, 7.5, 0}}, 3.2)), {"6 × Ø3.2 on 40 × 15"});
        QCOMPARE(interfacesOf(drilled(mountingPlate(), cornersOf(25, 25), 3)), {"4 × Ø3 on 25 × 25"});
        // A NEMA 14 motor would just fit this bearing cover.
        QCOMPARE(interfacesOf(drilled(drilled(mountingPlate(), ring({}, 37, 4), 3.4), {Vec3()}, 28)),
                 {"4 × Ø3.4 on Ø37 · bore Ø28"});
        QCOMPARE(interfacesOf(motorMount(6.6, 0)), {"4 × Ø6.6 on 31 × 31"}); // The motor's screws are M3.
    }

    void namesBoardsDisplaysAndFlanges()
    {
        QCOMPARE(interfacesOf(drilled(mountingPlate(), cornersOf(58, 49), 2.7)),
                 {"Raspberry Pi board: 4 × Ø2.7 on 58 × 49"});
        QCOMPARE(interfacesOf(drilled(mountingPlate(120), cornersOf(100, 100), 4.5)),
                 {"VESA 100 display: 4 × Ø4.5 on 100 × 100"});
        QCOMPARE(interfacesOf(drilled(drilled(cylinder({}, 165, 18), ring({}, 125, 4), 18), {Vec3()}, 61)),
                 {"DN 50 PN 16 flange: 4 × Ø18 on Ø125 · bore Ø61"});
    }

    void minesWhatFitsOneAnother()
    {
        const HoleLayout odd{{-30, -20, 0}, {25, -20, 0}, {10, 22, 0}};
        const HoleLayout mirrored = mapped(odd, [](const Vec3& place) { return Vec3{-place.x, place.y, 0}; });
        const auto mined = minedFrom({drilled(mountingPlate(), odd, 5.5), drilled(mountingPlate(90), mirrored, 4.2),
                                      drilled(mountingPlate(), odd, 11), motorMount(2.5, 0), motorMount(3.4, 22)});
        QCOMPARE(mapped(mined, &SharedInterface::designs), (Indices{2, 2, 1}));
        QCOMPARE(mined[0].title(), "NEMA 17 motor mount");
        QVERIFY(mined[1].title().startsWith("3 × Ø4.2–5.5"));
        QVERIFY(!mined[2].recurs());
    }
};

COGNATE_TEST(InterfaceFindingTest)

} // namespace cognate::tests

#include "interface_finding_test.moc"
