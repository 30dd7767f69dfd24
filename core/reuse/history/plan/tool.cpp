#include "core/reuse/history/plan/tool.h"

namespace cognate::history {

Tool::Tool(SweepSpace& space, Indices cells, const Interval& heights)
    : m_space(&space), m_cells(sortedUnique(std::move(cells))), m_heights(heights)
{
    const Arrangement& arrangement = space.arrangement();
    Frame frame;
    for (const int cell : m_cells)
        for (const int index : arrangement.cells()[cell].pieces) {
            const Arrangement::Piece& piece = arrangement.pieces()[index];
            const Vec2 middle = arrangement.curveOf(piece).at(piece.span.middle());
            for (const int axis : {0, 1})
                for (const double sense : {-0.5, 0.5})
                    frame.at(axis).add(middle[axis] + sense * piece.span.length());
        }
    const Sweep& sweep = space.sweep();
    for (const double y : {frame[1].low, frame[1].high})
        if (sweep.turns)
            m_box.add(sweep.pointAt({0, y}, 0), frame[0].high);
        else
            for (const double x : {frame[0].low, frame[0].high})
                for (const double height : {heights.low, heights.high})
                    m_box.add(sweep.pointAt({x, y}, height));
}

bool Tool::holds(const Vec3& point) const
{
    if (!m_box.holds(point))
        return false;
    const double height = m_space->sweep().heightOf(point);
    return height >= m_heights.low && height <= m_heights.high &&
           std::binary_search(m_cells.begin(), m_cells.end(),
                              m_space->arrangement().cellAt(m_space->sweep().flattened(point)));
}

Indices Tool::probes() const
{
    for (const int cell : m_cells)
        m_space->explore(cell, m_heights);
    Indices probes;
    for (const int cell : m_cells)
        for (const SweepSpace::Mark& mark : m_space->marksIn(cell))
            if (mark.height >= m_heights.low && mark.height <= m_heights.high)
                probes.push_back(mark.probe);
    return probes;
}

std::vector<Vec3> Tool::pointsAlongItsFaces(double margin) const
{
    const Arrangement& arrangement = m_space->arrangement();
    const Sweep& sweep = m_space->sweep();
    std::vector<double> ends;
    if (!sweep.turns)
        ends = {m_heights.low - margin, m_heights.low + margin, m_heights.high - margin, m_heights.high + margin};
    std::vector<double> heights = m_space->layersIn(m_heights);
    if (!sweep.turns)
        append(heights, {ends[1], ends[2]});

    std::vector<Vec3> points;
    for (const int cell : m_cells) {
        for (const Vec2& point : arrangement.cells()[cell].points)
            for (const double height : ends)
                points.push_back(sweep.pointAt(point, height));
        for (const int index : arrangement.cells()[cell].pieces) {
            const Arrangement::Piece& piece = arrangement.pieces()[index];
            if (std::binary_search(m_cells.begin(), m_cells.end(), piece.beyond(cell)) ||
                piece.span.length() < 4 * margin)
                continue;
            const Curve& curve = arrangement.curveOf(piece);
            for (const double along : {piece.span.low + 2 * margin, piece.span.middle(), piece.span.high - 2 * margin})
                for (const double aside : {-margin, margin})
                    for (const double height : heights)
                        points.push_back(
                            sweep.pointAt(curve.at(along) + curve.tangentAt(along).turnedLeft() * aside, height));
        }
    }
    return points;
}

bool Pass::holds(const Vec3& point) const
{
    return tool.holds(point) || anyOf(repeat.copies, [&](const Placement& copy) {
               const Vec3 offset = point - copy.shift;
               return tool.holds({dot(offset, copy.axes[0]), dot(offset, copy.axes[1]), dot(offset, copy.axes[2])});
           });
}

int lastPassAt(const Passes& passes, const Vec3& point, int first)
{
    for (int index = sizeOf(passes) - 1; index >= first; --index)
        if (passes[index].holds(point))
            return index;
    return -1;
}

bool leavesMaterialAt(const Passes& passes, const Vec3& point)
{
    const int last = lastPassAt(passes, point);
    return last >= 0 && passes[last].adds;
}

} // namespace cognate::history
