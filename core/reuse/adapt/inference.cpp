#include "core/reuse/adapt/inference.h"

#include "core/base/error.h"
#include "core/base/fault.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/adapt/solid/wireframe.h"

#include <QCoreApplication>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>

namespace cognate {
namespace {

struct InferenceText {
    Q_DECLARE_TR_FUNCTIONS(Dimension)
};

// Unless its comment derives it, each value below was chosen by trial.

/// The extra cost of a dimension that ends on an axis, in part sizes. It exceeds any distance, so planes are
/// dimensioned from each other first.
constexpr double axisLinkPenalty = 10;
/// The weight of the distance in space, which only breaks ties in favour of ends that lie close together.
constexpr double nearnessWeight = 0.01;
/// Millimetres within which a sample counts as lying at the part's extreme.
constexpr double extremeTolerance = 1e-5;
/// Breaks a tie at the extreme in favour of a plane over a blend that is tangent to it.
constexpr double planeBonus = 1e-4;
/// A curved face holds the extreme itself if a sample's normal is this close to the direction. It is a little over half
/// of the 15° between samples.
constexpr double crownAngle = degrees(8);

QString idOf(const DimensionEnd& end)
{
    const QString first = QString::number(end.fileFaces.front() + 1);
    return end.kind == DimensionEnd::Kind::Edge ? first + '+' + QString::number(end.fileFaces.back() + 1) : first;
}

/// A plane is dimensioned from its face, and any other surface from its axis or centre.
DimensionEnd endOfGroup(const PartLayout& part, const FaceGroup& group)
{
    return endOn(part.graph, group.surface.isPlane() ? DimensionEnd::Kind::Face : DimensionEnd::Kind::Axis,
                 group.fileFaces, group.centroid);
}

Dimension angleOfPlanes(const PartLayout& part, const FaceGroup& from, const FaceGroup& to)
{
    const Vec3 hinge =
        endOn(part.graph, DimensionEnd::Kind::Edge, {from.fileFaces.front(), to.fileFaces.front()}, to.centroid).point;
    Dimension angle{.type = DimensionType::Angle,
                    .from = {DimensionEnd::Kind::Face, from.fileFaces, hinge},
                    .to = {DimensionEnd::Kind::Face, to.fileFaces, hinge},
                    .direction = unit(cross(to.surface.axis.direction, from.surface.axis.direction))};
    angle.value = measure(angle, part.graph);
    angle.id = QString("angle.%1-%2").arg(idOf(angle.from), idOf(angle.to));
    return named(part, angle);
}

/// Dimensions all ends along one direction without redundancy, as a minimum spanning tree over the links between
/// neighbouring ends and between each axis and the planes next to it.
Dimensions spanningDistances(const PartLayout& part, std::vector<DimensionEnd> stations, const Vec3& direction)
{
    sortBy(stations, [&](const DimensionEnd& end) { return dot(end.point, direction); });
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                        boost::property<boost::edge_weight_t, double>>;
    Graph graph(stations.size());
    const auto isFace = [&](int station) { return stations[station].kind == DimensionEnd::Kind::Face; };
    const auto link = [&](int a, int b) {
        const Vec3 offset = stations[b].point - stations[a].point;
        const double lastResort = isFace(a) && isFace(b) ? 0 : axisLinkPenalty * part.size();
        boost::add_edge(a, b, lastResort + std::abs(dot(offset, direction)) + nearnessWeight * norm(offset), graph);
    };
    const Indices faces = filtered(indicesOf(stations), isFace);
    for (const int station : indicesOf(stations)) {
        if (station > 0)
            link(station - 1, station);
        const auto next = std::upper_bound(faces.begin(), faces.end(), station);
        if (next != faces.end())
            link(station, *next);
        if (next != faces.begin() && !isFace(station))
            link(*std::prev(next), station);
    }
    std::vector<Graph::edge_descriptor> tree;
    boost::kruskal_minimum_spanning_tree(graph, std::back_inserter(tree));
    return mapped(tree, [&](const auto& edge) {
        return distanceBetween(part, stations[boost::source(edge, graph)], stations[boost::target(edge, graph)],
                               direction);
    });
}

/// Infers a dimension scheme for some face groups: distances along the part's three main directions, an angle and a
/// position for each set of parallel slanted planes, and the radius or cone angle of each round face. Freeform faces
/// get no dimension, and a slanted plane without a square neighbour gets no angle.
class Draughtsman {
public:
    Draughtsman(const PartLayout& part, Indices groups) : m_part(part), m_groups(std::move(groups))
    {
        m_chosen.resize(part.faceGroups.size());
        for (const int group : m_groups)
            m_chosen[group] = true;
    }

