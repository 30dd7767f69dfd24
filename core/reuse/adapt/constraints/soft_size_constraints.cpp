#include "core/base/grouping.h"
#include "core/reuse/adapt/constraints/constraints.h"

namespace cognate {
namespace {

/// A feature is a detail if it is below this share of the part in two directions. A larger one, such as the inside
/// of a housing, is part of the shape, and its walls matter more than its own size.
constexpr double detailShare = 0.7;

/// For each face, how firmly its edges keep their lengths for the sake of its feature.
std::vector<double> detailWeights(const ConstraintSystem& eq)
{
    const PartLayout& part = eq.part;
    const Pairs touching =
        mapped(part.graph.joins, [](const Join& join) { return std::pair(join.sides[0].face, join.sides[1].face); });
    std::vector<double> weights(part.graph.faces.size());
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
                weights[face] = weight::detail;
            // In a thicker plate the bore grows, and not its counterbore.
            const Indices bores = filtered(member, [&](int face) { return eq.surface(face).isCylinder(); });
            if (feature.through && feature.type == FeatureType::Hole && !bores.empty())
                weights[maxBy(bores, [&](int face) { return -eq.surface(face).radius; })] = weight::inLine;
        }
    }
    return weights;
}

/// The legs of a chamfer are not edges where it runs all the way round, so its points hold on to its own surface.
void keepChamfers(ConstraintSystem& eq)
{
    for (const Feature& feature : eq.part.tree.features)
        if (feature.type == FeatureType::Chamfer)
            for (const int face : feature.faces) {
                const Indices points = eq.wireframe.pointsOfFace(face);
                const Surface& surface = eq.surface(face);
                for (const int edge : eq.wireframe.edgesOfFace[face]) {
                    const std::array faces = eq.wireframe.edges[edge].faces;
                    const int side = faces[0] == face ? faces[1] : faces[0];
                    const Surface& beside = eq.surface(side);
                    if (side == face || !(beside.isPlane() || beside.isCylinder()) ||
                        surface.kind == SurfaceKind::Freeform)
                        continue;
                    const int far =
                        maxBy(points, [&](int point) { return std::abs(beside.heightOf(eq.points[point])); });
                    if (std::abs(beside.heightOf(eq.points[far])) < 1.5 * feature.sizes.width)
                        eq.add({eq.height(far, side), weight::detail, ConstraintKind::Soft, 0, {face, side}});
                }
            }
}

void keepEdges(ConstraintSystem& eq)
{
    const std::vector<double> weights = detailWeights(eq);
    for (const Wireframe::Edge& edge : eq.wireframe.edges) {
        if (edge.kind == Wireframe::Edge::Kind::Pole || (edge.kind == Wireframe::Edge::Kind::Circle && edge.isClosed()))
            continue;
        const double detail = std::max(weights[edge.faces[0]], weights[edge.faces[1]]);
        for (size_t step = 1; step < edge.points.size(); ++step) {
            const int from = edge.points[step - 1];
            const int to = edge.points[step];
            const Vec3 chord = eq.points[to] - eq.points[from];
            const double cost = detail + weightOfLength(eq.part, norm(chord));
            if (edge.kind == Wireframe::Edge::Kind::Line) {
                eq.add({eq.between(from, to, unit(chord)), cost, ConstraintKind::Edge, norm(chord), edge.faces});
                continue;
            }
            // An arc follows its faces, so it has little to say of its own.
            for (const Vec3& axis : eq.part.frame)
                eq.add({eq.between(from, to, axis), edge.kind == Wireframe::Edge::Kind::Circle ? cost / 20 : cost,
                        ConstraintKind::Soft, 0, edge.faces});
        }
    }
}

/// Between each flat face and the nearest that lies back to back with it.
void keepWalls(ConstraintSystem& eq)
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
                    5 * weightOfLength(part, thickness),
                    ConstraintKind::Soft,
                    thickness,
                    {face, *behind}});
    }
}

} // namespace

double weightOfLength(const PartLayout& part, double length)
{
    return std::clamp(part.size() / std::max(length, 1e-6), 0.5, 100.0);
}

bool letSlantsTilt(ConstraintSystem& system, const ResizeRequest& request)
{
    const PartLayout& part = system.part;
    bool any = false;
    for (const FaceGroup& faceGroup : part.faceGroups) {
        const Vec3 normal = faceGroup.surface.axis.direction;
        const auto isOwn = [&](int face) { return contains(faceGroup.fileFaces, face); };
        const auto isDriven = [&](const TargetDimension& target) {
            return target.dimension.type == DimensionType::Angle && anyOf(target.dimension.fileFaces(), isOwn);
        };
        // A hole that stands square on it would no longer do so.
        const auto standsOnIt = [&](const FaceGroup& other) {
            return other.surface.hasAxis() && parallel(other.surface.axis.direction, normal);
        };
        if (!faceGroup.surface.isPlane() ||
            anyOf(part.frame, [&](const Vec3& axis) { return parallel(axis, normal); }) ||
            anyOf(request.targets, isDriven) || anyOf(request.lockedFaces, isOwn) || anyOf(part.faceGroups, standsOnIt))
            continue;
        any = true;
        const Triad axes = part.triadOn(normal);
        const bool extruded = anyOf(part.frame, [&](const Vec3& axis) { return parallel(axis, axes[1]); });
        const double cost = part.featureOf(faceGroup).type == FeatureType::Chamfer ? weight::detail : 10;
        for (const int face : faceGroup.faces) {
            system.tilts[face] = true;
            system.add(
                {system.tilt(face, axes[1]), extruded ? weight::hard : cost, ConstraintKind::Shape, 0, {face, face}});
            system.add({system.tilt(face, axes[2]), cost, ConstraintKind::Soft});
        }
    }
    return any;
}

void addSoftSizeConstraints(ConstraintSystem& system)
{
    keepEdges(system);
    keepChamfers(system);
    keepWalls(system);
}

} // namespace cognate
