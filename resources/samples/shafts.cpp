#include "resources/samples/families.h"
#include "resources/samples/motifs.h"

namespace cognate::samples {
namespace {

struct Journal {
    double diameter;
    double length;
};
using Journals = std::vector<Journal>;

double lengthOf(const Journals& journals)
{
    double length = 0;
    for (const Journal& journal : journals)
        length += journal.length;
    return length;
}

/// Journals one above the other from the origin, with both ends chamfered.
Shape turned(const Journals& journals)
{
    std::vector<Vec3> outline{{}};
    double z = 0;
    for (const Journal& journal : journals) {
        outline.push_back({journal.diameter / 2, 0, z});
        z += journal.length;
        outline.push_back({journal.diameter / 2, 0, z});
    }
    outline.push_back({0, 0, z});
    return chamfered(revolved(outline), 0.8, [z](const Vec3& middle, const Vec3& direction) {
        return levelAt(0)(middle, direction) || levelAt(z)(middle, direction);
    });
}

/// Where a pulley sits: a keyway, a circlip's groove, and a countersunk hole in the end face, which is the XY plane.
Motif pulleySeat(const Journal& journal)
{
    const double radius = journal.diameter / 2;
    const double key = std::round(journal.diameter * 0.3);
    const Shape keyway = obround({0, -7 - key / 2, 0}, {0, 3 + key / 2 - journal.length, 0}, key, key);
    const double root = radius - 0.5;
    Motif seat = countersink(key, 3 * key);
    seat.cuts.push_back(moved(keyway, {0, 0.6 * key - radius, 0}, alongX, pi / 2));
    seat.cuts.push_back(revolved({{root, 0, -3}, {radius + 1, 0, -3}, {radius + 1, 0, -4.2}, {root, 0, -4.2}}));
    return seat;
}

Shape laidDown(const Shape& shaft)
{
    return moved(moved(shaft, {}, alongZ, -pi / 2), {}, alongY, pi / 2);
}

SamplePart driveShaft(const char* name, const Journals& journals)
{
    return {name, finish::bare, [=] {
                return laidDown(
                    detailed(turned(journals), {pulleySeat(journals.back()).on(alongZ * lengthOf(journals))}));
            }};
}

/// Its lower end has a flat for a coupling's set screw, and a hole for a pin.
SamplePart couplingShaft(const char* name, Colour colour, const Journals& journals)
{
    return {
        name, colour, [=] {
            const auto [diameter, length] = journals.front();
            const Motif coupling{.cuts = {box({-diameter / 2, -diameter, 0}, {diameter, diameter * 0.6, length / 2}),
                                          cylinder({0, -diameter, length * 0.75}, diameter / 4, 2 * diameter, alongY)}};
            return laidDown(
                detailed(turned(journals), {coupling, pulleySeat(journals.back()).on(alongZ * lengthOf(journals))}));
        }};
}

/// It is bolted to a wall by its first journal, which is a flange.
SamplePart stubAxle(const char* name, Colour colour, const Journals& journals, int bolts)
{
    return {name, colour, [=] {
                const auto [diameter, wall] = journals.front();
                return detailed(turned(journals), {counterbore(5, wall).at(ring(alongZ * wall, diameter - 15, bolts)),
                                                   pulleySeat(journals.back()).on(alongZ * lengthOf(journals))});
            }};
}

} // namespace

Family shafts()
{
    using namespace finish;
    return {
        driveShaft("Feeder drive shaft", {{8, 12}, {14, 36}, {12, 10}, {10, 24}}),
        driveShaft("Turntable drive shaft", {{12, 14}, {18, 46}, {15, 14}, {12, 28}}),
        driveShaft("Conveyor drive shaft", {{15, 18}, {24, 80}, {20, 16}, {16, 36}}),
        driveShaft("Winch drive shaft", {{20, 22}, {32, 90}, {25, 20}, {20, 44}}),
        driveShaft("Pump shaft", {{17, 30}, {22, 60}, {17, 34}}),
        couplingShaft("Encoder shaft", brass, {{8, 20}, {14, 30}, {10, 22}}),
        couplingShaft("Mixer shaft", bare, {{14, 30}, {20, 70}, {16, 32}}),
        couplingShaft("Spindle shaft", bare, {{16, 34}, {26, 50}, {22, 18}, {19, 38}}),
        stubAxle("Idler stub axle", bare, {{52, 8}, {18, 10}, {12, 28}}, 4),
        stubAxle("Wheel stub axle", blueAnodised, {{70, 10}, {28, 16}, {20, 42}}, 6),
    };
}

} // namespace cognate::samples
