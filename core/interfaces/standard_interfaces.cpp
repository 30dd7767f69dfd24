#include "core/interfaces/standard_interfaces.h"

#include "core/features/standard_sizes.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct StandardInterfaceText {
    Q_DECLARE_TR_FUNCTIONS(Interface)
};

HoleLayout rectangle(double length, double width)
{
    return {{0, 0, 0}, {length, 0, 0}, {length, width, 0}, {0, width, 0}};
}

HoleLayout square(double side)
{
    return rectangle(side, side);
}

HoleLayout boltCircle(int count, double diameter)
{
    HoleLayout layout;
    for (int hole = 0; hole < count; ++hole)
        layout.push_back(Vec3{std::cos(2 * pi * hole / count), std::sin(2 * pi * hole / count), 0} * (diameter / 2));
    return layout;
}

std::vector<StandardInterface> tableOfInterfaces()
{
    using enum StandardInterface::Kind;
    using enum StandardInterface::Evidence;
    return {
        // The frames 17, 23 and 34 follow NEMA ICS 16, and the smaller ones their makers' data sheets. The opening must
        // pass the shaft.
        {Motor, "NEMA 8", square(16), 2, Opening, 4},
        {Motor, "NEMA 11", square(23), 2.5, Opening, 5},
        {Motor, "NEMA 14", square(26), 3, Opening, 5},
        {Motor, "NEMA 17", square(31), 3},
        {Motor, "NEMA 23", square(47.14), 5},
        {Motor, "NEMA 34", square(69.6), 6},
        // Axial fans have the same pitches in all makers' data sheets. Where the pitch is a round number, the opening
        // must be three quarters of the fan.
        {Fan, "30 mm", square(24), 3, Opening, 22.5},
        {Fan, "40 mm", square(32), 3, Opening, 30},
        {Fan, "50 mm", square(40), 4, Opening, 37.5},
        {Fan, "60 mm", square(50), 4, Opening, 45},
        {Fan, "80 mm", square(71.5), 4},
        {Fan, "92 mm", square(82.5), 4},
        {Fan, "120 mm", square(105), 4},
        {Fan, "140 mm", square(124.5), 4},
        // These are the parts D and E of VESA's Flat Display Mounting Interface.
        {Display, "VESA 75", square(75), 4, NoOpening},
        {Display, "VESA 100", square(100), 4, NoOpening},
        {Display, "VESA 200 × 100", rectangle(200, 100), 4, NoOpening},
        // These follow HIWIN's catalogue of linear guideways, whose sizes other makers copy.
        {Carriage, "MGN7C", rectangle(12, 8), 2, NoOpening},
        {Carriage, "MGN7H", rectangle(13, 12), 2, NoOpening},
        {Carriage, "MGN9C", rectangle(15, 10), 3, NoOpening},
        {Carriage, "MGN9H", rectangle(16, 15), 3, NoOpening},
        {Carriage, "MGN12C", rectangle(20, 15), 3, NoOpening},
        {Carriage, "MGN12H", square(20), 3, NoOpening},
        {Carriage, "MGN15C", rectangle(25, 20), 3, NoOpening},
        {Carriage, "MGN15H", square(25), 3, NoOpening},
        {Carriage, "HGH15CA", square(26), 4, NoOpening},
        {Carriage, "HGH20CA", rectangle(36, 32), 5, NoOpening},
        {Carriage, "HGH25CA", square(35), 6, NoOpening},
        // These are PN 16 of EN 1092-1. A blank flange has no bore, and is not named.
        {PipeFlange, "DN 15 PN 16", boltCircle(4, 65), 12, Opening, 15},
        {PipeFlange, "DN 20 PN 16", boltCircle(4, 75), 12, Opening, 20},
        {PipeFlange, "DN 25 PN 16", boltCircle(4, 85), 12, Opening, 25},
        {PipeFlange, "DN 32 PN 16", boltCircle(4, 100), 16, Opening, 32},
        {PipeFlange, "DN 40 PN 16", boltCircle(4, 110), 16, Opening, 40},
        {PipeFlange, "DN 50 PN 16", boltCircle(4, 125), 16, Opening, 50},
        {PipeFlange, "DN 80 PN 16", boltCircle(8, 160), 16, Opening, 75},
        {PipeFlange, "DN 100 PN 16", boltCircle(8, 180), 16, Opening, 100},
        {PipeFlange, "DN 150 PN 16", boltCircle(8, 240), 20, Opening, 150},
        // These are Class 150 of ASME B16.5, with the metric screws that go through their holes.
        {PipeFlange, "NPS 1 Class 150", boltCircle(4, 79.4), 12, Opening, 25},
        {PipeFlange, "NPS 2 Class 150", boltCircle(4, 120.7), 16, Opening, 50},
        {PipeFlange, "NPS 3 Class 150", boltCircle(4, 152.4), 16, Opening, 75},
        {PipeFlange, "NPS 4 Class 150", boltCircle(8, 190.5), 16, Opening, 100},
        // These follow their makers' mechanical drawings.
        {Board, "Raspberry Pi", rectangle(58, 49), 2.5},
        {Board, "Raspberry Pi Zero", rectangle(58, 23), 2.5},
        {Board, "Raspberry Pi Pico", rectangle(47, 11.4), 2},
        {Board, "Arduino Uno", {{13.97, 2.54, 0}, {15.24, 50.8, 0}, {66.04, 7.62, 0}, {66.04, 35.56, 0}}, 3},
        {Board, "BeagleBone", {{14.61, 3.18, 0}, {14.61, 51.44, 0}, {80.65, 6.35, 0}, {80.65, 48.26, 0}}, 3},
    };
}

