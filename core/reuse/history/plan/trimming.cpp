// The plainest profile is a minimum cut in the graph of the cells. The cells that a step must change are tied to the
// source, and the border costs next to nothing along the step's own walls.

#include "core/reuse/history/plan/trimming.h"

#include "core/reuse/history/plan/tool_finder.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>

#include <map>

namespace cognate::history {
namespace {

// What a millimetre of border costs. A slanted or curved short cut must be dearer than the square corner that it cuts.
constexpr double onOwnWall = 0.02;
constexpr double beyondOwnWall = 0.4;
constexpr double onSquareLine = 1;
constexpr double onOtherCurve = 1.6;
/// Of borders that cost the same, a rectangle is plainer than a staircase and has more area. This is the worth of the
/// whole frame's area, against its width.
constexpr double worthOfArea = 0.01;
/// In widths of the frame: what it costs to cover a face that must then be made again, and to miss a needed cell.
constexpr double costOfBurying = 3;
constexpr double costOfMissing = 1e5;

class MinimumCut {
public:
    explicit MinimumCut(int nodes) : m_graph(nodes + 2), m_nodes(nodes) {}

    [[nodiscard]] int source() const { return m_nodes; }
    [[nodiscard]] int sink() const { return m_nodes + 1; }

    void tie(int from, int to, double cost)
    {
        // Boost's algorithm goes wrong on parallel edges at the source and the sink.
        if (const auto [known, exists] = boost::edge(to == sink() ? from : to, to == sink() ? to : from, m_graph);
            exists) {
            m_graph[m_graph[known].reverse].capacity = m_graph[known].capacity += cost;
            return;
        }
        const Edge forth = boost::add_edge(from, to, Arc{cost}, m_graph).first;
        const Edge back = boost::add_edge(to, from, Arc{cost}, m_graph).first;
        m_graph[forth].reverse = back;
        m_graph[back].reverse = forth;
    }

    Indices nodesWithTheSource()
    {
        std::vector<boost::default_color_type> colours(m_nodes + 2);
        const auto index = boost::get(boost::vertex_index, m_graph);
        boost::boykov_kolmogorov_max_flow(m_graph, boost::get(&Arc::capacity, m_graph),
                                          boost::get(&Arc::residual, m_graph), boost::get(&Arc::reverse, m_graph),
                                          boost::make_iterator_property_map(colours.begin(), index), index, source(),
                                          sink());
        colours.resize(m_nodes);
        return filtered(indicesOf(colours), [&](int node) { return colours[node] == boost::black_color; });
    }

private:
    using Edge = boost::adjacency_list_traits<boost::vecS, boost::vecS, boost::bidirectionalS>::edge_descriptor;
    struct Arc {
        double capacity = 0;
        double residual = 0;
        Edge reverse;
    };

    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, boost::no_property, Arc> m_graph;
    int m_nodes;
};

double borderCostOf(const Arrangement& arrangement, const Arrangement::Piece& piece, const Indices& ownFaces)
{
    const Curve& curve = arrangement.curveOf(piece);
    const bool isSquare = !curve.isCircle() && std::abs(curve.direction.x * curve.direction.y) < tolerance::angle;
    double cost = isSquare ? onSquareLine : onOtherCurve;
    for (const int trace : piece.traces)
        for (const Wall& wall : arrangement.traces()[trace].walls)
            if (contains(ownFaces, wall.face))
                cost = std::min(cost, wall.curve.spans(wall.span, curve.at(piece.span.middle()), 0) ? onOwnWall
                                                                                                    : beyondOwnWall);
    return cost * piece.span.length();
}

/// Where the border of some cells touches itself, no solid can be swept. This adds a cell there, if one is `allowed`.
Indices unpinched(Indices cells, const Indices& allowed, const Arrangement& arrangement)
{
    const auto isIn = [](const Indices& some, int cell) { return std::binary_search(some.begin(), some.end(), cell); };
    std::map<int, Indices> beyondCorner;
    for (const int cell : cells)
        for (const int index : arrangement.cells()[cell].pieces)
            if (const Arrangement::Piece& piece = arrangement.pieces()[index]; !isIn(cells, piece.beyond(cell)))
                for (const int corner : piece.corners)
                    beyondCorner[corner].push_back(piece.beyond(cell));
    for (const auto& [corner, beyond] : beyondCorner)
        if (const Indices free = filtered(beyond, [&](int cell) { return isIn(allowed, cell); });
            beyond.size() > 2 && !free.empty()) {
            cells.push_back(maxBy(free, [&](int cell) { return -arrangement.cells()[cell].area; }));
            return unpinched(sortedUnique(cells), allowed, arrangement);
        }
    return cells;
}

class Trimmer {
public:
    Trimmer(const Passes& largest, Evidence& evidence, int faceCount)
        : m_largest(largest), m_evidence(evidence), m_lastMaker(faceCount, -1), m_boxes(largest.size())
    {
        for (const int index : indicesOf(largest))
            for (const int face : largest[index].faces) {
                m_lastMaker[face] = index;
                for (const int probe : evidence.probesUnder(face))
                    m_boxes[index].add(evidence.probes()[probe].point);
            }
    }

