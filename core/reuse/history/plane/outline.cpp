#include "core/reuse/history/plane/outline.h"

#include "core/base/collections.h"

namespace cognate::history {
namespace {

bool liesOn(const Vec2& point, const Segment& segment)
{
    if (!segment.isArc()) {
        const Curve line{segment.from, unit(segment.to - segment.from)};
        return line.distanceTo(point) < weldWithin && line.spans({0, segment.length()}, point, weldWithin);
    }
    const Curve circle{.origin = segment.centre, .radius = segment.radius};
    if (circle.distanceTo(point) > weldWithin)
        return false;
    const double start = circle.along(segment.turn > 0 ? segment.from : segment.to);
    return circle.spans({start, start + segment.length()}, point, weldWithin);
}

Curve curveOf(const Segment& segment)
{
    return {segment.isArc() ? segment.centre : segment.from, unit(segment.to - segment.from), segment.radius};
}

} // namespace

Vec2 Segment::at(double share) const
{
    return isArc() ? centre + headingOf((from - centre).angle() + turn * share) * radius : from + (to - from) * share;
}

Vec2 Segment::tangentAt(double share) const
{
    return isArc() ? unit(at(share) - centre).turnedLeft() * (turn > 0 ? 1 : -1) : unit(to - from);
}

Loop circleAbout(const Vec2& centre, double radius)
{
    const Vec2 start = centre + Vec2{radius, 0};
    return {{start, start, centre, radius, 2 * pi}};
}

Loop polygonThrough(const std::vector<Vec2>& corners)
{
    return mapped(indicesOf(corners), [&](int at) { return Segment{corners[at], corners[(at + 1) % corners.size()]}; });
}

double areaOf(const Loop& loop)
{
    return sumOf(loop, [](const Segment& one) {
        return (cross(one.from, one.to) + one.radius * one.radius * (one.turn - std::sin(one.turn))) / 2;
    });
}

Interval extentOf(const Loop& loop, int axis)
{
    Interval extent;
    for (const Segment& segment : loop) {
        extent.add(segment.from[axis]);
        for (const double sense : {-1, 1}) {
            const Vec2 extreme = segment.centre + (axis == 0 ? Vec2{sense, 0} : Vec2{0, sense}) * segment.radius;
            if (segment.isArc() && liesOn(extreme, segment))
                extent.add(extreme[axis]);
        }
    }
    return extent;
}

bool isPinched(const Outline& outline)
{
    for (const int a : indicesOf(outline))
        for (int b = 0; b <= a; ++b)
            for (const int i : indicesOf(outline[a]))
                for (int j = 0; j < (a == b ? i - 1 : sizeOf(outline[b])); ++j) {
                    if (a == b && j == 0 && i + 1 == sizeOf(outline[a]))
                        continue;
                    const Segment& one = outline[a][i];
                    const Segment& other = outline[b][j];
                    if (anyOf(crossingsOf(curveOf(one), curveOf(other)),
                              [&](const Vec2& point) { return liesOn(point, one) && liesOn(point, other); }))
                        return true;
                }
    return false;
}

} // namespace cognate::history