    Dimensions draw() &&
    {
        for (const Vec3& direction : m_part.frame)
            addDistancesAlong(direction);
        for (const Vec3& direction : m_part.directions)
            if (!isSquare(direction))
                addSlantedPlanes(direction);
        for (const int index : m_groups)
            if (const FaceGroup& group = m_part.faceGroups[index]; group.surface.isCone())
                addCone(group);
            else if (!group.surface.isPlane() && group.surface.kind != SurfaceKind::Freeform)
                m_dimensions.push_back(ownDimension(m_part, group.fileFaces));
        return std::move(m_dimensions);
    }

private:
    [[nodiscard]] bool isSquare(const Vec3& direction) const
    {
        return anyOf(m_part.frame, [&](const Vec3& axis) { return parallel(axis, direction); });
    }

    [[nodiscard]] std::vector<DimensionEnd> stationsAlong(const Vec3& direction, bool withAxes) const
    {
        std::vector<DimensionEnd> stations;
        for (const int index : m_groups) {
            const Surface& surface = m_part.faceGroups[index].surface;
            const bool round = surface.kind == SurfaceKind::Sphere ||
                               (surface.isCylinder() && perpendicular(surface.axis.direction, direction));
            if ((surface.isPlane() && parallel(surface.axis.direction, direction)) ||
                (withAxes && round && m_part.featureOf(m_part.faceGroups[index]).type != FeatureType::Fillet))
                stations.push_back(endOfGroup(m_part, m_part.faceGroups[index]));
        }
        return stations;
    }

    /// The largest chosen face group that borders on `group` and whose surface passes a test, or null.
    template <class Test>
    [[nodiscard]] const FaceGroup* neighbourOf(const FaceGroup& group, Test test) const
    {
        int best = sizeOf(m_part.faceGroups);
        for (const Join& join : m_part.graph.joins)
            for (const int side : {0, 1})
                if (contains(group.faces, join.sides.at(side).face)) {
                    const int other =
                        m_part.groupOfFileFace[m_part.tree.piecesOfFace[join.sides.at(1 - side).face].front()];
                    if (m_chosen[other] && test(m_part.faceGroups[other].surface))
                        best = std::min(best, other);
                }
        return best < sizeOf(m_part.faceGroups) ? &m_part.faceGroups[best] : nullptr;
    }

    [[nodiscard]] DimensionEnd edgeOf(const FaceGroup& a, const FaceGroup& b) const
    {
        const Vec3 near = m_part.graph.faces[a.faces.front()].samples.front().point;
        return endOn(m_part.graph, DimensionEnd::Kind::Edge, {a.fileFaces.front(), b.fileFaces.front()}, near);
    }

    void addDistancesAlong(const Vec3& direction)
    {
        append(m_dimensions, spanningDistances(m_part, stationsAlong(direction, true), direction));
    }

    void locate(const DimensionEnd& edge, const Vec3& direction)
    {
        if (const std::vector<DimensionEnd> faces = stationsAlong(direction, false); !faces.empty()) {
            const auto nearness = [&](const DimensionEnd& face) {
                return -std::abs(dot(face.point - edge.point, direction));
            };
            m_dimensions.push_back(distanceBetween(m_part, maxBy(faces, nearness), edge, direction));
        }
    }

