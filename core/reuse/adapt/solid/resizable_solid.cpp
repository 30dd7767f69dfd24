#include "core/reuse/adapt/solid/resizable_solid.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/model/face_graph_builder.h"
#include "core/model/model.h"
#include "core/model/occ.h"
#include "core/reuse/adapt/constraints/constraint_solver.h"
#include "core/reuse/adapt/solid/crossings.h"
#include "core/reuse/adapt/solid/rebuild.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>

#include <BRepBndLib.hxx>
#include <Bnd_Box.hxx>
#include <TopExp_Explorer.hxx>

namespace cognate {
namespace {

struct ResizingText {
    Q_DECLARE_TR_FUNCTIONS(Resizing)
};

// Unless its comment derives it, each value below was chosen by trial.

/// A hard constraint is part of a conflict if its violation is at least this share of the worst.
constexpr double conflictShare = 0.02;
/// A length has collapsed if what is left is below both this share of it and this many millimetres.
constexpr double collapsedShare = 0.02;
constexpr double collapsedLength = 0.01;
/// Millimetres or degrees by which a dimension measured on the result may miss its target.
constexpr double measuringTolerance = 0.005;

QString facesOfConstraint(const PartLayout& part, const Constraint& constraint)
{
    return nameFaces(mapped(constraint.faces, [&](int face) { return part.tree.piecesOfFace[face].front(); }));
}

const char* keywordOf(ConstraintKind kind)
{
    return std::array{"size", "lock", "regularity", "radius", "target", "shape", "symmetry", "edge", "soft"}.at(
        static_cast<size_t>(kind));
}

/// Explains an inconsistent solution by the violated hard constraint that the user can best act on.
Error conflictIn(const ConstraintSystem& system, const Solution& solution, const ResizeRequest& request)
{
    const Indices hard = filtered(indicesOf(system.constraints), [&](int constraint) {
        return system.constraints[constraint].weight == weight::hard;
    });
    const auto violationOf = [&](int constraint) { return std::abs(solution.residuals[constraint]); };
    const double worst = violationOf(maxBy(hard, violationOf));
    Indices conflicting =
        filtered(hard, [&](int constraint) { return violationOf(constraint) >= conflictShare * worst; });
    sortBy(conflicting,
           [&](int constraint) { return std::pair(system.constraints[constraint].kind, -violationOf(constraint)); });
    for (const int constraint : conflicting)
        qCDebug(logging::reuse) << "in conflict:" << keywordOf(system.constraints[constraint].kind)
                                << "constraint on graph faces" << system.constraints[constraint].faces[0]
                                << system.constraints[constraint].faces[1] << "for target"
                                << system.constraints[constraint].target << "is off by"
                                << solution.residuals[constraint];
    const auto has = [&](ConstraintKind kind) {
        return anyOf(conflicting, [&](int constraint) { return system.constraints[constraint].kind == kind; });
    };

    const Constraint& first = system.constraints[conflicting.front()];
    const QString faces = facesOfConstraint(system.part, first);
    if (first.kind == ConstraintKind::Size) {
        QStringList ids;
        for (const int constraint : conflicting)
            if (system.constraints[constraint].kind == ConstraintKind::Size)
                ids << request.heldSizes[system.constraints[constraint].target].id;
        ids.sort();
        return Error((has(ConstraintKind::Regularity)
                          ? ResizingText::tr("The outline is regular, so another overall size (%1) would have to "
                                             "change as well. Free or set it.")
                          : ResizingText::tr("Another overall size (%1) would have to change as well. Free or set it."))
                         .arg(ids.join(", ")));
    }
    switch (first.kind) {
    case ConstraintKind::Lock:
        return Error(ResizingText::tr("The feature with %1 is locked, and would have to change.").arg(faces));
    case ConstraintKind::Regularity:
        return Error(ResizingText::tr("The regular outline with %1 would be distorted.").arg(faces));
    case ConstraintKind::Radius:
        return Error(ResizingText::tr("The radius of face %1 (radius.%1) would have to change as well. Free or set it.")
                         .arg(system.part.tree.piecesOfFace[first.faces[0]].front() + 1));
    default: break;
    }
    const Indices named = filtered(conflicting, [&](int constraint) {
        return system.constraints[constraint].kind == ConstraintKind::Shape &&
               system.constraints[constraint].faces != std::array{0, 0};
    });
    if (named.empty())
        return Error(ResizingText::tr("The values contradict each other."));
    return Error(ResizingText::tr("It would turn or bend %1, or contradicts another value.")
                     .arg(facesOfConstraint(system.part, system.constraints[named.front()])));
}

/// The lengths that have no room left, the worst first.
Indices collapsedLengths(const ConstraintSystem& system, const Solution& solution, ConstraintKind kind)
{
    Indices lengths = filtered(indicesOf(system.constraints), [&](int constraint) {
        const Constraint& own = system.constraints[constraint];
        return own.kind == kind && own.room > 0 &&
               own.room + solution.residuals[constraint] < std::min(collapsedShare * own.room, collapsedLength);
    });
    sortBy(lengths,
           [&](int constraint) { return solution.residuals[constraint] / system.constraints[constraint].room; });
    return lengths;
}

/// The constraints leave the position of the whole solid open. Along each of its main directions it keeps its middle if
/// the file's origin is there, or else the end that is nearer to the origin.
void keepInPlace(const ConstraintSystem& system, Motion& motion)
{
    const Indices points = indicesOf(system.wireframe.points);
    Vec3 drift;
    for (const Vec3& axis : system.part.frame) {
        const int low = maxBy(points, [&](int point) { return -dot(system.points[point], axis); });
        const int high = maxBy(points, [&](int point) { return dot(system.points[point], axis); });
        const double middle = dot(system.points[low] + system.points[high], axis) / 2;
        const double share = std::abs(middle) < tolerance::length ? 0.5 : static_cast<double>(middle < 0);
        drift += axis * std::lerp(dot(motion.points[low], axis), dot(motion.points[high], axis), share);
    }
    for (Motion::OfFace& face : motion.faces)
        face.shift += -drift;
    for (Vec3& shift : motion.points)
        shift += -drift;
}

void measureAgain(const ResizedSolid& result, const PartLayout& part, const ResizeRequest& request)
{
    const auto require = [](const Dimension& dimension, double wanted, double found) {
        if (std::abs(found - wanted) > measuringTolerance)
            throw Error(ResizingText::tr("%1 would come out as %2 instead of %3.")
                            .arg(dimension.label.isEmpty() ? dimension.id : '"' + dimension.label + '"',
                                 formatValue(dimension.type, found), formatValue(dimension.type, wanted)));
    };
    const bool sized = !request.heldSizes.empty() || anyOf(result.dimensions, std::mem_fn(&Dimension::isOverallSize));
    const Vec3 sizes = sized ? exactSizesOf(result.shape) : Vec3{};
    for (const Dimension& size : request.heldSizes)
        require(size, size.value, dot(sizes, size.direction));
    for (const int index : indicesOf(request.targets)) {
        const TargetDimension& target = request.targets[index];
        const double change = measure(result.dimensions[index], result.graph) - measure(target.dimension, part.graph);
        // A sketch may give an angle as its supplement, which changes the other way.
        const double found =
            target.dimension.type == DimensionType::Angle && target.dimension.source != DimensionSource::Inferred
                ? target.dimension.value + std::copysign(change, target.change())
                : target.dimension.value + change;
        require(target.dimension, target.value,
                target.dimension.isOverallSize() ? dot(sizes, target.dimension.direction) : found);
    }
}

} // namespace

ResizableSolid::ResizableSolid(const TopoDS_Shape& shape, const PartLayout& part) : m_part(part)
{
    if (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More())
        m_solid = solid.Current();
    if (m_solid.IsNull() || fileFacesOf(m_solid).Extent() != sizeOf(part.graph.fileFaces))
        throw Error(
            ResizingText::tr("Only a single closed solid can be given new sizes. Export the one part on its own."));
    m_wireframe = wireframeOf(m_solid, part);
}

/// A failed attempt, with the soft constraints that may let the next one succeed.
struct ResizableSolid::Refusal : Error {
    Refusal(const QString& message, std::vector<Constraint> constraints)
        : Error(message), remedies(std::move(constraints))
    {
    }

