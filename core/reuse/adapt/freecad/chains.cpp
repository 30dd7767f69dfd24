#include "core/reuse/adapt/freecad/chains.h"

#include <QCoreApplication>

#include <Eigen/QR>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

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
        if (before[end] == end)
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

std::optional<Chain> chainFor(const Parametrics& parametrics, const PartLayout& part, const Dimension& target)
{
    const auto sharesFace = [&](const Dimension& other) {
        return anyOf(other.from.fileFaces, [&](int face) { return contains(target.from.fileFaces, face); });
    };
    for (const PromotedDimension& own : parametrics.dimensions)
        if (own.dimension.id == target.id ||
            (target.type == DimensionType::Radius && own.dimension.type == target.type && sharesFace(own.dimension)))
            return Chain{{own.parameter, own.gain}};
    if (target.type != DimensionType::Radius) {
        DimensionGraph graph(parametrics, part, target.type, target.direction);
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
                return DimensionGraph(parametrics, part, DimensionType::Distance, outward)
                    .chain({.point = round.axis.origin}, end);
    return {};
}

} // namespace

ParameterChanges meetTargets(const Parametrics& parametrics, const PartLayout& part, const TargetDimensions& targets,
                             const Indices& held)
{
    const std::vector<Parameter>& parameters = parametrics.parameters;
    // Minimising the sum of change² ÷ value shares a change out in proportion to the values. With each unknown scaled
    // by the root of its value, that is the ordinary minimum-norm solution.
    Eigen::VectorXd scales(parameters.size());
    for (const int index : indicesOf(parameters))
        scales[index] = parameters[index].formula.isEmpty() && !contains(held, index)
                            ? std::sqrt(std::abs(parameters[index].value))
                            : 0;

    ParameterChanges result{std::vector<double>(parameters.size()), std::vector<QString>(targets.size())};
    Eigen::MatrixXd rows(0, scales.size());
    Eigen::VectorXd wanted;
    for (const int index : indicesOf(targets)) {
        const TargetDimension& target = targets[index];
        const std::optional<Chain> chain = chainFor(parametrics, part, target.dimension);
        if (!chain) {
            result.reasons[index] = target.changes()
                                        ? ChainText::tr("No dimension of the document, nor a chain of them, sets it.")
                                        : QString();
            continue;
        }
        const Eigen::Index row = rows.rows();
        rows.conservativeResizeLike(Eigen::MatrixXd::Zero(row + 1, scales.size()));
        wanted.conservativeResize(row + 1);
        wanted[row] = target.change();
        QString obstacle =
            ChainText::tr("The document's dimensions tie it to another size, or to one that is to stay.");
        for (const auto& [parameter, gain] : *chain) {
            rows(row, parameter) = gain * scales[parameter];
            if (const QString& formula = parameters[parameter].formula; !formula.isEmpty())
                obstacle = ChainText::tr("The document calculates it as %1. Change that in FreeCAD.").arg(formula);
        }
        const Eigen::VectorXd solution = rows.completeOrthogonalDecomposition().solve(wanted);
        const Eigen::VectorXd changes = solution.cwiseProduct(scales);
        const bool keepsSigns = allOf(indicesOf(parameters), [&](int one) {
            return changes[one] / parameters[one].value > leastRemainingShare - 1;
        });
        if ((rows * solution - wanted).norm() < chainResidual && keepsSigns) {
            result.changes.assign(changes.begin(), changes.end());
        } else {
            result.reasons[index] =
                keepsSigns ? obstacle : ChainText::tr("One of the document's dimensions would shrink to nothing.");
            rows.conservativeResize(row, scales.size());
            wanted.conservativeResize(row);
        }
    }
    return result;
}

} // namespace cognate
