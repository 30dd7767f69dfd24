#include "core/reuse/adapt/constraints/constraints.h"

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A distance across a chamfer counts as one of its legs if it is below this many times the chamfer's width.
constexpr double longestChamferLeg = 1.5;
/// An arc's chord weighs this many times less than a straight edge of its length.
constexpr double arcWeightDivisor = 20;
/// A wall's thickness weighs this many times more than an edge of that length.
constexpr double wallWeightFactor = 5;
/// The bounds of weightOfLength(). The upper one is below all the weights in the namespace `weight`.
constexpr double lightestLength = 0.5;
constexpr double heaviestLength = 100;
/// Keeps a length of zero from dividing by zero.
constexpr double shortestWeighedLength = 1e-6;
/// The weight of tilting a slanted plane that is no chamfer.
constexpr double tiltWeight = 10;
/// A feature is a detail if it is below this share of the part in two directions. A larger one, such as the inside
/// of a housing, is part of the shape, and its walls matter more than its own size.
constexpr double detailShare = 0.7;
/// Two flat faces that are nearer to one level than this share of the part's size are offset on purpose, for a
/// clearance.
constexpr double smallStepShare = 0.013;

/// For each face, how firmly its edges keep their lengths for the sake of its feature.
std::vector<double> detailWeights(const ConstraintSystem& system)
{
    const PartLayout& part = system.part;
    std::vector<double> weights(part.graph.faces.size());
    for (const Member& member : part.members) {
        const Feature& feature = part.tree.features[member.feature];
        if (feature.type == FeatureType::Primary || feature.type == FeatureType::Other || feature.isBlend())
            continue;
        const Spans spans = part.spansOf(member.faces, part.frame);
        const auto isSmall = [&](int axis) {
            return spans.at(axis).length() < detailShare * part.spans.at(axis).length();
        };
        if (countOf(std::array{0, 1, 2}, isSmall) < 2)
            continue;
        for (const int face : member.faces)
            weights[face] = weight::detail;
        // In a thicker plate the bore grows, and not its counterbore.
        const Indices bores = filtered(member.faces, [&](int face) { return system.surface(face).isCylinder(); });
        if (feature.through && feature.type == FeatureType::Hole && !bores.empty())
            weights[maxBy(bores, [&](int face) { return -system.surface(face).radius; })] = weight::inLine;
    }
    return weights;
}

/// Keeps the legs of chamfers. One that runs all the way round has no edges across it, so each leg is measured as the
/// height of its farthest point over a neighbouring face.
void keepChamfers(ConstraintSystem& system)
{
    for (const Feature& feature : system.part.tree.features)
        if (feature.type == FeatureType::Chamfer)
            for (const int face : feature.faces) {
                const Indices points = system.wireframe.pointsOfFace(face);
                const Surface& surface = system.surface(face);
                for (const int edge : system.wireframe.edgesOfFace[face]) {
                    const std::array faces = system.wireframe.edges[edge].faces;
                    const int side = faces[0] == face ? faces[1] : faces[0];
                    const Surface& beside = system.surface(side);
                    if (side == face || !(beside.isPlane() || beside.isCylinder()) ||
                        surface.kind == SurfaceKind::Freeform)
                        continue;
                    const int far =
                        maxBy(points, [&](int point) { return std::abs(beside.heightOf(system.points[point])); });
                    if (std::abs(beside.heightOf(system.points[far])) < longestChamferLeg * feature.sizes.width)
                        system.add({system.height(far, side), weight::detail, ConstraintKind::Soft, 0, {face, side}});
                }
            }
}

void keepEdges(ConstraintSystem& system)
{
    const std::vector<double> weights = detailWeights(system);
    for (const Wireframe::Edge& edge : system.wireframe.edges) {
        if (edge.kind == Wireframe::Edge::Kind::Pole || (edge.kind == Wireframe::Edge::Kind::Circle && edge.isClosed()))
            continue;
        const double detail = std::max(weights[edge.faces[0]], weights[edge.faces[1]]);
        for (size_t step = 1; step < edge.points.size(); ++step) {
            const int from = edge.points[step - 1];
            const int to = edge.points[step];
            const Vec3 chord = system.points[to] - system.points[from];
            const double ownWeight = detail + weightOfLength(system.part, norm(chord));
            if (edge.kind == Wireframe::Edge::Kind::Line) {
                system.add(
                    {system.between(from, to, unit(chord)), ownWeight, ConstraintKind::Edge, norm(chord), edge.faces});
                continue;
            }
            // An arc is already determined by its faces, so its chord gets little weight.
            for (const Vec3& axis : system.part.frame)
                system.add({system.between(from, to, axis),
                            edge.kind == Wireframe::Edge::Kind::Circle ? ownWeight / arcWeightDivisor : ownWeight,
                            ConstraintKind::Soft, 0, edge.faces});
        }
    }
}