bool isForScrew(double hole, const standards::Screw& screw)
{
    constexpr double threadDepth = 1.23; // ISO 68-1: a screw's minor diameter lies this many pitches under the nominal.
    constexpr double loosestHole = 1.35; // Against the screw. Designers of printed parts go past ISO 273, to Ø4 for M3.
    return hole > screw.diameter - threadDepth * screw.pitch && hole < loosestHole * screw.diameter;
}

} // namespace

bool StandardInterface::admits(const LayoutPlacing& placing) const
{
    constexpr double conversionSlack = 0.053; // Millimetres. Inch sizes are given to a tenth of one.
    return evidence == Evidence::None || placing.deviation < conversionSlack;
}

const std::vector<StandardInterface>& standardInterfaces()
{
    static const std::vector<StandardInterface> table = tableOfInterfaces();
    return table;
}

const StandardInterface* standardOfBoltCircle(int count, double circle, double hole, double opening)
{
    const auto& table = standardInterfaces();
    const auto found = std::find_if(table.begin(), table.end(), [&](const StandardInterface& standard) {
        return sizeOf(standard.layout) == count && standard.evidence != StandardInterface::Evidence::NoOpening &&
               opening > standard.leastOpening - tolerance::length && takesScrew(hole, standard.screw) &&
               anyOf(placingsOf(standard.layout, boltCircle(count, circle), anyHole, 1),
                     [&](const LayoutPlacing& placing) { return standard.admits(placing); });
    });
    return found == table.end() ? nullptr : &*found;
}

QString keyword(const StandardInterface& standard)
{
    constexpr std::array words{"motor", "fan", "display", "carriage", "flange", "board"};
    return QString(standard.size) + ' ' + words.at(static_cast<size_t>(standard.kind));
}

QString titleOf(const StandardInterface& standard)
{
    return std::array{StandardInterfaceText::tr("%1 motor mount"),   StandardInterfaceText::tr("%1 fan mount"),
                      StandardInterfaceText::tr("%1 display mount"), StandardInterfaceText::tr("%1 carriage mount"),
                      StandardInterfaceText::tr("%1 pipe flange"),   StandardInterfaceText::tr("%1 board mount")}
        .at(static_cast<size_t>(standard.kind))
        .arg(standard.size);
}

bool takesScrew(double hole, double screw)
{
    return anyOf(standards::metricScrews,
                 [&](const standards::Screw& one) { return sameLength(one.diameter, screw) && isForScrew(hole, one); });
}

bool takeOneScrew(double a, double b)
{
    constexpr double loosestPin = 1.07; // The ratio of two holes for one pin, or for a screw that the table lacks.
    return std::max(a, b) < loosestPin * std::min(a, b) ||
           anyOf(standards::metricScrews,
                 [&](const standards::Screw& screw) { return isForScrew(a, screw) && isForScrew(b, screw); });
}

} // namespace cognate
