#include "core/base/grouping.h"
#include "core/reuse/adapt/solid/rules.h"

namespace cognate {
namespace {

/// A feature is a detail if it is below this share of the part in two directions. A larger one, such as the inside
/// of a housing, is part of the shape, and its walls matter more than its own size.
constexpr double detailShare = 0.7;

/// For each face, how firmly its edges keep their lengths for the sake of its feature.
std::vector<double> detailPrices(const Equations& eq)
{
    const PartLayout& part = eq.part;
    const Pairs touching =
        mapped(part.graph.joins, [](const Join& join) { return std::pair(join.sides[0].face, join.sides[1].face); });
    std::vector<double> prices(part.graph.faces.size());
    for (const Feature& feature : part.tree.features) {
        if (feature.type == FeatureType::Primary || feature.type == FeatureType::Other || feature.isBlend())
            continue;
        const auto members = feature.form == Form::Array ? connectedGroups(feature.faces, touching)
                                                         : std::vector<Indices>{feature.faces};
        for (const Indices& member : members) {
            const Spans spans = part.spansOf(member, part.frame);
            const auto isSmall = [&](int axis) {
                return spans.at(axis).length() < detailShare * part.spans.at(axis).length();
            };
            if (countOf(std::array{0, 1, 2}, isSmall) < 2)
                continue;
            for (const int face : member)
                prices[face] = price::detail;
            // In a thicker plate the bore grows, and not its counterbore.
            const Indices bores = filtered(member, [&](int face) { return eq.surface(face).isCylinder(); });
            if (feature.through && feature.type == FeatureType::Hole && !bores.empty())
                prices[maxBy(bores, [&](int face) { return -eq.surface(face).radius; })] = price::inLine;
        }
    }
    return prices;
}

/// The legs of a chamfer are not edges where it runs all the way round, so its points hold on to its own surface.
void keepChamfers(Equations& eq)
{
    for (const Feature& feature : eq.part.tree.features)
        if (feature.type == FeatureType::Chamfer)
            for (const int face : feature.faces) {
                const Indices points = eq.scaffold.pointsOfFace(face);
                const Surface& surface = eq.surface(face);
                for (const int edge : eq.scaffold.edgesOfFace[face]) {
                    const std::array faces = eq.scaffold.edges[edge].faces;
                    const int side = faces[0] == face ? faces[1] : faces[0];
                    const Surface& beside = eq.surface(side);
                    if (side == face || !(beside.isPlane() || beside.isCylinder()) ||
                        surface.kind == SurfaceKind::Freeform)
                        continue;
                    const int far =
                        maxBy(points, [&](int point) { return std::abs(beside.heightOf(eq.points[point])); });
                    if (std::abs(beside.heightOf(eq.points[far])) < 1.5 * feature.sizes.width)
                        eq.add({eq.height(far, side), price::detail, Motive::Habit, 0, {face, side}});
                }
            }
}

void keepEdges(Equations& eq)
{
    const std::vector<double> prices = detailPrices(eq);
    for (const Scaffold::Edge& edge : eq.scaffold.edges) {
        if (edge.kind == Scaffold::Edge::Kind::Pole || (edge.kind == Scaffold::Edge::Kind::Circle && edge.isClosed()))
            continue;
        const double detail = std::max(prices[edge.faces[0]], prices[edge.faces[1]]);
        for (size_t step = 1; step < edge.points.size(); ++step) {
            const int from = edge.points[step - 1];
            const int to = edge.points[step];
            const Vec3 chord = eq.points[to] - eq.points[from];
            const double cost = detail + priceOfLength(eq.part, norm(chord));
            if (edge.kind == Scaffold::Edge::Kind::Line) {
                eq.add({eq.between(from, to, unit(chord)), cost, Motive::Edge, norm(chord), edge.faces});
                continue;
            }
            // An arc follows its faces, so it has little to say of its own.
            for (const Vec3& axis : eq.part.frame)
                eq.add({eq.between(from, to, axis), edge.kind == Scaffold::Edge::Kind::Circle ? cost / 20 : cost,
                        Motive::Habit, 0, edge.faces});
        }
    }
}

/// Between each flat face and the nearest that lies back to back with it.
void keepWalls(Equations& eq)
{
    const PartLayout& part = eq.part;
    const Indices planes =
        filtered(indicesOf(part.graph.faces), [&](int face) { return eq.surface(face).isPlane() && !eq.turned[face]; });
    for (const int face : planes) {
        const Surface& own = eq.surface(face);
        const Vec3 normal = own.axis.direction;
        const Triad axes = part.triadOn(normal);
        const Spans spans = part.spansOf({face}, axes);
        std::optional<int> behind;
        double thickness = part.size();
        for (const int other : planes) {
            const double depth = -own.heightOf(eq.surface(other).axis.origin);
            const auto overlaps = [&](int axis) {
                return part.graph.extent({other}, axes.at(axis)).overlap(spans.at(axis)) > tolerance::length;
            };
            if (depth > tolerance::length && depth < thickness &&
                sameDirection(normal, -eq.surface(other).axis.direction) && overlaps(1) && overlaps(2)) {
                behind = other;
                thickness = depth;
            }
        }
        if (behind)
            eq.add({eq.ofFace(face, normal) - eq.ofFace(*behind, normal),
                    5 * priceOfLength(part, thickness),
                    Motive::Habit,
                    thickness,
                    {face, *behind}});
    }
}

} // namespace

double priceOfLength(const PartLayout& part, double length)
{
    return std::clamp(part.size() / std::max(length, 1e-6), 0.5, 100.0);
}

bool letSlantsTilt(Equations& equations, const Demands& demands)
{
    const PartLayout& part = equations.part;
    bool any = false;
    for (const Facet& facet : part.facets) {
        const Vec3 normal = facet.surface.axis.direction;
        const auto isOwn = [&](int face) { return contains(facet.fileFaces, face); };
        const auto isDriven = [&](const Wish& wish) {
            return wish.dimension.type == DimensionType::Angle && anyOf(wish.dimension.fileFaces(), isOwn);
        };
        // A hole that stands square on it would no longer do so.
        const auto standsOnIt = [&](const Facet& other) {
            return other.surface.hasAxis() && parallel(other.surface.axis.direction, normal);
        };
        if (!facet.surface.isPlane() || anyOf(part.frame, [&](const Vec3& axis) { return parallel(axis, normal); }) ||
            anyOf(demands.wishes, isDriven) || anyOf(demands.lockedFaces, isOwn) || anyOf(part.facets, standsOnIt))
            continue;
        any = true;
        const Triad axes = part.triadOn(normal);
        const bool extruded = anyOf(part.frame, [&](const Vec3& axis) { return parallel(axis, axes[1]); });
        const double cost = part.featureOf(facet).type == FeatureType::Chamfer ? price::detail : 10;
        for (const int face : facet.faces) {
            equations.tilts[face] = true;
            equations.add(
                {equations.tilt(face, axes[1]), extruded ? price::never : cost, Motive::Shape, 0, {face, face}});
            equations.add({equations.tilt(face, axes[2]), cost, Motive::Habit});
        }
    }
    return any;
}

void addSizeHabits(Equations& equations)
{
    keepEdges(equations);
    keepChamfers(equations);
    keepWalls(equations);
}

} // namespace cognate