    std::vector<Constraint> remedies;
};

ResizedSolid ResizableSolid::resized(const ResizeRequest& request) const
{
    constexpr int attempts = 3;
    QString firstRefusal;
    for (const bool tilting : {false, true}) {
        ConstraintSystem system(m_part, m_wireframe);
        if (tilting && !letSlantsTilt(system, request))
            break;
        const EndPoints ends = addTargetConstraints(system, request);
        addShapeConstraints(system);
        addSoftSizeConstraints(system);
        addSoftClearanceConstraints(system);
        addRelationConstraints(system, request);
        for (int round = 0; round < attempts; ++round)
            try {
                qCDebug(logging::reuse) << "resize attempt" << round + 1 << (tilting ? "with" : "without")
                                        << "tilting:" << system.constraints.size() << "constraints on"
                                        << system.unknownCount() << "unknowns";
                ResizedSolid result = attempt(system, request, ends);
                result.tilted = tilting;
                return result;
            } catch (const Error& error) {
                qCDebug(logging::reuse) << "resize attempt failed:" << error.message();
                firstRefusal = firstRefusal.isEmpty() ? error.message() : firstRefusal;
                const auto* refusal = dynamic_cast<const Refusal*>(&error);
                if (refusal == nullptr || refusal->remedies.empty())
                    break;
                append(system.constraints, refusal->remedies);
            }
    }
    throw Error(firstRefusal);
}

ResizedSolid ResizableSolid::attempt(const ConstraintSystem& system, const ResizeRequest& request,
                                     const EndPoints& ends) const
{
    Solution solution = solve(system);
    if (!solution.consistent)
        throw conflictIn(system, solution, request);
    // A clearance may also vanish harmlessly, when a feature moves past an edge. So it is no reason to refuse, and only
    // explains a fault that is found otherwise.
    const Indices walls = collapsedLengths(system, solution, ConstraintKind::Soft);
    const Indices edges = collapsedLengths(system, solution, ConstraintKind::Edge);
    std::vector<Constraint> remedies;
    for (const Indices* lengths : {&walls, &edges})
        for (const int constraint : *lengths)
            remedies.push_back({system.constraints[constraint].expression, weight::detail, ConstraintKind::Soft});
    const auto refusal = [&](const QString& fault) {
        // The way out must not be to change a detail that has kept its size so far.
        for (const int constraint : remedies.empty() ? Indices() : indicesOf(system.constraints))
            if (const Constraint& own = system.constraints[constraint]; own.kind == ConstraintKind::Edge &&
                                                                        own.weight > weight::detail &&
                                                                        sameLength(solution.residuals[constraint], 0))
                remedies.push_back({own.expression, weight::detail, ConstraintKind::Soft});
        return Refusal(walls.empty() ? fault
                                     : ResizingText::tr("The wall or gap between %1 would collapse.")
                                           .arg(facesOfConstraint(m_part, system.constraints[walls.front()])),
                       remedies);
    };
    if (!edges.empty())
        throw refusal(ResizingText::tr("The edge of %1 would collapse.")
                          .arg(facesOfConstraint(m_part, system.constraints[edges.front()])));

    Motion& motion = solution.motion;
    keepInPlace(system, motion);
    ResizedSolid result;
    try {
        result.shape = rebuild(m_solid, m_part, m_wireframe, motion);
    } catch (const Error& error) {
        throw refusal(error.message());
    }
    if (const QString fault = invalidityOf(result.shape); !fault.isEmpty()) {
        if (!invalidityOf(m_solid).isEmpty())
            throw Error(ResizingText::tr("The part is not a valid solid to begin with. Repair it in its CAD system."));
        throw refusal(fault);
    }
    result.graph = buildFaceGraph(result.shape);
    if (const Indices crossing = crossingFaces(m_solid, result.shape, result.graph, m_part, m_wireframe, motion);
        !crossing.empty()) {
        const auto cornerNear = [&](int fileFace, int other) {
            const Vec3 middle = m_part.graph.fileFaces[other].centroid;
            return maxBy(m_wireframe.pointsOfFace(m_part.graph.fileFaces[fileFace].merged),
                         [&](int point) { return -distance(system.points[point], middle); });
        };
        for (const Vec3& axis : m_part.frame)
            remedies.push_back({system.between(cornerNear(crossing.front(), crossing.back()),
                                               cornerNear(crossing.back(), crossing.front()), axis),
                                weight::detail, ConstraintKind::Soft});
        throw refusal(ResizingText::tr("The result would pass through itself at %1.").arg(nameFaces(crossing)));
    }

    for (const int target : indicesOf(request.targets)) {
        Dimension& now = result.dimensions.emplace_back(request.targets[target].dimension);
        now.value = request.targets[target].value;
        if (now.type == DimensionType::Distance) {
            now.from.point += motion.points[ends[target][0]];
            now.to.point += motion.points[ends[target][1]];
        }
    }
    measureAgain(result, m_part, request);
    result.lostSymmetry = anyOf(indicesOf(system.constraints), [&](int constraint) {
        const ConstraintKind kind = system.constraints[constraint].kind;
        return (kind == ConstraintKind::Symmetry || kind == ConstraintKind::Regularity) &&
               !sameLength(solution.residuals[constraint], 0);
    });
    return result;
}

Vec3 exactSizesOf(const TopoDS_Shape& shape)
{
    Bnd_Box box;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        BRepBndLib::AddOptimal(face.Current(), box, false, false);
    box.SetGap(0);
    return box.IsVoid() ? Vec3{} : toVec3(box.CornerMax()) - toVec3(box.CornerMin());
}

} // namespace cognate
