#include "core/reuse/adapt/freecad/chains.h"

#include <QCoreApplication>

#include <Eigen/QR>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <deque>

namespace cognate {
namespace {

struct ChainText {
    Q_DECLARE_TR_FUNCTIONS(Chains)
};

// A link of a chain costs 1, and these on top. They only rank the chains, and were chosen by trial.
constexpr double costPerEndKind = 0.5; ///< Each end costs this much more on an edge than on a face, and so on.
constexpr double impliedCost = 0.2;    ///< The dimension that the designer gave wins over one that repeats it.
constexpr double formulaCost = 3;      ///< A detour of a few links is better than a link that cannot be set.

/// A parameter must keep this share of its value. At zero or below, its sketch would collapse or flip over.
constexpr double leastRemainingShare = 0.01;
/// The equations count as solved if they miss by less than this, in millimetres or degrees.
constexpr double chainResidual = 1e-6;

/// The change of a target dimension for a unit change of each parameter.
using Chain = std::map<int, double>;

/// The dimensions of one type along one direction. Its nodes are the places that they run between: coordinates for
/// distances, and bearings of faces for angles.
class DimensionGraph {
public:
    DimensionGraph(const Parametrics& parametrics, const PartLayout& part, DimensionType type, const Vec3& direction)
        : m_parametrics(parametrics), m_part(part), m_type(type), m_direction(direction)
    {
        for (const int index : indicesOf(parametrics.dimensions))
            if (const Dimension& dimension = parametrics.dimensions[index].dimension;
                dimension.type == type && parallel(dimension.direction, direction) && isPlaced(dimension))
                boost::add_edge(nodeOf(dimension.from), nodeOf(dimension.to),
                                Link{index, costOf(parametrics.dimensions[index])}, m_graph);
    }

    [[nodiscard]] bool isPlaced(const Dimension& dimension) const
    {
        const auto isFlat = [&](const DimensionEnd& end) {
            return !end.fileFaces.empty() && surfaceOf(m_part.graph, end.fileFaces.front()).isPlane();
        };
        return m_type == DimensionType::Distance || (isFlat(dimension.from) && isFlat(dimension.to));
    }

    /// Returns how each parameter moves `to` along the direction relative to `from`, or none if no chain joins them.
    std::optional<Chain> chain(const DimensionEnd& from, const DimensionEnd& to)
    {
        const Node start = nodeOf(from);
        const Node end = nodeOf(to);
        std::vector<Node> before(boost::num_vertices(m_graph));
        boost::dijkstra_shortest_paths(
            m_graph, start, boost::weight_map(boost::get(&Link::cost, m_graph)).predecessor_map(before.data()));
        if (before[end] == end && start != end)
            return {};
        Chain links;
        for (Node node = end; node != start; node = before[node]) {
            std::vector<Link> parallels;
            for (const auto edge : boost::make_iterator_range(boost::out_edges(node, m_graph)))
                if (boost::target(edge, m_graph) == before[node])
                    parallels.push_back(m_graph[edge]);
            const PromotedDimension& link =
                m_parametrics.dimensions[maxBy(parallels, [](const Link& one) { return -one.cost; }).dimension];
            const bool forward =
                (nodeOf(link.dimension.to) == node) == (dot(link.dimension.direction, m_direction) > 0);
            links[link.parameter] += forward ? link.gain : -link.gain;
        }
        return links;
    }

    /// Returns how each parameter moves a place in the document's own frame, or none if that is not known.
    std::optional<Chain> displacementOf(const DimensionEnd& place)
    {
        if (!isLinked(place))
            return Chain();
        for (const Vec3& anchor : m_parametrics.anchors)
            if (std::optional<Chain> links = chain({.point = anchor}, place))
                return links;
        return {};
    }

    bool isLinked(const DimensionEnd& place)
    {
        const Node node = nodeOf(place);
        return boost::out_degree(node, m_graph) > 0;
    }

    [[nodiscard]] bool measures(DimensionType type, const Vec3& direction) const
    {
        return type == m_type && sameDirection(direction, m_direction);
    }

private:
    struct Link {
        int dimension = 0;
        double cost = 0;
    };
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, Link>;
    using Node = Graph::vertex_descriptor;

    /// Dimensions between faces are preferred to those on edges, and those to dimensions on axes.
    [[nodiscard]] double costOf(const PromotedDimension& link) const
    {
        const double kinds = static_cast<int>(link.dimension.from.kind) + static_cast<int>(link.dimension.to.kind);
        return 1 + costPerEndKind * kinds + (link.isImplied ? impliedCost : 0) +
               (m_parametrics.parameters[link.parameter].formula.isEmpty() ? 0 : formulaCost);
    }

