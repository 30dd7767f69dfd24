#include "resources/samples/families.h"
#include "resources/samples/motifs.h"

namespace cognate::samples {
namespace {

/// A plate with rounded corners, whose top face lies in the XY plane.
struct Panel {
    double length;
    double width;
    double wall;

    [[nodiscard]] Shape body() const { return roundedBlock(length, width, -wall, wall, 5.5); }
    [[nodiscard]] Motif atCorners(const Motif& motif) const { return motif.at(corners({}, length - 18, width - 18)); }
};

Motif vents(int count, double length, double wall)
{
    std::vector<Vec3> places;
    places.reserve(count);
    for (int vent = 0; vent < count; ++vent)
        places.push_back(alongX * (7 * (vent - (count - 1) / 2.0)));
    return adjustingSlot(3, length, wall).at(places);
}

SamplePart ventedLid(const char* name, Colour colour, const Panel& panel, int ventCount)
{
    return {name, colour, [=] {
                return detailed(
                    filleted(panel.body(), 1, levelAt(-panel.wall)),
                    {panel.atCorners(standoff(3, 6, panel.wall)), vents(ventCount, panel.width / 3, panel.wall)});
            }};
}

SamplePart connectorPanel(const char* name, Colour colour, const Panel& panel, double connector)
{
    return {name, colour, [=] {
                return detailed(panel.body(),
                                {connectorPort(connector, panel.wall), panel.atCorners(countersink(3, panel.wall))});
            }};
}

SamplePart boardTray(const char* name, Colour colour, const Panel& panel)
{
    return {name, colour, [=] {
                const Motif window{
                    .cuts = {roundedBlock(panel.length / 3, panel.width / 4, -panel.wall, panel.wall, 4)}};
                return detailed(panel.body(),
                                {standoff(3, 8, panel.wall).at(corners({}, panel.length - 46, panel.width - 30)),
                                 panel.atCorners(nutTrap(4, panel.wall)), window});
            }};
}

SamplePart inspectionCover(const char* name, Colour colour, double diameter, int bolts, double sensor)
{
    return {name, colour, [=] {
                constexpr double wall = 8;
                const Shape disc = chamfered(cylinder({0, 0, -wall}, diameter, wall), 1.5, levelAt(0));
                return detailed(plus(disc, {cylinder({0, 0, -wall - 3}, diameter - 32, 3)}),
                                {sensorPad(sensor, wall + 3), counterbore(5, wall).at(ring({}, diameter - 16, bolts))});
            }};
}

} // namespace

Family covers()
{
    using namespace finish;
    return {
        ventedLid("Junction box lid", ivory, {70, 50, 2.5}, 4),
        ventedLid("Controller lid", ivory, {120, 80, 2.5}, 8),
        ventedLid("Stepper driver lid", bare, {96, 64, 3}, 6),
        ventedLid("Power supply lid", blueAnodised, {160, 100, 3}, 12),
        connectorPanel("Encoder panel", bare, {72, 36, 3}, 16),
        connectorPanel("Serial panel", blueAnodised, {84, 44, 3}, 20),
        connectorPanel("Parallel panel", bare, {110, 48, 3}, 42),
        boardTray("Main board tray", bare, {140, 96, 6}),
        boardTray("Relay board tray", redAnodised, {104, 70, 5}),
        inspectionCover("Tank cover 90", bare, 90, 6, 12),
        inspectionCover("Tank cover 130", machineGreen, 130, 8, 18),
    };
}

} // namespace cognate::samples
