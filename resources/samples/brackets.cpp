#include "resources/samples/families.h"
#include "resources/samples/motifs.h"

namespace cognate::samples {
namespace {

/// An angle whose upright stands on the X axis, and whose foot reaches toward -Y.
struct Angle {
    double width;
    double foot;
    double height;
    double wall;

    [[nodiscard]] Shape body() const
    {
        const double x = -width / 2;
        const Shape sharp =
            prism({{x, 0, 0}, {x, 0, height}, {x, -wall, height}, {x, -wall, wall}, {x, -foot, wall}, {x, -foot, 0}},
                  alongX * width);
        const Vec3 root{0, -wall, wall};
        const Shape bent =
            filleted(sharp, wall / 2, [&](const Vec3& middle, const Vec3&) { return distance(middle, root) < 0.01; });
        return filleted(bent, 5, [&](const Vec3& middle, const Vec3& direction) {
            return (parallel(direction, alongY) && middle.z > height - 0.01) ||
                   (parallel(direction, alongZ) && middle.y < 0.01 - foot);
        });
    }
    [[nodiscard]] Motif onUpright(const Motif& motif) const
    {
        return motif.on({0, -wall, height - std::min(width, height - 2 * wall) / 2}, -alongY);
    }
    [[nodiscard]] Motif onFoot(const Motif& motif) const
    {
        const double y = -(foot + wall) / 2;
        return motif.at({{-width / 4, y, wall}, {width / 4, y, wall}});
    }
};

SamplePart motorBracket(const char* name, Colour colour, const Angle& angle, const Motor& motor)
{
    return {name, colour, [=] {
                return detailed(angle.body(), {angle.onUpright(motorMount(motor, angle.wall)),
                                               angle.onFoot(adjustingSlot(5, angle.foot / 3, angle.wall))});
            }};
}

SamplePart bearingBracket(const char* name, Colour colour, const Angle& angle, const Bearing& bearing)
{
    return {name, colour, [=] {
                return detailed(angle.body(), {angle.onUpright(bearingSeat(bearing, angle.wall)),
                                               angle.onFoot(counterbore(6, angle.wall))});
            }};
}

SamplePart sensorBracket(const char* name, Colour colour, const Angle& angle, double sensor)
{
    return {name, colour, [=] {
                return detailed(angle.body(), {angle.onUpright(sensorPad(sensor, angle.wall)),
                                               angle.onFoot(countersink(4, angle.wall))});
            }};
}

/// Carries a motor and the bearing of the shaft that its belt drives.
SamplePart beltDrivePlate(const char* name, Colour colour, double length, const Motor& motor, const Bearing& bearing)
{
    return {name, colour, [=] {
                constexpr double wall = 8;
                const double width = bearing.outside + 52;
                return detailed(roundedBlock(length, width, -wall, wall, 8),
                                {motorMount(motor, wall).on({-length / 4 + 2, 0, 0}),
                                 bearingSeat(bearing, wall).on({length / 4 - 2, 0, 0}),
                                 counterbore(5, wall).at(corners({}, length - 16, width - 16))});
            }};
}

/// A printed block that runs on a rail, held by captive nuts.
SamplePart carriage(const char* name, Colour colour, double length, double width, double screw)
{
    return {name, colour, [=] {
                constexpr double height = 14;
                const Shape block =
                    chamfered(box({-length / 2, -width / 2, -height}, {length, width, height}), 3, running(alongZ));
                const Motif rail{.cuts = {box({-length / 2, -6, -height}, {length, 12, 5})}};
                return detailed(block, {rail, nutTrap(screw, height).at(corners({}, length - 20, width - 16))});
            }};
}

} // namespace

Family brackets()
{
    using namespace finish;
    return {
        motorBracket("Motor bracket NEMA 14", bare, {40, 36, 48, 3}, nema14),
        motorBracket("Motor bracket NEMA 17", blueAnodised, {50, 45, 58, 4}, nema17),
        motorBracket("Motor bracket NEMA 17 tall", bare, {48, 52, 85, 5}, nema17),
        motorBracket("Motor bracket NEMA 23", bare, {68, 62, 80, 6}, nema23),
        bearingBracket("Idler bracket 608", bare, {52, 44, 66, 6}, bearing608),
        bearingBracket("Lead screw support 6001", redAnodised, {58, 48, 76, 8}, bearing6001),
        bearingBracket("Roller support 6202", machineGreen, {70, 60, 100, 10}, bearing6202),
        sensorBracket("Sensor bracket M8", bare, {36, 28, 42, 3}, 8),
        sensorBracket("Sensor bracket M12", bare, {42, 30, 60, 4}, 12),
        sensorBracket("Sensor bracket M18", blueAnodised, {50, 40, 55, 4}, 18),
        beltDrivePlate("Belt drive plate 120", bare, 120, nema17, bearing608),
        beltDrivePlate("Belt drive plate 150", blueAnodised, 150, nema17, bearing6001),
        beltDrivePlate("Belt drive plate 190", bare, 190, nema23, bearing6202),
        carriage("X carriage", redAnodised, 60, 44, 4),
        carriage("Y carriage", redAnodised, 80, 52, 5),
        carriage("Z carriage", bare, 48, 40, 3),
        carriage("Camera slide", ivory, 95, 46, 4),
    };
}

} // namespace cognate::samples