    Node nodeOf(const DimensionEnd& end)
    {
        const Vec3 place = m_type == DimensionType::Distance
                               ? end.point
                               : surfaceOf(m_part.graph, end.fileFaces.front()).axis.direction;
        const auto known = std::find_if(m_places.begin(), m_places.end(), [&](const Vec3& other) {
            return m_type == DimensionType::Distance ? sameLength(dot(place - other, m_direction), 0)
                                                     : parallel(place, other);
        });
        if (known != m_places.end())
            return known - m_places.begin();
        m_places.push_back(place);
        return boost::add_vertex(m_graph);
    }

    const Parametrics& m_parametrics;
    const PartLayout& m_part;
    DimensionType m_type;
    Vec3 m_direction;
    Graph m_graph;
    std::vector<Vec3> m_places;
};

/// Builds the graph of each type and direction once.
class DimensionGraphs {
public:
    DimensionGraphs(const Parametrics& parametrics, const PartLayout& part) : m_parametrics(parametrics), m_part(part)
    {
    }

    DimensionGraph& along(const Vec3& direction, DimensionType type = DimensionType::Distance)
    {
        const auto known = std::ranges::find_if(
            m_graphs, [&](const DimensionGraph& graph) { return graph.measures(type, direction); });
        return known != m_graphs.end() ? *known : m_graphs.emplace_back(m_parametrics, m_part, type, direction);
    }

private:
    const Parametrics& m_parametrics;
    const PartLayout& m_part;
    std::deque<DimensionGraph> m_graphs;
};

Chain differenceOf(Chain first, const Chain& second)
{
    for (const auto& [parameter, gain] : second)
        first[parameter] -= gain;
    std::erase_if(first, [](const auto& link) { return std::abs(link.second) < chainResidual; });
    return first;
}

std::optional<Chain> chainFor(const Parametrics& parametrics, const PartLayout& part, DimensionGraphs& graphs,
                              const Dimension& target)
{
    const auto sharesFace = [&](const Dimension& other) {
        return anyOf(other.from.fileFaces, [&](int face) { return contains(target.from.fileFaces, face); });
    };
    for (const PromotedDimension& own : parametrics.dimensions)
        if ((own.dimension.id == target.id && !own.isImplied) ||
            (target.role == DimensionRole::Count && own.dimension.role == target.role &&
             own.dimension.feature == target.feature && own.dimension.value == target.value) ||
            (target.type == DimensionType::Radius && own.dimension.type == target.type && sharesFace(own.dimension)))
            return Chain{{own.parameter, own.gain}};
    if (target.type == DimensionType::Count || (target.type != DimensionType::Radius && target.direction == Vec3{}))
        return {};
    if (target.type != DimensionType::Radius) {
        DimensionGraph& graph = graphs.along(target.direction, target.type);
        return graph.isPlaced(target) ? graph.chain(target.from, target.to) : std::nullopt;
    }
    // A revolved sketch gives a radius as a distance from the axis.
    const Surface& round = surfaceOf(part.graph, target.from.fileFaces.front());
    for (const PromotedDimension& own : parametrics.dimensions)
        for (const DimensionEnd& end : {own.dimension.from, own.dimension.to})
            if (const Vec3 outward = unit(round.axis.radialTo(end.point));
                round.isCylinder() && own.dimension.type == DimensionType::Distance &&
                end.kind == DimensionEnd::Kind::Face && contains(end.fileFaces, target.from.fileFaces.front()) &&
                parallel(outward, own.dimension.direction))
                return graphs.along(outward).chain({.point = round.axis.origin}, end);
    return {};
}

std::optional<Chain> chainThroughOrigin(DimensionGraphs& graphs, const Dimension& target)
{
    if (target.type != DimensionType::Distance || target.direction == Vec3{})
        return {};
    DimensionGraph& graph = graphs.along(target.direction);
    const std::optional<Chain> from = graph.displacementOf(target.from);
    const std::optional<Chain> to = graph.displacementOf(target.to);
    return from && to ? std::optional(differenceOf(*to, *from)) : std::nullopt;
}

/// Linear equations on the changes of the parameters, which are taken one by one for as long as they agree.
class Equations {
public:
    Equations(const std::vector<Parameter>& parameters, const Indices& held)
        : m_parameters(parameters), m_scales(parameters.size()), m_rows(0, sizeOf(parameters)),
          m_changes(parameters.size())
    {
        // Minimising the sum of change² ÷ value shares a change out in proportion to the values. With each unknown
        // scaled by the root of its value, that is the ordinary minimum-norm solution.
        for (const int index : indicesOf(parameters))
            m_scales[index] = parameters[index].formula.isEmpty() && !contains(held, index)
                                  ? std::sqrt(std::abs(parameters[index].value))
                                  : 0;
    }

    [[nodiscard]] const std::vector<double>& changes() const { return m_changes; }

