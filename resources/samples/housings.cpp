#include "resources/samples/families.h"
#include "resources/samples/motifs.h"

namespace cognate::samples {
namespace {

/// An open box whose floor has its top face in the XY plane.
struct Tub {
    double length;
    double width;
    double depth;
    double wall;

    [[nodiscard]] Shape body() const
    {
        return minus(roundedBlock(length, width, -wall, depth + wall, wall + 3),
                     {roundedBlock(length - 2 * wall, width - 2 * wall, 0, depth, 3)});
    }
    [[nodiscard]] Motif onFront(const Motif& motif, double x = 0) const
    {
        return motif.on({x, -width / 2, depth / 2}, -alongY);
    }
    [[nodiscard]] Motif onBack(const Motif& motif, double x = 0) const
    {
        return motif.on({x, width / 2, depth / 2}, alongY);
    }
};

SamplePart enclosure(const char* name, Colour colour, const Tub& tub, double connector)
{
    return {name, colour, [=] {
                return detailed(tub.body(),
                                {screwBoss(3, tub.depth - 3).at(corners({}, tub.length - 18, tub.width - 18)),
                                 tub.onFront(connectorPort(connector, tub.wall))});
            }};
}

SamplePart sensorHousing(const char* name, Colour colour, const Tub& tub, double sensor)
{
    return {name, colour, [=] {
                return detailed(tub.body(), {screwBoss(3, 7).at(corners({}, tub.length - 22, tub.width - 22)),
                                             tub.onFront(sensorPad(sensor, tub.wall))});
            }};
}

SamplePart gearCase(const char* name, Colour colour, const Tub& tub, const Bearing& bearing, const Motor& motor)
{
    return {name, colour, [=] {
                const Motif lidScrew{.cuts = {cylinder({}, 3.3, 10, -alongZ)}};
                const double inset = tub.wall + 3;
                return detailed(tub.body(),
                                {tub.onFront(bearingSeat(bearing, tub.wall), tub.length / 6),
                                 tub.onBack(motorMount(motor, tub.wall), -tub.length / 6),
                                 lidScrew.at(corners({0, 0, tub.depth}, tub.length - inset, tub.width - inset))});
            }};
}

/// Ports in a row on top, all fed by one gallery.
SamplePart manifold(const char* name, Colour colour, double bore, int ports)
{
    return {name, colour, [=] {
                const double pitch = bore + 34;
                const double length = pitch * ports + 20;
                const double width = bore + 40;
                const double height = bore + 26;
                std::vector<Vec3> places;
                places.reserve(ports);
                for (int port = 0; port < ports; ++port)
                    places.push_back(alongX * (pitch * (port - (ports - 1) / 2.0)));
                const Shape block =
                    chamfered(box({-length / 2, -width / 2, -height}, {length, width, height}), 2, running(alongZ));
                const Motif gallery{.cuts = {cylinder({-length / 2, 0, -height / 2 - 2}, bore + 3, length, alongX)}};
                return detailed(block, {sealedPort(bore, height / 2).at(places), gallery,
                                        counterbore(5, height).at(corners({}, length - 16, width - 16))});
            }};
}

} // namespace

Family housings()
{
    using namespace finish;
    return {
        enclosure("Junction box", ivory, {70, 50, 26, 2.5}, 16),
        enclosure("Controller enclosure", ivory, {120, 80, 32, 2.5}, 20),
        enclosure("Stepper driver enclosure", bare, {96, 64, 28, 3}, 20),
        enclosure("Power supply enclosure", blueAnodised, {160, 100, 45, 3}, 28),
        enclosure("Data logger enclosure", bare, {110, 56, 24, 2}, 42),
        sensorHousing("Light barrier housing", ivory, {56, 44, 28, 2.5}, 8),
        sensorHousing("Level sensor housing", bare, {72, 60, 34, 3}, 12),
        sensorHousing("Range finder housing", redAnodised, {90, 58, 40, 3}, 18),
        gearCase("Feeder gear case", bare, {100, 50, 54, 7}, bearing608, nema14),
        gearCase("Turntable gear case", machineGreen, {120, 60, 60, 8}, bearing6001, nema17),
        gearCase("Conveyor gear case", machineGreen, {160, 76, 74, 8}, bearing6202, nema23),
        gearCase("Winch gear case", bare, {190, 90, 86, 10}, bearing6204, nema23),
        manifold("Coolant manifold 2-way", brass, 12, 2),
        manifold("Air manifold 3-way", blueAnodised, 8, 3),
    };
}

} // namespace cognate::samples
