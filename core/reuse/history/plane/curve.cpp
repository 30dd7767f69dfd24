#include "core/reuse/history/plane/curve.h"

#include "core/base/collections.h"

namespace cognate::history {
namespace {

/// Lines whose directions differ by less than this sine would cross far outside any part.
constexpr double parallelSine = 1e-6;

std::vector<Vec2> lineWithCircle(const Curve& line, const Curve& circle)
{
    const Vec2 foot = line.at(line.along(circle.origin));
    const double away = distance(foot, circle.origin);
    if (away > circle.radius + weldWithin)
        return {};
    if (away > circle.radius - weldWithin)
        return {foot};
    const Vec2 half = line.direction * std::sqrt(circle.radius * circle.radius - away * away);
    return {foot - half, foot + half};
}

std::vector<Vec2> circleWithCircle(const Curve& large, const Curve& small)
{
    const double apart = distance(large.origin, small.origin);
    const double outside = apart - (large.radius + small.radius);
    const double inside = large.radius - small.radius - apart;
    if (apart < weldWithin || std::max(outside, inside) > weldWithin)
        return {};
    const Vec2 toward = (small.origin - large.origin) / apart;
    if (std::max(outside, inside) > -weldWithin)
        return {large.origin + toward * large.radius};
    const double ahead = (apart * apart + large.radius * large.radius - small.radius * small.radius) / (2 * apart);
    const Vec2 half = toward.turnedLeft() * std::sqrt(large.radius * large.radius - ahead * ahead);
    return {large.origin + toward * ahead - half, large.origin + toward * ahead + half};
}

} // namespace

Vec2 Curve::at(double along) const
{
    return isCircle() ? origin + headingOf(along / radius) * radius : origin + direction * along;
}

Vec2 Curve::tangentAt(double along) const
{
    return isCircle() ? headingOf(along / radius).turnedLeft() : direction;
}

double Curve::along(const Vec2& point, double from) const
{
    return isCircle() ? wrapped((point - origin).angle() * radius, from, circumference())
                      : dot(point - origin, direction);
}

double Curve::distanceTo(const Vec2& point) const
{
    return std::abs(isCircle() ? distance(point, origin) - radius : cross(direction, point - origin));
}

bool Curve::spans(const Interval& range, const Vec2& point, double slack) const
{
    const double foot = along(point, range.low - slack);
    return foot >= range.low - slack && foot <= range.high + slack;
}

std::vector<Vec2> crossingsOf(const Curve& a, const Curve& b)
{
    if (a.radius < b.radius)
        return crossingsOf(b, a);
    if (b.isCircle())
        return circleWithCircle(a, b);
    if (a.isCircle())
        return lineWithCircle(b, a);
    const double sine = cross(a.direction, b.direction);
    if (std::abs(sine) < parallelSine)
        return {};
    return {a.at(cross(b.origin - a.origin, b.direction) / sine)};
}

Interval hullOn(const Curve& curve, std::vector<Interval> ranges)
{
    if (curve.isCircle())
        for (Interval& range : ranges) {
            const double low = wrapped(range.low, 0, curve.circumference());
            range = {low, low + range.length()};
        }
    sortBy(ranges, &Interval::low);
    Interval hull{ranges.front().low, maxBy(ranges, &Interval::high).high};
    if (!curve.isCircle())
        return hull;

    double reached = hull.high - curve.circumference();
    hull.high = hull.low + curve.circumference();
    for (const Interval& range : ranges) {
        if (reached + curve.circumference() - range.low < hull.length())
            hull = {range.low, reached + curve.circumference()};
        reached = std::max(reached, range.high);
    }
    return hull;
}

} // namespace cognate::history