    /// Returns why a chain cannot change by that much, or else an empty text.
    QString require(const Chain& chain, double change)
    {
        if (m_parameters.empty() || chain.empty())
            return sameLength(change, 0) ? QString()
                                         : ChainText::tr("No dimension of the document, nor a chain of them, sets it.");
        const Eigen::Index row = m_rows.rows();
        m_rows.conservativeResizeLike(Eigen::MatrixXd::Zero(row + 1, m_scales.size()));
        m_wanted.conservativeResize(row + 1);
        m_wanted[row] = change;
        QString obstacle =
            ChainText::tr("The document's dimensions tie it to another size, or to one that is to stay.");
        for (const auto& [parameter, gain] : chain) {
            m_rows(row, parameter) = gain * m_scales[parameter];
            if (const QString& formula = m_parameters[parameter].formula; !formula.isEmpty())
                obstacle = ChainText::tr("The document calculates it as %1. Change that in FreeCAD.").arg(formula);
        }
        const Eigen::VectorXd solution = m_rows.completeOrthogonalDecomposition().solve(m_wanted);
        const Eigen::VectorXd changes = solution.cwiseProduct(m_scales);
        const bool keepsSigns = allOf(indicesOf(m_parameters), [&](int one) {
            return changes[one] / m_parameters[one].value > leastRemainingShare - 1;
        });
        if ((m_rows * solution - m_wanted).norm() < chainResidual && keepsSigns) {
            m_changes.assign(changes.begin(), changes.end());
            return {};
        }
        m_rows.conservativeResize(row, m_scales.size());
        m_wanted.conservativeResize(row);
        return keepsSigns ? obstacle : ChainText::tr("One of the document's dimensions would shrink to nothing.");
    }

private:
    const std::vector<Parameter>& m_parameters;
    Eigen::VectorXd m_scales;
    Eigen::MatrixXd m_rows;
    Eigen::VectorXd m_wanted;
    std::vector<double> m_changes;
};

} // namespace

ParameterChanges meetTargets(const Parametrics& parametrics, const PartLayout& part, const TargetDimensions& targets,
                             const Indices& held)
{
    DimensionGraphs graphs(parametrics, part);
    Equations equations(parametrics.parameters, held);
    std::vector<QString> reasons(targets.size());
    Indices unchained;
    for (const int index : indicesOf(targets))
        if (const std::optional<Chain> chain = chainFor(parametrics, part, graphs, targets[index].dimension))
            reasons[index] = equations.require(*chain, targets[index].change());
        else
            unchained.push_back(index);
    // A hole that is as deep as its plate is thick has a length of its own, and must still go through.
    for (const PromotedDimension& own : parametrics.dimensions) {
        const Dimension& link = own.dimension;
        if (link.type != DimensionType::Distance || link.direction == Vec3{} || link.from.fileFaces.empty() ||
            link.to.fileFaces.empty())
            continue;
        const Chain loop = differenceOf(graphs.along(link.direction).chain(link.from, link.to).value_or(Chain()),
                                        {{own.parameter, own.gain}});
        if (allOf(loop, [&](const auto& one) { return parametrics.parameters[one.first].formula.isEmpty(); }))
            equations.require(loop, 0);
    }
    for (const int index : unchained)
        reasons[index] = equations.require(chainThroughOrigin(graphs, targets[index].dimension).value_or(Chain()),
                                           targets[index].change());
    return {equations.changes(), reasons};
}

std::vector<WantedSurface> predictedSurfaces(const Parametrics& parametrics, const PartLayout& part,
                                             const std::vector<double>& changes)
{
    const auto changeOf = [&](const PromotedDimension& own) { return own.gain * changes[own.parameter]; };
    if (anyOf(parametrics.dimensions, [&](const PromotedDimension& own) {
            return own.dimension.type == DimensionType::Angle && !sameLength(changeOf(own), 0);
        }))
        return {};
    DimensionGraphs graphs(parametrics, part);
    std::vector<WantedSurface> surfaces;
    for (const int face : indicesOf(part.graph.faces)) {
        Surface surface = part.surfaceAt(face);
        const bool isShaft = surface.isCylinder() && part.graph.sweptAngle({face}, surface.axis) > moreThanHalfATurn;
        if (part.featureAt(face).isBlend() || !(isShaft || surface.isPlane()) ||
            !anyOf(part.frame, [&](const Vec3& axis) { return parallel(axis, surface.axis.direction); }))
            continue;
        bool known = true;
        for (const Vec3& axis : part.frame) {
            if (parallel(axis, surface.axis.direction) != surface.isPlane())
                continue;
            const std::optional<Chain> chain =
                graphs.along(axis).displacementOf({.point = part.surfaceAt(face).axis.origin});
            known = known && chain;
            for (const auto& [parameter, gain] : chain.value_or(Chain()))
                surface.axis.origin += axis * (gain * changes[parameter]);
        }
        const Dimension radius{.type = DimensionType::Radius,
                               .from = {DimensionEnd::Kind::Face, part.tree.piecesOfFace[face]}};
        for (const auto& [parameter, gain] :
             isShaft ? chainFor(parametrics, part, graphs, radius).value_or(Chain()) : Chain())
            surface.radius += gain * changes[parameter];
        if (known)
            surfaces.push_back({face, surface});
    }
    return surfaces;
}

} // namespace cognate