    /// Parallel planes are tied to each other, and the largest to a square neighbour by its angle and their edge.
    void addSlantedPlanes(const Vec3& normal)
    {
        const std::vector<DimensionEnd> planes = stationsAlong(normal, false);
        append(m_dimensions, spanningDistances(m_part, planes, normal));
        for (const DimensionEnd& plane : planes) {
            const FaceGroup& slanted = m_part.faceGroups[m_part.groupOfFileFace[plane.fileFaces.front()]];
            const FaceGroup* base = neighbourOf(slanted, [&](const Surface& other) {
                return other.isPlane() && isSquare(other.axis.direction) &&
                       !perpendicular(other.axis.direction, normal);
            });
            if (base == nullptr)
                continue;
            m_dimensions.push_back(angleOfPlanes(m_part, *base, slanted));
            if (const Vec3 along = unit(across(normal, base->surface.axis.direction)); isSquare(along))
                locate(edgeOf(slanted, *base), along);
            return;
        }
    }

    void addCone(const FaceGroup& cone)
    {
        m_dimensions.push_back(ownDimension(m_part, cone.fileFaces));
        const Axis& axis = cone.surface.axis;
        const FaceGroup* rim =
            neighbourOf(cone, [&](const Surface& other) { return other.isCylinder() && coaxial(other.axis, axis); });
        const FaceGroup* end =
            neighbourOf(cone, [&](const Surface& other) { return other.isPlane() && other.isRevolvedAbout(axis); });
        // Where a slender cone meets a cylinder hangs on the last digits of their sizes.
        if (rim != nullptr && !isSlenderCone(cone.surface)) {
            locate(edgeOf(cone, *rim), axis.direction);
        } else if (end != nullptr) {
            const DimensionEnd edge = edgeOf(cone, *end);
            m_dimensions.push_back(
                distanceBetween(m_part, endOfGroup(m_part, cone), edge, unit(axis.radialTo(edge.point))));
        }
    }

