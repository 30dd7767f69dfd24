#include "resources/samples/motifs.h"

namespace cognate::samples {
namespace {

Shape drilled(const Vec3& top, double diameter, double depth)
{
    return cylinder(top, diameter, depth, -alongZ);
}

double clearanceFor(double screw)
{
    return screw * 1.1;
}

double tapDrillFor(double screw)
{
    return screw * 0.85;
}

Motif eachShapeMoved(Motif motif, const Vec3& shift, const Vec3& axis, double angle)
{
    for (Shapes* shapes : {&motif.additions, &motif.cuts})
        for (Shape& shape : *shapes)
            shape = moved(shape, shift, axis, angle);
    return motif;
}

Motif united(const std::vector<Motif>& motifs)
{
    Motif all;
    for (const Motif& motif : motifs) {
        all.additions.insert(all.additions.end(), motif.additions.begin(), motif.additions.end());
        all.cuts.insert(all.cuts.end(), motif.cuts.begin(), motif.cuts.end());
    }
    return all;
}

/// A wide bore that ends on a shoulder, and a narrow one that goes on to `depth`.
Shape steppedBore(double top, double wide, double shoulder, double narrow, double depth)
{
    return revolved({{0, 0, top},
                     {wide / 2, 0, top},
                     {wide / 2, 0, top - shoulder},
                     {narrow / 2, 0, top - shoulder},
                     {narrow / 2, 0, top - depth},
                     {0, 0, top - depth}});
}

} // namespace

Motif Motif::at(const std::vector<Vec3>& places) const
{
    std::vector<Motif> copies;
    copies.reserve(places.size());
    for (const Vec3& place : places)
        copies.push_back(on(place));
    return united(copies);
}

Motif Motif::on(const Vec3& place, const Vec3& normal) const
{
    const Vec3 hinge = parallel(normal, alongZ) ? alongX : cross(alongZ, normal);
    return eachShapeMoved(*this, place, hinge, angleBetween(alongZ, normal));
}

Shape detailed(const Shape& body, const std::vector<Motif>& motifs)
{
    const Motif all = united(motifs);
    const Shape grown = all.additions.empty() ? body : plus(body, all.additions);
    return all.cuts.empty() ? grown : minus(grown, all.cuts);
}

Motif clearanceHole(double screw, double wall)
{
    return {.cuts = {drilled({}, clearanceFor(screw), wall)}};
}

Motif counterbore(double screw, double wall)
{
    return {.cuts = {steppedBore(0, screw * 1.8, std::min(screw, wall / 2), clearanceFor(screw), wall)}};
}

Motif countersink(double screw, double wall)
{
    const double radius = clearanceFor(screw) / 2;
    return {.cuts = {revolved({{}, {screw, 0, 0}, {radius, 0, radius - screw}, {radius, 0, -wall}, {0, 0, -wall}})}};
}

Motif adjustingSlot(double screw, double travel, double wall)
{
    return {.cuts = {obround({0, -travel / 2, -wall}, {0, travel / 2, -wall}, clearanceFor(screw), wall)}};
}

Motif motorMount(const Motor& motor, double wall)
{
    Motif mount{.cuts = {drilled({}, motor.pilot, wall)}};
    for (const Vec3& place : corners({}, motor.screwPitch, motor.screwPitch))
        mount.cuts.push_back(drilled(place, motor.screw, wall));
    return mount;
}

Motif bearingSeat(const Bearing& bearing, double wall)
{
    const double height = bearing.width;
    Motif seat{.additions = {cylinder({}, bearing.outside + 18, height)},
               .cuts = {steppedBore(height, bearing.outside, bearing.width - 1, bearing.outside - 5, height + wall)}};
    for (const Vec3& place : ring({0, 0, height}, bearing.outside + 9, bearing.outside < 30 ? 4 : 6))
        seat.cuts.push_back(drilled(place, tapDrillFor(4), 6));
    return seat;
}

Motif standoff(double screw, double height, double wall)
{
    return {.additions = {cylinder({}, screw * 3, height)},
            .cuts = {steppedBore(height, screw * 1.8, screw, clearanceFor(screw), height + wall)}};
}

Motif screwBoss(double screw, double height)
{
    return {.additions = {cylinder({}, screw * 2.4, height)},
            .cuts = {drilled({0, 0, height}, tapDrillFor(screw), std::min(height - 1, screw * 3))}};
}

Motif nutTrap(double screw, double wall)
{
    return {.cuts = {prism(ring({}, screw * 2.1, 6), alongZ * (-0.8 * screw)), drilled({}, clearanceFor(screw), wall)}};
}

Motif sensorPad(double sensor, double wall)
{
    constexpr double height = 4;
    const double reach = sensor / 2 + 5;
    return {.additions = {roundedBlock(2 * reach + 9, sensor + 7, 0, height, 2)},
            .cuts = {drilled({0, 0, height}, sensor, height + wall), drilled({-reach, 0, height}, tapDrillFor(3), 5),
                     drilled({reach, 0, height}, tapDrillFor(3), 5)}};
}

Motif connectorPort(double width, double wall)
{
    const double reach = width / 2 + 3.5;
    return {.cuts = {roundedBlock(width + 15, 14, -1, 1, 1.5),
                     obround({4.5 - width / 2, 0, -wall}, {width / 2 - 4.5, 0, -wall}, 9, wall),
                     drilled({-reach, 0, 0}, 3.2, wall), drilled({reach, 0, 0}, 3.2, wall)}};
}

Motif sealedPort(double bore, double wall)
{
    const double inner = bore / 2 + 2.5;
    const double outer = inner + 2.6;
    const Motif passage{.cuts = {cylinder({}, bore, wall, -alongZ),
                                 revolved({{inner, 0, 0}, {outer, 0, 0}, {outer, 0, -1.5}, {inner, 0, -1.5}})}};
    const Motif tapped{.cuts = {cylinder({}, tapDrillFor(5), wall * 0.6, -alongZ)}};
    return united({passage, tapped.at(ring({}, 2 * outer + 11, 4))});
}

std::vector<Vec3> corners(const Vec3& centre, double length, double width)
{
    const Vec3 x = alongX * (length / 2);
    const Vec3 y = alongY * (width / 2);
    return {centre - x - y, centre + x - y, centre + x + y, centre - x + y};
}

Shape roundedBlock(double length, double width, double bottom, double height, double radius)
{
    return filleted(box({-length / 2, -width / 2, bottom}, {length, width, height}), radius, running(alongZ));
}

} // namespace cognate::samples
