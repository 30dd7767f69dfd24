#include "core/reuse/adapt/solid/resizable_solid.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/model/face_graph_builder.h"
#include "core/model/model.h"
#include "core/model/occ.h"
#include "core/reuse/adapt/constraints/conflict.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/adapt/solid/crossings.h"
#include "core/reuse/adapt/solid/rebuild.h"
#include "core/reuse/intent/members.h"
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

/// A length has collapsed if what is left is below both this share of it and this many millimetres.
constexpr double collapsedShare = 0.02;
constexpr double collapsedLength = 0.01;
/// Millimetres or degrees by which a dimension measured on the result may miss its target.
constexpr double measuringTolerance = 0.005;

QString facesOfConstraint(const PartLayout& part, const Constraint& constraint)
{
    return nameFaces(part, {constraint.faces[0], constraint.faces[1]});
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
/// the file's origin is there, or else the end that is nearer to the origin. A locked feature stays in place instead.
void keepInPlace(const ConstraintSystem& system, const ResizeRequest& request, Motion& motion)
{
    const auto isPinnedAlong = [&](const Vec3& axis) {
        return anyOf(system.part.facesOf(request.lockedFaces), [&](int face) {
            const Feature& feature = system.part.featureAt(face);
            return !isPassage(feature) || !parallel(feature.axis.direction, axis);
        });
    };
    const Indices points = indicesOf(system.wireframe.points);
    Vec3 drift;
    for (const Vec3& axis : system.part.frame) {
        if (request.isLocal() || isPinnedAlong(axis))
            continue;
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
            throw Error(ResizingText::tr("\"%1\" would come out as %2 instead of %3.")
                            .arg(dimension.label, formatValue(dimension, found), formatValue(dimension, wanted)));
    };
    for (const auto& [face, wanted] : request.surfaces)
        if (request.isLocal() && wanted.kind != SurfaceKind::Freeform &&
            !sameSurface(wanted, surfaceOf(result.graph, part.tree.piecesOfFace[face].front())))
            throw Error(ResizingText::tr("A face of %1 cannot take its new shape.").arg(nameFace(part, face)));
    const bool sized = !request.heldSizes.empty() || anyOf(result.dimensions, std::mem_fn(&Dimension::isOverallSize));
    const Vec3 sizes = sized ? exactSizesOf(result.shape) : Vec3{};
    for (const Dimension& size : request.heldSizes)
        if (std::abs(dot(sizes, size.direction) - size.value) > measuringTolerance)
            throw sizeConflict({size}, false);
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

ResizableSolid::ResizableSolid(const TopoDS_Shape& shape, const PartLayout& part)
    : m_solid(onlySolidOf(shape)), m_part(part), m_wireframe(wireframeOf(m_solid, part))
{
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
    std::exception_ptr firstRefusal;
    for (const bool tilting : {false, true}) {
        ConstraintSystem system(m_part, m_wireframe);
        if (request.isLocal())
            system.freezeAllBut(request.movableFaces);
        if (tilting && (!request.surfaces.empty() || !letSlantsTilt(system, request)))
            break;
        const EndPoints ends = addTargetConstraints(system, request);
        addShapeConstraints(system);
        addSoftSizeConstraints(system);
        if (request.borders.empty()) {
            addTangencyConstraints(system);
            addIntentConstraints(system, request);
            addSoftClearanceConstraints(system);
        } else {
            addBorderConstraints(system, request.borders);
        }
        if (request.surfaces.empty())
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
                firstRefusal = firstRefusal ? firstRefusal : std::current_exception();
                const auto* refusal = dynamic_cast<const Refusal*>(&error);
                if (refusal == nullptr || refusal->remedies.empty())
                    break;
                append(system.constraints, refusal->remedies);
            }
    }
    std::rethrow_exception(firstRefusal);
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
        qCDebug(logging::reuse) << "the result is refused:" << fault;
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
        throw refusal(ResizingText::tr("An edge of %1 would collapse.")
                          .arg(facesOfConstraint(m_part, system.constraints[edges.front()])));

    Motion& motion = solution.motion;
    keepInPlace(system, request, motion);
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
        throw refusal(ResizingText::tr("The result would pass through itself at %1.")
                          .arg(nameFaces(m_part, m_part.facesOf(crossing))));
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
    return result;
}

TopoDS_Shape onlySolidOf(const TopoDS_Shape& shape)
{
    const TopExp_Explorer solid(shape, TopAbs_SOLID);
    if (!solid.More() || fileFacesOf(solid.Current()).Extent() != fileFacesOf(shape).Extent())
        throw Error(
            ResizingText::tr("Only a single closed solid can be resized or edited. Export the one part on its own."));
    return solid.Current();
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
