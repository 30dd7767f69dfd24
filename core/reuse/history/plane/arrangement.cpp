#include "core/reuse/history/plane/arrangement.h"

#include "core/base/grouping.h"

#include <map>

namespace cognate::history {
namespace {

/// No designer draws in this direction, so a ray along it passes through no corner.
const Vec2 rayHeading = headingOf(0.37);
/// Of the way across a cell. It is off the middle, where a symmetric part has its seams and its axes.
constexpr double shareAcross = 0.43;

/// Gives points that are within weldWithin of each other one number.
class Welder {
public:
    explicit Welder(std::vector<Vec2>& corners) : m_corners(corners) {}

    int cornerAt(const Vec2& point)
    {
        const double key = dot(point, rayHeading);
        for (auto near = m_byKey.lower_bound(key - weldWithin); near != m_byKey.upper_bound(key + weldWithin); ++near)
            if (distance(m_corners[near->second], point) < weldWithin)
                return near->second;
        m_corners.push_back(point);
        return m_byKey.emplace(key, sizeOf(m_corners) - 1)->second;
    }

private:
    std::vector<Vec2>& m_corners;
    std::multimap<double, int> m_byKey;
};

struct Hit {
    double away = std::numeric_limits<double>::infinity();
    bool fromTheLeft = false;
};

/// Where a ray first meets a stretch of a curve, if that is nearer than `nearest`.
bool hits(const Vec2& point, const Vec2& heading, const Curve& curve, const Interval& span, Hit& nearest)
{
    const Vec2 toOrigin = curve.origin - point;
    if (!curve.isCircle()) {
        const double sine = cross(heading, curve.direction);
        const double away = cross(toOrigin, curve.direction) / sine;
        const double along = cross(toOrigin, heading) / sine;
        const bool isHit = away > 0 && away < nearest.away && along >= span.low && along <= span.high;
        nearest = isHit ? Hit{away, sine > 0} : nearest;
        return isHit;
    }
    const double aside = cross(heading, toOrigin);
    if (std::abs(aside) >= curve.radius)
        return false;
    for (const double sense : {-1, 1})
        if (const double away = dot(heading, toOrigin) + sense * std::sqrt(curve.radius * curve.radius - aside * aside);
            away > 0 && away < nearest.away && curve.spans(span, point + heading * away, 0)) {
            nearest = {away, sense > 0};
            return true;
        }
    return false;
}

/// The ends of a stretch, and the points where it turns back along `heading`.
std::vector<Vec2> extremesOf(const Curve& curve, const Interval& span, const Vec2& heading)
{
    std::vector<Vec2> points{curve.at(span.low), curve.at(span.high)};
    for (const double sense : {-1, 1})
        if (const Vec2 point = curve.origin + heading * (sense * curve.radius);
            curve.isCircle() && curve.spans(span, point, 0))
            points.push_back(point);
    return points;
}

} // namespace

Arrangement::Arrangement(const std::vector<Wall>& walls, const Frame& frame)
    : m_frame(frame), m_traces(tracesOf(walls, frame))
{
    cutTraces();
    linkSides();
    fillStrips();
    findCells();
}

void Arrangement::cutTraces()
{
    Welder welder(m_corners);
    std::vector<std::vector<std::pair<double, int>>> stops(m_traces.size());
    const auto addStop = [&](int trace, const Vec2& point) {
        stops[trace].emplace_back(m_traces[trace].curve.along(point, m_traces[trace].span.low - weldWithin),
                                  welder.cornerAt(point));
    };
    for (const int a : indicesOf(m_traces))
        for (int b = 0; b < a; ++b)
            for (const Vec2& point : crossingsOf(m_traces[a].curve, m_traces[b].curve))
                if (m_traces[a].curve.spans(m_traces[a].span, point, weldWithin) &&
                    m_traces[b].curve.spans(m_traces[b].span, point, weldWithin)) {
                    addStop(a, point);
                    addStop(b, point);
                }

    std::multimap<std::pair<int, int>, int> between;
    for (const int trace : indicesOf(m_traces)) {
        const Curve& curve = m_traces[trace].curve;
        if (m_traces[trace].isWholeCircle()) // A circle that meets nothing needs corners of its own.
            for (const double angle : {1.1, 4.3})
                addStop(trace, curve.at(angle * curve.radius));
        auto& along = stops[trace];
        std::sort(along.begin(), along.end());
        if (m_traces[trace].isWholeCircle())
            along.emplace_back(along.front().first + curve.circumference(), along.front().second);
        for (int start = 0, end = 1; end < sizeOf(along); ++end) {
            if (along[end].second == along[start].second)
                continue;
            const Piece piece{
                {trace}, {along[start].first, along[end].first}, {along[start].second, along[end].second}};
            start = end;
            const Vec2 middle = curve.at(piece.span.middle());
            if (allOf(std::array{0, 1}, [&](int axis) {
                    return std::abs(middle[axis] - m_frame.at(axis).middle()) <
                           m_frame.at(axis).length() / 2 + weldWithin;
                })) {
                // Next to a point of tangency, two traces can run between the same corners with no room between them.
                const std::pair<int, int> ends = std::minmax(piece.corners[0], piece.corners[1]);
                const auto [first, last] = between.equal_range(ends);
                const auto twin = std::find_if(first, last, [&](const auto& entry) {
                    const Piece& other = m_pieces[entry.second];
                    return distance(curveOf(other).at(other.span.middle()), middle) < 2 * weldWithin;
                });
                if (twin != last) {
                    m_pieces[twin->second].traces.push_back(trace);
                } else {
                    between.emplace(ends, sizeOf(m_pieces));
                    m_pieces.push_back(piece);
                }
            }
        }
    }
}

Segment Arrangement::segmentOf(int side) const
{
    const Piece& piece = m_pieces[side / 2];
    const Curve& curve = curveOf(piece);
    Segment segment{curve.at(piece.span.low), curve.at(piece.span.high), curve.origin, curve.radius,
                    curve.isCircle() ? piece.span.length() / curve.radius : 0};
    if (side % 2 == 1) {
        std::swap(segment.from, segment.to);
        segment.turn = -segment.turn;
    }
    return segment;
}

void Arrangement::linkSides()
{
    m_nextSide.resize(2 * m_pieces.size());
    std::vector<Indices> leaving(m_corners.size());
    for (const int side : indicesOf(m_nextSide))
        leaving[m_pieces[side / 2].corners.at(side % 2)].push_back(side);
    for (Indices& sides : leaving) {
        // Sides that leave in one direction are told apart by where they are after a short way.
        double way = std::numeric_limits<double>::infinity();
        for (const int side : sides)
            way = std::min(way, m_pieces[side / 2].span.length() / 2);
        sortBy(sides, [&](int side) {
            const Segment segment = segmentOf(side);
            return (segment.at(way / segment.length()) - segment.from).angle();
        });
        for (const int at : indicesOf(sides))
            m_nextSide[sides[(at + 1) % sides.size()] ^ 1] = sides[at];
    }
}

int Arrangement::stripOf(double across) const
{
    const double share = (across - m_stripRange.low) / m_stripRange.length();
    return std::clamp(static_cast<int>(share * sizeOf(m_strips)), 0, sizeOf(m_strips) - 1);
}

void Arrangement::fillStrips()
{
    for (const Vec2& corner : m_corners)
        m_stripRange.add(cross(rayHeading, corner));
    m_strips.resize(static_cast<size_t>(4 * std::sqrt(m_pieces.size())));
    for (const int index : indicesOf(m_pieces)) {
        Interval across;
        for (const Vec2& point : extremesOf(curveOf(m_pieces[index]), m_pieces[index].span, rayHeading.turnedLeft()))
            across.add(cross(rayHeading, point));
        for (int strip = stripOf(across.low); strip <= stripOf(across.high); ++strip)
            m_strips[strip].push_back(index);
    }
}

int Arrangement::sideHitFrom(const Vec2& point) const
{
    Hit nearest;
    int side = -1;
    for (const int index : m_strips[stripOf(cross(rayHeading, point))])
        if (hits(point, rayHeading, curveOf(m_pieces[index]), m_pieces[index].span, nearest))
            side = 2 * index + (nearest.fromTheLeft ? 0 : 1);
    return side;
}

int Arrangement::cellAt(const Vec2& point) const
{
    if (!m_frame[0].strictlyHolds(point.x) || !m_frame[1].strictlyHolds(point.y))
        return noCell;
    const int side = sideHitFrom(point);
    return side < 0 ? noCell : m_pieces[side / 2].cells.at(side % 2);
}

void Arrangement::findCells()
{
    const Indices sides = indicesOf(m_nextSide);
    Pairs links = mapped(sides, [&](int side) { return std::pair(side, m_nextSide[side]); });
    const auto areaWithin = [&](const Indices& some) {
        return areaOf(mapped(some, [&](int side) {
            Segment segment = segmentOf(side);
            segment.from = m_corners[m_pieces[side / 2].corners.at(side % 2)];
            segment.to = m_corners[m_pieces[side / 2].corners.at(1 - side % 2)];
            return segment;
        }));
    };
    // A clockwise chain goes round an island, and belongs to the cell that a ray from its far end crosses.
    for (const Indices& chain : connectedGroups(sides, links))
        if (areaWithin(chain) < 0) {
            std::vector<Vec2> points;
            for (const int side : chain)
                append(points, extremesOf(curveOf(m_pieces[side / 2]), m_pieces[side / 2].span, rayHeading));
            const Vec2 far = maxBy(points, [](const Vec2& point) { return dot(point, rayHeading); });
            if (const int around = sideHitFrom(far + rayHeading * weldWithin); around >= 0)
                links.emplace_back(chain.front(), around);
        }
    for (const Indices& border : connectedGroups(sides, links))
        if (const double area = areaWithin(border); area > 0) {
            for (const int side : border)
                m_pieces[side / 2].cells.at(side % 2) = sizeOf(m_cells);
            m_cells.push_back(
                {.pieces = sortedUnique(mapped(border, [](int side) { return side / 2; })), .area = area});
        }
    for (const int cell : indicesOf(m_cells))
        m_cells[cell].points = pointsIn(cell);
}

std::vector<Vec2> Arrangement::pointsIn(int cell) const
{
    constexpr int piecesForAPoint = 5; // A cell with a longer border is seldom convex, and gets more.
    Indices longest = m_cells[cell].pieces;
    sortBy(longest, [&](int piece) { return -m_pieces[piece].span.length(); });
    longest.resize(1 + longest.size() / piecesForAPoint);
    std::vector<Vec2> points;
    for (const int index : longest) {
        const Segment start = segmentOf(2 * index + (m_pieces[index].cells[0] == cell ? 0 : 1));
        const Vec2 inward = start.tangentAt(shareAcross).turnedLeft();
        const Vec2 from = start.at(shareAcross) + inward * weldWithin;
        Hit across;
        for (const int piece : m_cells[cell].pieces)
            hits(from, inward, curveOf(m_pieces[piece]), m_pieces[piece].span, across);
        if (std::isfinite(across.away))
            points.push_back(from + inward * (across.away * shareAcross));
    }
    return points;
}

Outline Arrangement::outlineOf(const Indices& cells) const
{
    const auto isInside = [&](int side) {
        return std::binary_search(cells.begin(), cells.end(), m_pieces[side / 2].cells.at(side % 2));
    };
    std::vector<bool> walked(m_nextSide.size());
    Outline outline;
    for (const int cell : cells)
        for (const int piece : m_cells[cell].pieces) {
            Indices sides;
            for (int side = 2 * piece + (m_pieces[piece].cells[0] == cell ? 0 : 1);
                 !walked[side] && !isInside(side ^ 1);) {
                walked[side] = true;
                sides.push_back(side);
                for (side = m_nextSide[side]; isInside(side ^ 1);)
                    side = m_nextSide[side ^ 1];
            }
            if (Loop loop = loopAlong(sides); std::abs(areaOf(loop)) > weldWithin)
                outline.push_back(std::move(loop));
        }
    return outline;
}

Loop Arrangement::loopAlong(const Indices& sides) const
{
    struct Run {
        Indices traces; ///< Those that all its pieces lie on.
        Segment first;
        double length = 0;
    };
    std::vector<Run> runs;
    const auto join = [](Run& run, const Run& next) {
        const Indices shared = filtered(run.traces, [&](int trace) { return contains(next.traces, trace); });
        if (!shared.empty())
            run = {shared, run.first, run.length + next.length};
        return !shared.empty();
    };
    for (const int side : sides) {
        const Run next{m_pieces[side / 2].traces, segmentOf(side), m_pieces[side / 2].span.length()};
        // Three traces that miss a common point by rounding leave a crumb between them.
        if (next.length > 3 * weldWithin && (runs.empty() || !join(runs.back(), next)))
            runs.push_back(next);
    }
    if (runs.size() > 1 && join(runs.back(), runs.front()))
        runs.erase(runs.begin());

    Loop loop;
    for (const int at : indicesOf(runs)) {
        const Run& run = runs[at];
        const Curve& curve = m_traces[run.traces.front()].curve;
        const Curve& before = m_traces[runs[(at + runs.size() - 1) % runs.size()].traces.front()].curve;
        Vec2 from = curve.at(curve.along(run.first.from));
        for (const Vec2& exact : runs.size() == 1 ? std::vector<Vec2>() : crossingsOf(curve, before))
            // A run along two touching traces can start a little way from their point of tangency.
            if (distance(exact, run.first.from) < 5 * weldWithin || crossingsOf(curve, before).size() == 1)
                from = exact;
        const double sense = dot(curve.tangentAt(curve.along(run.first.from)), run.first.tangentAt(0)) > 0 ? 1 : -1;
        loop.push_back({from, from, curve.isCircle() ? curve.origin : Vec2{}, curve.radius,
                        curve.isCircle() ? sense * 2 * pi : 0});
    }
    for (int at = 0; loop.size() > 1 && at < sizeOf(loop); ++at) {
        Segment& segment = loop[at];
        segment.to = loop[(at + 1) % loop.size()].from;
        if (segment.isArc())
            segment.turn = wrapped((segment.to - segment.centre).angle() - (segment.from - segment.centre).angle(),
                                   std::min(segment.turn, 0.0), 2 * pi);
    }
    return loop;
}

} // namespace cognate::history
