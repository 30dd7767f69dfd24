#include "resources/samples/families.h"
#include "resources/samples/motifs.h"

namespace cognate::samples {
namespace {

Shape chamferedDisc(double diameter, double thickness)
{
    return chamfered(cylinder({0, 0, -thickness}, diameter, thickness), 1, levelAt(0));
}

SamplePart neckFlange(const char* name, double diameter, double pipe, double boltCircle, int bolts)
{
    return {name, finish::bare, [=] {
                constexpr double wall = 16;
                const double inside = pipe / 2 - 3;
                const double raisedFace = boltCircle / 2 - 10;
                const Shape body = revolved({{inside, 0, -wall - 2},
                                             {raisedFace, 0, -wall - 2},
                                             {raisedFace, 0, -wall},
                                             {diameter / 2, 0, -wall},
                                             {diameter / 2, 0, 0},
                                             {pipe / 2 + 7, 0, 0},
                                             {pipe / 2, 0, 20},
                                             {pipe / 2, 0, 27},
                                             {inside, 0, 27}});
                return detailed(body, {clearanceHole(12, wall).at(ring({}, boltCircle, bolts))});
            }};
}

SamplePart roundBearingFlange(const char* name, Colour colour, const Bearing& bearing, int bolts)
{
    return {name, colour, [=] {
                constexpr double wall = 9;
                return detailed(
                    chamferedDisc(bearing.outside + 54, wall),
                    {bearingSeat(bearing, wall), counterbore(5, wall).at(ring({}, bearing.outside + 36, bolts))});
            }};
}

SamplePart ovalBearingFlange(const char* name, Colour colour, const Bearing& bearing)
{
    return {name, colour, [=] {
                constexpr double wall = 7;
                const double reach = bearing.outside / 2 + 20;
                return detailed(obround({-18, 0, -wall}, {18, 0, -wall}, bearing.outside + 24, wall),
                                {bearingSeat(bearing, wall), clearanceHole(6, wall).at({{-reach}, {reach}})});
            }};
}

SamplePart portFlange(const char* name, Colour colour, double bore)
{
    return {name, colour, [=] {
                constexpr double wall = 12;
                const double side = bore + 46;
                return detailed(roundedBlock(side, side, -wall, wall, 7),
                                {sealedPort(bore, wall), counterbore(6, wall).at(corners({}, side - 17, side - 17))});
            }};
}

SamplePart motorAdapter(const char* name, Colour colour, const Motor& motor, int bolts)
{
    return {name, colour, [=] {
                constexpr double wall = 6;
                const double boltCircle = motor.screwPitch * 1.5 + 20;
                return detailed(chamferedDisc(boltCircle + 16, wall),
                                {motorMount(motor, wall), countersink(5, wall).at(ring({}, boltCircle, bolts))});
            }};
}

} // namespace

Family flanges()
{
    using namespace finish;
    return {
        neckFlange("Neck flange DN25", 115, 33.7, 85, 4),
        neckFlange("Neck flange DN50", 165, 60.3, 125, 4),
        neckFlange("Neck flange DN80", 200, 88.9, 160, 8),
        roundBearingFlange("Bearing flange 6001", bare, bearing6001, 4),
        roundBearingFlange("Bearing flange 6202", machineGreen, bearing6202, 6),
        roundBearingFlange("Bearing flange 6204", machineGreen, bearing6204, 8),
        ovalBearingFlange("Two-bolt flange 608", bare, bearing608),
        ovalBearingFlange("Two-bolt flange 6202", blueAnodised, bearing6202),
        portFlange("Port flange 12", brass, 12),
        portFlange("Port flange 19", bare, 19),
        portFlange("Port flange 25", bare, 25),
        portFlange("Port flange 38", brass, 38),
        motorAdapter("Gearbox adapter NEMA 17", bare, nema17, 6),
        motorAdapter("Gearbox adapter NEMA 23", redAnodised, nema23, 8),
    };
}

} // namespace cognate::samples
