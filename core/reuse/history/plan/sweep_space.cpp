#include "core/reuse/history/plan/sweep_space.h"

namespace cognate::history {
namespace {

/// A range with room around it, in whole millimetres, because a profile that reaches into the air may end there.
Interval withRoom(const Interval& range)
{
    const double room = 1 + range.length() / 20;
    return {std::floor(range.low - room), std::ceil(range.high + room)};
}

Interval spanOn(const Curve& curve, const std::vector<Vec2>& points)
{
    const Interval hull = hullOn(curve, mapped(points, [&](const Vec2& point) {
                                     return Interval{curve.along(point), curve.along(point)};
                                 }));
    // Samples lie at most 15° apart, so a gap of up to two such steps is none.
    const bool isWhole = curve.isCircle() && hull.length() > curve.radius * degrees(327);
    return isWhole ? Interval{0, curve.circumference()} : hull;
}

std::vector<double> distinctLevels(std::vector<double> levels)
{
    std::sort(levels.begin(), levels.end());
    levels.erase(std::unique(levels.begin(), levels.end(), [](double a, double b) { return b - a < weldWithin; }),
                 levels.end());
    return levels;
}

std::vector<Indices> blendsOnEachFace(const EdgeBlends& blends, int faceCount)
{
    std::vector<Indices> blendsOn(faceCount);
    for (const EdgeBlend& blend : blends)
        for (const int support : blend.isPatch() ? Indices() : blend.supports)
            blendsOn[support].push_back(blend.face);
    return blendsOn;
}

std::vector<bool> facesMadeBy(const Sweep& sweep, const FaceGraph& graph, const EdgeBlends& blends)
{
    std::vector<bool> made = mapped(graph.faces, [&](const Face& face) { return sweep.canMake(face); });
    for (const EdgeBlend& blend : blends)
        made[blend.face] = false;
    return made;
}

} // namespace

SweepSpace::SweepSpace(const Sweep& sweep, const Target& target, const EdgeBlends& blends, Evidence& evidence)
    : m_sweep(sweep), m_target(target), m_evidence(evidence),
      m_blendsOn(blendsOnEachFace(blends, sizeOf(target.graph.faces))),
      m_canMake(facesMadeBy(sweep, target.graph, blends)), m_arrangement(arrange()),
      m_marks(m_arrangement.cells().size()), m_explored(m_marks.size())
{
    const FaceGraph& graph = target.graph;
    const Interval range =
        sweep.turns ? Interval{0, 2 * pi} : withRoom(graph.extent(indicesOf(graph.faces), sweep.axis().direction));
    m_levels = {range.low, range.high};
    for (const int index : indicesOf(graph.faces)) {
        const Face& face = graph.faces[index];
        if (const auto level = m_canMake[index] ? sweep.levelOf(face) : std::nullopt)
            m_levels.push_back(*level);
        if (!sweep.turns && face.surface.hasAxis() &&
            perpendicular(face.surface.axis.direction, sweep.axis().direction) &&
            range.strictlyHolds(sweep.heightOf(face.surface.axis.origin)))
            m_axisLevels.push_back(sweep.heightOf(face.surface.axis.origin));
    }
    m_levels = distinctLevels(m_levels);
    m_axisLevels = distinctLevels(m_axisLevels);
}

std::vector<Vec3> SweepSpace::sharpPointsOf(int face) const
{
    const Face& own = m_target.graph.faces[face];
    std::vector<Vec3> points = mapped(own.samples, &Sample::point);
    for (const int blend : m_blendsOn[face])
        for (const Sample& sample : m_target.graph.faces[blend].samples)
            points.push_back(sample.point - own.surface.normalAt(sample.point) * own.surface.heightOf(sample.point));
    return points;
}

Arrangement SweepSpace::arrange()
{
    const FaceGraph& graph = m_target.graph;
    Frame frame;
    std::vector<Wall> walls;
    for (const int index : indicesOf(graph.faces)) {
        const Face& face = graph.faces[index];
        const auto points = mapped(sharpPointsOf(index), [&](const Vec3& point) { return m_sweep.flattened(point); });
        const auto curve = m_canMake[index] ? m_sweep.curveOf(face) : std::nullopt;
        if (curve)
            walls.push_back({*curve, spanOn(*curve, points), index});
        for (const Vec2& point : points) {
            // A turn about the axis of one small hole need not look at the whole part.
            if (!m_sweep.turns || (curve && !face.surface.isPlane()))
                frame[0].add(point.x);
            frame[1].add(point.y);
        }
    }
    if (!m_sweep.turns)
        return {walls, {withRoom(frame[0]), withRoom(frame[1])}};

    frame = {Interval{0, withRoom({0, std::max(frame[0].high, 0.0)}).high}, withRoom(frame[1])};
    const auto isFlat = [&](const Wall& wall) { return graph.faces[wall.face].surface.isPlane(); };
    for (Wall& wall : walls)
        if (isFlat(wall)) // Samples lie on borders, and do not tell how near to the axis a face comes.
            wall.span = wall.span.low < m_target.size / 2 + frame[0].high ? frame[0] : Interval();
    std::erase_if(walls, [](const Wall& wall) { return wall.span.isEmpty(); });
    return {walls, frame};
}

Interval SweepSpace::heightsOf(int face) const
{
    const auto points = sharpPointsOf(face);
    Interval heights;
    for (const Vec3& point : points)
        if (!m_sweep.turns || m_sweep.flattened(point).x > weldWithin)
            heights.add(m_sweep.heightOf(point));
    return m_sweep.turns && heights.length() > degrees(327) ? bounds() : heights;
}

const std::vector<SweepSpace::Mark>& SweepSpace::marksIn(int cell)
{
    for (const std::vector<Probe>& probes = m_evidence.probes(); m_marked < sizeOf(probes); ++m_marked)
        if (const int in = m_arrangement.cellAt(m_sweep.flattened(probes[m_marked].point)); in != noCell)
            m_marks[in].push_back({m_sweep.heightOf(probes[m_marked].point), m_marked});
    return m_marks[cell];
}

std::vector<double> SweepSpace::layersIn(const Interval& heights) const
{
    // A column round an axis can meet anything on its way, so it is looked at in at least so many places.
    constexpr double layersInATurn = 9;
    std::vector<double> middles;
    for (int layer = 0; layer + 1 < sizeOf(m_levels); ++layer) {
        const double low = std::max(m_levels[layer], heights.low);
        const double high = std::min(m_levels[layer + 1], heights.high);
        const int count = high - low < weldWithin ? 0
                          : m_sweep.turns         ? static_cast<int>(std::ceil((high - low) / (2 * pi) * layersInATurn))
                                                  : 1;
        for (int at = 0; at < count; ++at)
            middles.push_back(low + (high - low) * (at + 0.47) / count);
    }
    return middles;
}

void SweepSpace::explore(int cell, const Interval& heights)
{
    for (const double height : layersIn(heights))
        if (!contains(m_explored[cell], height)) {
            m_explored[cell].push_back(height);
            for (const Vec2& point : m_arrangement.cells()[cell].points)
                m_evidence.probe(m_sweep.pointAt(point, height));
        }
}

SweepSpace& SweepSpaces::of(const Sweep& sweep)
{
    for (SweepSpace& space : m_spaces)
        if (space.sweep().isSameAs(sweep))
            return space;
    return m_spaces.emplace_back(sweep, m_target, m_blends, m_evidence);
}

} // namespace cognate::history