/// Keeps the wall thickness between each plane and the nearest one that lies back to back with it.
void keepWalls(ConstraintSystem& system)
{
    const PartLayout& part = system.part;
    const Indices planes = filtered(indicesOf(part.graph.faces),
                                    [&](int face) { return system.surface(face).isPlane() && !system.turned[face]; });
    for (const int face : filtered(planes, [&](int plane) { return !system.isFrozen(plane); })) {
        const Surface& own = system.surface(face);
        const Vec3 normal = own.axis.direction;
        const Triad axes = part.triadOn(normal);
        const Spans spans = part.spansOf({face}, axes);
        std::optional<int> behind;
        double thickness = part.size();
        for (const int other : planes) {
            const double depth = -own.heightOf(system.surface(other).axis.origin);
            const auto overlaps = [&](int axis) {
                return part.graph.extent({other}, axes.at(axis)).overlap(spans.at(axis)) > tolerance::length;
            };
            if (depth > tolerance::length && depth < thickness &&
                sameDirection(normal, -system.surface(other).axis.direction) && overlaps(1) && overlaps(2)) {
                behind = other;
                thickness = depth;
            }
        }
        if (behind)
            system.add({system.ofFace(face, normal) - system.ofFace(*behind, normal),
                        wallWeightFactor * weightOfLength(part, thickness),
                        ConstraintKind::Soft,
                        thickness,
                        {face, *behind}});
    }
}

/// Keeps the small steps between flat faces that point the same way. They share no edge, so nothing else would keep one
/// from passing the other.
void keepSmallSteps(ConstraintSystem& system)
{
    const PartLayout& part = system.part;
    for (const Vec3& axis : part.frame)
        for (const Vec3& normal : {axis, -axis}) {
            Indices levels;
            for (const FaceGroup& group : part.faceGroups)
                if (group.surface.isPlane() && sameDirection(group.surface.axis.direction, normal) &&
                    !system.turned[group.faces.front()])
                    levels.push_back(group.faces.front());
            sortBy(levels, [&](int face) { return dot(system.surface(face).axis.origin, normal); });
            for (size_t next = 1; next < levels.size(); ++next) {
                const std::array faces{levels[next - 1], levels[next]};
                const double step = system.surface(faces[0]).heightOf(system.surface(faces[1]).axis.origin);
                if (step > tolerance::length && step < smallStepShare * part.size())
                    system.add({system.ofFace(faces[1], normal) - system.ofFace(faces[0], normal),
                                weightOfLength(part, step), ConstraintKind::Soft, 0, faces});
            }
        }
}

} // namespace

double weightOfLength(const PartLayout& part, double length)
{
    return std::clamp(part.size() / std::max(length, shortestWeighedLength), lightestLength, heaviestLength);
}

bool letSlantsTilt(ConstraintSystem& system, const ResizeRequest& request)
{
    const PartLayout& part = system.part;
    bool any = false;
    for (const FaceGroup& group : part.faceGroups) {
        const Vec3 normal = group.surface.axis.direction;
        const auto isOwn = [&](int face) { return contains(group.fileFaces, face); };
        const auto isDriven = [&](const TargetDimension& target) {
            return target.dimension.type == DimensionType::Angle && anyOf(target.dimension.fileFaces(), isOwn);
        };
        // A hole that stands square on it would no longer do so.
        const auto standsOnIt = [&](const FaceGroup& other) {
            return other.surface.hasAxis() && parallel(other.surface.axis.direction, normal);
        };
        if (!group.surface.isPlane() || anyOf(group.faces, [&](int face) { return system.isFrozen(face); }) ||
            anyOf(part.frame, [&](const Vec3& axis) { return parallel(axis, normal); }) ||
            anyOf(request.targets, isDriven) || anyOf(request.lockedFaces, isOwn) || anyOf(part.faceGroups, standsOnIt))
            continue;
        any = true;
        const Triad axes = part.triadOn(normal);
        const bool extruded = anyOf(part.frame, [&](const Vec3& axis) { return parallel(axis, axes[1]); });
        const double ownWeight = part.featureOf(group).type == FeatureType::Chamfer ? weight::detail : tiltWeight;
        for (const int face : group.faces) {
            system.tilts[face] = true;
            system.add({system.tilt(face, axes[1]),
                        extruded ? weight::hard : ownWeight,
                        ConstraintKind::Shape,
                        0,
                        {face, face}});
            system.add({system.tilt(face, axes[2]), ownWeight, ConstraintKind::Soft});
        }
    }
    return any;
}

void addSoftSizeConstraints(ConstraintSystem& system)
{
    keepEdges(system);
    keepChamfers(system);
    keepWalls(system);
    keepSmallSteps(system);
}

} // namespace cognate