    Passes run() &&
    {
        for (const int index : indicesOf(m_largest)) {
            const std::optional<Tool> tool = plainestTool(index);
            if (!tool)
                continue;
            Pass& pass = m_trimmed.emplace_back(m_largest[index]);
            pass.tool = *tool;
            for (const int probe : tool->probes())
                if (probe < sizeOf(m_hasMaterial))
                    m_hasMaterial[probe] = pass.adds;
            for (const Vec3& point : tool->pointsAlongItsFaces(m_evidence.margin()))
                m_evidence.probe(point, leavesMaterialAt(m_trimmed, point));
        }
        return std::move(m_trimmed);
    }

private:
    /// After the steps that have been trimmed so far.
    bool hasMaterial(int probe)
    {
        while (sizeOf(m_hasMaterial) <= probe)
            m_hasMaterial.push_back(leavesMaterialAt(m_trimmed, m_evidence.probes()[m_hasMaterial.size()].point));
        return m_hasMaterial[probe];
    }

    bool isNeeded(int index, int probe, bool isWithinOwnHeights)
    {
        const Pass& pass = m_largest[index];
        const Probe& one = m_evidence.probes()[probe];
        if (one.material != pass.adds || hasMaterial(probe) == pass.adds)
            return false;
        if (contains(pass.faces, one.face))
            return true;
        // Of the steps that could do it, the one whose own faces are nearest does.
        const double away =
            isWithinOwnHeights ? m_boxes[index].distanceTo(one.point) : std::numeric_limits<double>::infinity();
        for (int later = index + 1; later < sizeOf(m_largest); ++later)
            if (const Pass& other = m_largest[later]; (other.adds != pass.adds || contains(other.faces, one.face) ||
                                                       m_boxes[later].distanceTo(one.point) < away) &&
                                                      other.holds(one.point))
                return false;
        return true;
    }

    std::optional<Tool> plainestTool(int index)
    {
        const Pass& pass = m_largest[index];
        SweepSpace& space = pass.tool.space();
        const Indices& cells = pass.tool.cells();
        const Interval& limits = pass.tool.heights();
        MinimumCut cut(sizeOf(cells));
        const double width = space.arrangement().frame()[0].length() + space.arrangement().frame()[1].length();

        Interval own;
        for (const int face : pass.faces)
            for (const Interval heights = space.heightsOf(face); const double end : {heights.low, heights.high})
                own.add(std::clamp(end, limits.low, limits.high));
        Interval needed = own;
        bool hasWork = false;
        for (const int node : indicesOf(cells)) {
            bool isTied = false;
            for (const SweepSpace::Mark& mark : space.marksIn(cells[node]))
                if (mark.height >= limits.low && mark.height <= limits.high &&
                    isNeeded(index, mark.probe, mark.height >= own.low && mark.height <= own.high)) {
                    needed.add(mark.height);
                    isTied = hasWork = true;
                }
            const double share = space.arrangement().cells()[cells[node]].area / (width * width);
            cut.tie(cut.source(), node, width * (isTied ? costOfMissing : worthOfArea * share));
        }
        if (!hasWork)
            return {};
        const Interval heights = betweenLevels(space, needed, limits);

        for (const int node : indicesOf(cells)) {
            const auto wouldBury = [&](const SweepSpace::Mark& mark) {
                const Probe& probe = m_evidence.probes()[mark.probe];
                return mark.height >= heights.low && mark.height <= heights.high && probe.material != pass.adds &&
                       probe.face != noFace && m_lastMaker[probe.face] <= index && hasMaterial(mark.probe) != pass.adds;
            };
            if (anyOf(space.marksIn(cells[node]), wouldBury))
                cut.tie(node, cut.sink(), width * costOfBurying);
            for (const int border : space.arrangement().cells()[cells[node]].pieces) {
                const Arrangement::Piece& piece = space.arrangement().pieces()[border];
                const int beyond = piece.beyond(cells[node]);
                const auto other = std::lower_bound(cells.begin(), cells.end(), beyond);
                const bool isOutside = other == cells.end() || *other != beyond;
                if (isOutside || beyond < cells[node])
                    cut.tie(node, isOutside ? cut.sink() : static_cast<int>(other - cells.begin()),
                            borderCostOf(space.arrangement(), piece, pass.faces));
            }
        }
        return Tool(space,
                    unpinched(mapped(cut.nodesWithTheSource(), [&](int node) { return cells[node]; }), cells,
                              space.arrangement()),
                    heights);
    }

    const Passes& m_largest;
    Evidence& m_evidence;
    Indices m_lastMaker;
    std::vector<Box> m_boxes;
    Passes m_trimmed;
    std::vector<bool> m_hasMaterial;
};

} // namespace

Passes trimmed(const Passes& largest, Evidence& evidence, int faceCount)
{
    return Trimmer(largest, evidence, faceCount).run();
}

} // namespace cognate::history
