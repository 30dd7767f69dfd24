#include "tests/interfaces/mounts.h"

namespace cognate::tests {

HoleLayout cornersOf(double length, double width, const Vec3& middle)
{
    const Vec3 x = alongX * (length / 2);
    const Vec3 y = alongY * (width / 2);
    return {middle - x - y, middle + x - y, middle + x + y, middle - x + y};
}

Shape mountingPlate(double width)
{
    return box({-0.625 * width, -0.5 * width, 0}, {1.25 * width, width, 5});
}

Shape drilled(const Shape& plate, const HoleLayout& places, double diameter)
{
    return minus(plate, mapped(places, [&](const Vec3& place) { return cylinder(place - alongZ, diameter, 30); }));
}

Shape motorMount(double hole, double bore, double plateWidth)
{
    const Shape plate = drilled(mountingPlate(plateWidth), cornersOf(31, 31), hole);
    return bore > 0 ? drilled(plate, {Vec3()}, bore) : plate;
}

} // namespace cognate::tests