    const PartLayout& m_part;
    Indices m_groups;
    std::vector<bool> m_chosen;
    Dimensions m_dimensions;
};

/// The face or edge at which the part reaches farthest in a direction.
DimensionEnd farthestEnd(const PartLayout& part, const Vec3& direction)
{
    const FaceGraph& graph = part.graph;
    const double reach = graph.extent(indicesOf(graph.faces), direction).high;
    std::vector<std::pair<int, Sample>> farthest;
    for (const int face : indicesOf(graph.faces))
        for (const Sample& sample : graph.faces[face].samples)
            if (dot(sample.point, direction) > reach - extremeTolerance)
                farthest.emplace_back(face, sample);
    const auto [face, sample] = maxBy(farthest, [&](const auto& one) {
        return dot(one.second.normal, direction) + (graph.faces[one.first].surface.isPlane() ? planeBonus : 0);
    });
    const Surface& surface = graph.faces[face].surface;
    const Indices& pieces = part.tree.piecesOfFace[face];
    if (surface.isPlane() && parallel(sample.normal, direction))
        return {DimensionEnd::Kind::Face, part.faceGroups[part.groupOfFileFace[pieces.front()]].fileFaces,
                sample.point};
    if (!surface.isPlane() && !surface.isCone() && angleBetween(sample.normal, direction) < crownAngle) {
        const double radius = surface.kind == SurfaceKind::Freeform ? 0 : surface.radius;
        return endOn(graph, DimensionEnd::Kind::Face, pieces, sample.point + (direction - sample.normal) * radius);
    }
    Indices meeting;
    for (const auto& [other, at] : farthest)
        if (distance(at.point, sample.point) < tolerance::length)
            meeting.push_back(part.tree.piecesOfFace[other].front());
    return {DimensionEnd::Kind::Edge, sortedUnique(meeting), sample.point};
}

} // namespace

Dimension distanceBetween(const PartLayout& part, DimensionEnd from, DimensionEnd to, const Vec3& line)
{
    COGNATE_REQUIRE(!from.fileFaces.empty() && !to.fileFaces.empty());
    if (from.kind > to.kind || (from.kind == to.kind && from.fileFaces.front() > to.fileFaces.front()))
        std::swap(from, to);
    const double offset = dot(to.point - from.point, line);
    QString id = QString("distance.%1-%2").arg(idOf(from), idOf(to));
    for (const int axis : {0, 1, 2}) // Two axes can be apart in more than one direction.
        if (from.kind == DimensionEnd::Kind::Axis && parallel(part.frame.at(axis), line))
            id += QChar('a' + axis);
    return named(part, {.id = id,
                        .value = std::abs(offset),
                        .from = std::move(from),
                        .to = std::move(to),
                        .direction = offset < 0 ? -line : line});
}

Dimension ownDimension(const PartLayout& part, const Indices& fileFaces)
{
    const Face& face = part.graph.faces[part.graph.fileFaces[fileFaces.front()].merged];
    Dimension own{.type = face.surface.isCone() ? DimensionType::Angle : DimensionType::Radius,
                  .from = endOn(part.graph, DimensionEnd::Kind::Face, fileFaces,
                                face.samples.empty() ? face.centroid : face.samples.front().point)};
    own.value = measure(own, part.graph);
    own.id = keyword(own.type) + ('.' + idOf(own.from));
    return named(part, own);
}

Dimensions dimensionsAmong(const PartLayout& part, const Indices& groups)
{
    return Draughtsman(part, groups).draw();
}

Dimensions overallSizes(const PartLayout& part, const Vec3& values)
{
    Dimensions sizes;
    for (const auto& [name, axis] : {std::pair{'x', Vec3{1, 0, 0}}, {'y', {0, 1, 0}}, {'z', {0, 0, 1}}})
        sizes.push_back(named(part, {.id = QString("size.") + name,
                                     .value = dot(values, axis),
                                     .from = farthestEnd(part, -axis),
                                     .to = farthestEnd(part, axis),
                                     .direction = axis}));
    return sizes;
}

Dimension dimensionBetween(const PartLayout& part, int first, int second)
{
    requireFaces({first, second}, part);
    const FaceGroup& a = part.faceGroups[part.groupOfFileFace[first]];
    const FaceGroup& b = part.faceGroups[part.groupOfFileFace[second]];
    const auto isFlatOrRound = [](const Surface& surface) { return surface.isPlane() || surface.isCylinder(); };
    if (&a == &b && !a.surface.isPlane() && a.surface.kind != SurfaceKind::Freeform)
        return ownDimension(part, a.fileFaces);
    if (&a != &b && isFlatOrRound(a.surface) && isFlatOrRound(b.surface)) {
        const Vec3 u = a.surface.axis.direction;
        const Vec3 v = b.surface.axis.direction;
        // Only the faces that were named move, and not all that happen to lie in their planes.
        const auto end = [&](const FaceGroup& group, int fileFace) {
            const int face = part.graph.fileFaces[fileFace].merged;
            return endOn(part.graph, endOfGroup(part, group).kind, part.tree.piecesOfFace[face],
                         part.graph.faces[face].centroid);
        };
        const DimensionEnd from = end(a, first);
        const DimensionEnd to = end(b, second);
        if (a.surface.isPlane() && b.surface.isPlane())
            return parallel(u, v) ? distanceBetween(part, from, to, u) : angleOfPlanes(part, a, b);
        if (a.surface.kind != b.surface.kind && perpendicular(u, v))
            return distanceBetween(part, from, to, a.surface.isPlane() ? u : v);
        if (a.surface.kind == b.surface.kind && !coaxial(a.surface.axis, b.surface.axis))
            return distanceBetween(part, from, to,
                                   unit(parallel(u, v) ? across(to.point - from.point, u) : cross(u, v)));
    }
    throw Error(InferenceText::tr("There is nothing to measure there. Choose two flat faces, a flat face and a hole "
                                  "along it, two holes, or one round face."));
}

} // namespace cognate
