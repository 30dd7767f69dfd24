#include "core/reuse/history/plane/traces.h"

namespace cognate::history {
namespace {

constexpr int frameSides = 4;
/// A trace stops at the second wall that it meets. At the first it would often end inside the feature that interrupts
/// it, and endless traces cut the sketch into a number of cells that grows with the square of the walls.
constexpr int wallsCrossed = 2;

bool liesAlong(const Wall& wall, const Curve& curve)
{
    if (wall.curve.isCircle() || curve.isCircle())
        return std::abs(wall.curve.radius - curve.radius) + distance(wall.curve.origin, curve.origin) < weldWithin;
    return curve.distanceTo(wall.curve.at(wall.span.low - 1)) < weldWithin &&
           curve.distanceTo(wall.curve.at(wall.span.high + 1)) < weldWithin;
}

void addWall(std::vector<Trace>& traces, const Wall& wall)
{
    auto trace = std::find_if(traces.begin(), traces.end(), [&](const Trace& on) { return liesAlong(wall, on.curve); });
    if (trace == traces.end())
        trace = traces.insert(trace, {.curve = wall.curve});
    Interval span = wall.span;
    if (!wall.curve.isCircle()) {
        span = {};
        span.add(trace->curve.along(wall.curve.at(wall.span.low)));
        span.add(trace->curve.along(wall.curve.at(wall.span.high)));
    }
    trace->walls.push_back({trace->curve, span, wall.face});
}

bool hasWallAt(const Trace& trace, const Vec2& point)
{
    return anyOf(trace.walls, [&](const Wall& wall) {
        return wall.face != noFace && trace.curve.spans(wall.span, point, weldWithin);
    });
}

std::vector<Wall> linesAcrossOpenEnds(const std::vector<Trace>& traces)
{
    std::vector<Wall> across;
    for (const Trace& trace : traces) {
        if (trace.walls.front().face == noFace)
            continue;
        const Interval hull = hullOn(trace.curve, mapped(trace.walls, &Wall::span));
        if (Trace{trace.curve, hull}.isWholeCircle())
            continue;
        for (const double end : {hull.low, hull.high}) {
            const Vec2 point = trace.curve.at(end);
            // Where a blend has taken the corner, two walls only come close.
            constexpr double nearly = 0.27;
            const auto passes = [&](const Trace& other) {
                return &other != &trace && other.curve.distanceTo(point) < nearly &&
                       anyOf(other.walls,
                             [&](const Wall& wall) { return other.curve.spans(wall.span, point, nearly); });
            };
            if (!anyOf(traces, passes))
                across.push_back({{point, trace.curve.tangentAt(end).turnedLeft()}, {0, 0}});
        }
    }
    return across;
}

Interval extendedSpan(const std::vector<Trace>& traces, int index)
{
    const Curve& curve = traces[index].curve;
    const Interval hull = hullOn(curve, mapped(traces[index].walls, &Wall::span));
    // How far beyond each end the trace meets a wall, and whether that is the frame.
    std::array<std::vector<std::pair<double, bool>>, 2> stops;
    for (const int other : indicesOf(traces))
        for (const Vec2& point : other == index ? std::vector<Vec2>() : crossingsOf(curve, traces[other].curve)) {
            const bool isFrame = other < frameSides;
            if (!isFrame && !hasWallAt(traces[other], point))
                continue;
            const double least = isFrame ? -weldWithin : 2 * weldWithin;
            const double behind = hull.low - curve.along(point, hull.low - least - curve.circumference());
            const double ahead = curve.along(point, hull.high + least) - hull.high;
            for (const int end : {0, 1})
                if (const double beyond = end == 0 ? behind : ahead; beyond >= least)
                    stops.at(end).emplace_back(beyond, isFrame);
        }
    std::array<double, 2> reach{curve.circumference(), curve.circumference()};
    for (const int end : {0, 1}) {
        int met = 0;
        double last = -1;
        for (const auto& [beyond, isFrame] : sortedUnique(stops.at(end))) {
            met += beyond > last + weldWithin ? 1 : 0;
            last = beyond;
            if (isFrame || met == wallsCrossed) {
                reach.at(end) = beyond;
                break;
            }
        }
    }
    if (curve.isCircle() && hull.length() + reach[0] + reach[1] > curve.circumference() - 2 * weldWithin)
        return {hull.low, hull.low + curve.circumference()};
    return {hull.low - reach[0], hull.high + reach[1]};
}

} // namespace

std::vector<Trace> tracesOf(const std::vector<Wall>& walls, const Frame& frame)
{
    std::vector<Trace> traces;
    for (const double y : {frame[1].low, frame[1].high})
        addWall(traces, {{{0, y}, {1, 0}}, frame[0]});
    for (const double x : {frame[0].low, frame[0].high})
        addWall(traces, {{{x, 0}, {0, 1}}, frame[1]});
    for (const Wall& wall : walls)
        addWall(traces, wall);
    for (const Wall& wall : linesAcrossOpenEnds(traces))
        addWall(traces, wall);
    for (const int index : indicesOf(traces))
        traces[index].span = index < frameSides ? traces[index].walls.front().span : extendedSpan(traces, index);
    return traces;
}

} // namespace cognate::history
